package ssa.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import ssa.core.Text;

/** Takes the rows of data out of a file's lines, and notes what stands above and below them. */
final class Body {
  private final Layout layout;
  private final Reading reading;
  private final Table table;
  private final BiConsumer<Line, Integer> check;

  private Body(Layout layout, char delimiter, Reading reading, BiConsumer<Line, Integer> check) {
    this.layout = layout;
    this.reading = reading;
    this.check = check;
    this.table = new Table(layout.names(), layout.header() >= 0, delimiter);
  }

  /**
   * The table in the lines.
   *
   * @param check sees each line of the table, with the number of columns
   */
  static Table read(
      Iterator<Line> lines,
      Layout layout,
      char delimiter,
      Reading reading,
      BiConsumer<Line, Integer> check) {
    Body body = new Body(layout, delimiter, reading, check);
    body.fill(lines);
    body.table.trim();
    return body.table;
  }

  private void fill(Iterator<Line> lines) {
    // Rows that are no data wait here: they are errors if data follows, and notes if it does not.
    List<Line> waiting = new ArrayList<>();
    int skipped = 0;
    for (int index = 0; lines.hasNext(); index++) {
      Line line = lines.next();
      List<String> row = line.cells();
      if (index < layout.start()) {
        skipped += !layout.isHeader(index) && Layout.filled(row) > 0 ? 1 : 0;
      } else if (layout.isData(row) && !layout.lacksDate(row)) {
        waiting.forEach(this::add);
        waiting.clear();
        add(line);
      } else if (Layout.isComment(row)) {
        skipped++;
      } else if (table.columns().size() == 1 || row.size() > 1 || !row.get(0).isEmpty()) {
        waiting.add(line);
      }
    }
    note(skipped, waiting.stream().filter(line -> Layout.filled(line.cells()) > 0).toList());
  }

  private void add(Line line) {
    check.accept(line, table.columns().size());
    table.add(line.cells(), line.number());
  }

  private void note(int skipped, List<Line> below) {
    if (layout.header() < 0) {
      reading.note("There is no header; the columns are called column1, column2 and so on.");
    }
    if (skipped > 0) {
      reading.note("Left out %s of titles or comments.", Text.count(skipped, "line"));
    }
    if (!below.isEmpty()) {
      String footer =
          Text.format(
              "%s below the data, from line %d: %s",
              Text.count(below.size(), "line"),
              below.get(0).number(),
              Reading.quote(String.join(" ", below.get(0).cells()).strip()));
      table.setFooter(footer);
      reading.note("Left out %s.", footer);
    }
  }
}
