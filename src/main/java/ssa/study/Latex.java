package ssa.study;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import ssa.core.Text;
import ssa.study.PaperTable.Cell;

/**
 * Spells a table in LaTeX that needs no package. One that would not fit on a page of the article
 * class goes on in further tables.
 */
final class Latex {
  /** The rows that fit on a page below a long caption. */
  private static final int ROWS = 36;

  /** The points on a line, and between two columns. */
  private static final double WIDTH = 345;

  private static final double GAP = 6;

  /** A heading breaks at a space, or else after a hyphen or between the words of a class name. */
  private static final Pattern HEADING_LINE =
      Pattern.compile("\\S.{0,9}(?= |$)|\\S.{0,9}((?<=\\w-)|(?<=\\p{Ll})(?=\\p{Lu}))|\\S{1,14}");

  private static final Pattern LABEL_LINE = Pattern.compile("\\S.{0,26}(?= |$)|\\S{1,27}");
  private static final Pattern SPECIAL =
      Pattern.compile("[\\\\{}$&#%_^~<>|\"\\[*–]|-(?=-)|\\p{Cntrl}");

  private final PaperTable table;

  Latex(PaperTable table) {
    this.table = table;
  }

  String text() {
    List<String> pages = new ArrayList<>();
    for (List<Integer> columns : columns()) {
      int from = 0;
      int height = 0;
      for (int row = 0; row < table.body().size(); row++) {
        int own = lines(LABEL_LINE, table.body().get(row).get(0).text()).size();
        if (height + own > ROWS && row > from) {
          pages.add(page(columns, table.body().subList(from, row), List.of(), pages.isEmpty()));
          from = row;
          height = 0;
        }
        height += own;
      }
      List<List<Cell>> rest = table.body().subList(from, table.body().size());
      pages.add(page(columns, rest, table.foot(), pages.isEmpty()));
    }
    // LaTeX holds only so many tables that wait for a page.
    return String.join(table.body().size() > ROWS ? "\\clearpage\n" : "\n", pages);
  }

  /** The columns of each table that is needed; each begins with the first. */
  private List<List<Integer>> columns() {
    List<List<Integer>> groups = new ArrayList<>();
    double room = 0;
    for (int column = 1; column < table.header().size(); column++) {
      if (width(column) > room) {
        groups.add(new ArrayList<>(List.of(0)));
        room = WIDTH - width(0);
      }
      groups.get(groups.size() - 1).add(column);
      room -= width(column);
    }
    return groups;
  }

  private double width(int column) {
    Stream<String> cells =
        Stream.concat(table.body().stream(), table.foot().stream())
            .flatMap(row -> lines(LABEL_LINE, row.get(column).text()).stream());
    return Stream.concat(lines(HEADING_LINE, table.header().get(column)).stream(), cells)
            .mapToDouble(line -> line.chars().mapToDouble(Latex::points).sum())
            .reduce(0, Math::max)
        + GAP;
  }

  /** About the width of a character in the table's font; a digit may be bold. */
  private static double points(int character) {
    if (Character.isDigit(character)) {
      return 4.9;
    }
    return "fijlrst.,:- ".indexOf(character) >= 0
        ? 3
        : "mw".indexOf(character) >= 0 || Character.isUpperCase(character) ? 6.6 : 4.4;
  }

  private static List<String> lines(Pattern line, String text) {
    List<String> lines = line.matcher(text).results().map(found -> found.group()).toList();
    return lines.isEmpty() ? List.of("") : lines;
  }

  private String page(
      List<Integer> columns, List<List<Cell>> body, List<List<Cell>> foot, boolean first) {
    String heading =
        Text.join(
            " & ", columns, c -> stacked(HEADING_LINE, table.header().get(c), c == 0 ? "l" : "r"));
    return "\\begin{table}[htbp]\n\\centering\\footnotesize\\setlength{\\tabcolsep}{3pt}\n"
        + (first ? "" : "\\addtocounter{table}{-1}\n")
        + "\\caption{"
        + (first ? escaped(table.caption()) : "Continued.")
        + "}\n\\medskip\n"
        + "\\begin{tabular}{l"
        + "r".repeat(columns.size() - 1)
        + "}\n\\hline\n"
        + heading
        + " \\\\\n\\hline\n"
        + rows(columns, body)
        + rows(columns, foot)
        + "\\end{tabular}\n\\end{table}\n";
  }

  private static String rows(List<Integer> columns, List<List<Cell>> rows) {
    return Text.join(
            "", rows, row -> Text.join(" & ", columns, c -> cell(row.get(c), c)) + " \\\\\n")
        + (rows.isEmpty() ? "" : "\\hline\n");
  }

  private static String cell(Cell cell, int column) {
    if (column == 0) {
      return stacked(LABEL_LINE, cell.text(), "l");
    }
    String text = escaped(cell.text()).replaceFirst("^-(?=\\d)", "\\$-\\$");
    return (cell.bold() ? "\\textbf{" + text + "}" : text)
        + (cell.starred() ? "\\rlap{$^{*}$}" : "");
  }

  private static String stacked(Pattern line, String text, String side) {
    List<String> lines = lines(line, text);
    return lines.size() == 1
        ? escaped(lines.get(0))
        : "\\begin{tabular}[b]{@{}"
            + side
            + "@{}}"
            + Text.join("\\\\", lines, Latex::escaped)
            + "\\end{tabular}";
  }

  private static String escaped(String text) {
    return SPECIAL
        .matcher(text)
        .replaceAll(found -> Matcher.quoteReplacement(spelt(found.group())));
  }

  private static String spelt(String special) {
    return switch (special) {
      case "{", "}", "$", "&", "#", "%", "_" -> "\\" + special;
      case "\\" -> "\\textbackslash{}";
      case "^" -> "\\textasciicircum{}";
      case "~" -> "\\textasciitilde{}";
      case "<", ">", "|" -> "$" + special + "$";
      case "\"" -> "\\texttt{\"}";
      case "[", "*", "-" -> "{" + special + "}";
      case "–" -> "--";
      default -> " ";
    };
  }
}
