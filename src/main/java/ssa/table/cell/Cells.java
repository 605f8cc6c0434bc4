package ssa.table.cell;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import ssa.core.Internal;

/** What a cell looks like, before its column says how to read it. */
@Internal
public final class Cells {
  private static final Set<String> MISSING =
      Set.of(
          "", "na", "n/a", "n.a.", "nan", "-nan", "null", "none", "nil", "?", "#n/a", "#na", "#nv",
          "<na>", "\\n", ":", "missing");

  private static final Pattern IGNORED = Pattern.compile("[\\p{Mn}\\s_]");

  /** The kinds of cell. */
  public enum CellKind {
    MISSING,
    NUMBER,
    DATE,
    TEXT
  }

  private Cells() {}

  public static CellKind kind(String cell) {
    if (isMissing(cell)) {
      return CellKind.MISSING;
    }
    if (DateText.isPlainIso(cell)) {
      return CellKind.DATE;
    }
    if (NumberText.isNumber(cell)) {
      return CellKind.NUMBER;
    }
    if (DateText.parse(cell).isPresent()) {
      return CellKind.DATE;
    }
    return Marks.hasNumber(cell) ? CellKind.NUMBER : CellKind.TEXT;
  }

  public static boolean isMissing(String cell) {
    if (!cell.isEmpty() && Character.isDigit(cell.charAt(cell.length() - 1))) {
      return false;
    }
    return MISSING.contains(cell.toLowerCase(Locale.ROOT))
        || cell.chars().allMatch(c -> "*-.\u2013\u2014\u2026".indexOf(c) >= 0)
        || (":([".indexOf(cell.charAt(0)) >= 0 && Marks.WITHHELD.isIn(cell));
  }

  /** A cell without the spaces of any kind, and the quotes, that stand around it. */
  public static String clean(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isPadding(cell.charAt(from))) {
      from++;
    }
    while (from < to && isPadding(cell.charAt(to - 1))) {
      to--;
    }
    // Spreadsheets keep a value as text by writing ="value".
    int open = cell.startsWith("=\"", from) ? from + 1 : from;
    boolean quoted =
        to - open >= 2
            && "\"'".indexOf(cell.charAt(open)) >= 0
            && cell.charAt(to - 1) == cell.charAt(open);
    return quoted ? cell.substring(open + 1, to - 1).strip() : cell.substring(from, to);
  }

  /** A name without its letter case, accents, spaces and underscores. */
  public static String key(String name) {
    return IGNORED
        .matcher(Normalizer.normalize(name, Normalizer.Form.NFKD))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }

  private static boolean isPadding(char c) {
    return c <= ' '
        || (c > 127 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
  }
}
