package ssa.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.core.Text;

/**
 * A table for a paper, in Markdown or LaTeX. Its first column names the rows.
 *
 * @param foot the rows below a rule, which sum up the others
 */
@Internal
public record PaperTable(
    String caption, List<String> header, List<List<Cell>> body, List<List<Cell>> foot) {
  /** A cell, which may be bold and may have a star. */
  public record Cell(String text, boolean bold, boolean starred) {
    static Cell of(String text) {
      return new Cell(text, false, false);
    }

    /** With the decimals that give {@code size} four digits; bold if it reads as the best does. */
    static Cell number(double value, double size, double best) {
      String text = spelt(value, size);
      return new Cell(text, text.equals(spelt(best, size)), false);
    }

    private static String spelt(double value, double size) {
      double magnitude = Math.abs(value);
      if (magnitude >= 1e7 || (value != 0 && magnitude < 1e-4)) {
        return Text.format("%.2e", value);
      }
      int decimals = 3 - (int) Math.floor(Math.log10(Math.max(size, magnitude / 100)));
      return Text.format("%." + Math.max(0, Math.min(6, decimals)) + "f", value);
    }
  }

  /** Whether a file's name is that of Markdown or LaTeX. */
  public static boolean isNamed(Path file) {
    return file.toString().matches("(?is).*\\.(md|tex)");
  }

  /** The table in LaTeX if a file's name ends in .tex, and else in Markdown. */
  public String as(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".tex")
        ? new Latex(this).text()
        : markdown();
  }

  private String markdown() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(header.stream().map(PaperTable::escaped).toList());
    Stream.concat(body.stream(), foot.stream())
        .forEach(row -> rows.add(row.stream().map(PaperTable::markdown).toList()));
    List<Integer> columns = IntStream.range(0, header.size()).boxed().toList();
    int[] widths =
        columns.stream()
            .mapToInt(c -> rows.stream().mapToInt(row -> row.get(c).length()).reduce(4, Math::max))
            .toArray();
    String layout =
        "| " + Text.join(" | ", columns, c -> (c == 0 ? "%-" : "%") + widths[c] + "s") + " |\n";
    rows.add(
        1,
        columns.stream()
            .map(c -> c == 0 ? ":" + "-".repeat(widths[c] - 1) : "-".repeat(widths[c] - 1) + ":")
            .toList());
    return Text.join("", rows, row -> Text.format(layout, row.toArray()))
        + "\n"
        + escaped(caption)
        + "\n";
  }

  private static String markdown(Cell cell) {
    String text = escaped(cell.text);
    return (cell.bold ? "**" + text + "**" : text) + (cell.starred ? "\\*" : "");
  }

  private static String escaped(String text) {
    return text.replaceAll("\\p{Cntrl}+", " ").replaceAll("[\\\\|*_`\\[\\]~$&]|<(?!\\d)", "\\\\$0");
  }
}
