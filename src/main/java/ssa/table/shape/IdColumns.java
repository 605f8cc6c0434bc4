package ssa.table.shape;

import ssa.core.Internal;
import ssa.table.Table.TextColumn;

/** Tells the numbers of orders, meters and the like from quantities. */
@Internal
public final class IdColumns {
  /** Words that make an id of what they number. Alone they may count it, as in sunspot number. */
  private static final String NUMBER = "(id|no|nr|nbr|num|number|nummer|numero|code|key|ref|#)";

  private static final String THING =
      "(de)?(order|invoice|receipt|transaction|ticket|meter|customer|account|serial|store|shop|station|item|product|article"
          + "|bestell|auftrags|rechnungs|beleg|kunden|zahler|artikel|commande|facture|compteur|pedido|factura|cliente?)";

  private IdColumns() {}

  /** Whether a column of readings holds ids, by its heading or its values. */
  public static boolean holdsIds(TextColumn column) {
    return isNamed(column, false) || isShown(column);
  }

  /** Whether the heading says so. In a log of events, a "No" is never a quantity. */
  static boolean isNamed(TextColumn column, boolean log) {
    String key = column.key().replaceAll("[-.]", "");
    boolean numbered = key.matches(".*" + THING + NUMBER + "|numero" + THING);
    String words = "ids?|sku|ean|gtin|upc|mpan|(bar|zip|post)code" + (log ? "|no|nr" : "");
    return (numbered || lastWord(column).matches(words)) && column.allMatch("\\d+(\\.0)?");
  }

  /** Whether the values count the rows or are long and repeated; a vague heading needs less. */
  static boolean isShown(TextColumn column) {
    int rows = column.sample().size();
    long different = column.sample().stream().distinct().count();
    if (!(lastWord(column).matches(NUMBER + "|" + THING + "|zip") || column.key().endsWith("#"))) {
      boolean fixed = different == 1 && column.allMatch("\\d{8,}(?<!000)");
      return rows >= 8 && (fixed || (column.allMatch("\\d{5,}") && TimeNames.counts(column)));
    }
    // A meter's reading rises too.
    boolean issued = column.key().matches("(order|invoice|receipt)|.*#") && TimeNames.rises(column);
    boolean keys = column.allMatch("\\d{4,}") && (issued || 2 * different <= rows);
    return rows >= 8 && (keys || (column.allMatch("\\d+") && TimeNames.counts(column)));
  }

  private static String lastWord(TextColumn column) {
    return DateUnit.words(column).reduce("", (before, word) -> word);
  }
}
