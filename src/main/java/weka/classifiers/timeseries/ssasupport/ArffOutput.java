package weka.classifiers.timeseries.ssasupport;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import ssa.core.Text;
import weka.core.Utils;

/**
 * Writes ARFF in UTF-8. The header depends on every cell, so the rows wait in a temporary file.
 * Numbers are numeric, times are dates where Weka can hold them so, and text is nominal.
 */
final class ArffOutput implements RowSink, AutoCloseable {
  private final String relation;
  private final List<Column> columns;
  private final Path waiting;
  private final Writer rows;

  private enum Kind {
    NUMBER("numeric"),
    DAY("date yyyy-MM-dd"),
    CLOCK("date \"yyyy-MM-dd'T'HH:mm:ss\""),
    TEXT("");

    private final String type;

    Kind(String type) {
      this.type = type;
    }

    static Kind of(Object cell) {
      String time = cell instanceof Time ? cell.toString() : "";
      if (cell instanceof Number || time.matches("-?\\d+")) {
        return NUMBER;
      }
      return time.matches("\\d{4}-\\d\\d-\\d\\d")
          ? DAY
          : time.matches("\\d{4}-\\d\\d-\\d\\dT[\\d:]{8}") ? CLOCK : TEXT;
    }
  }

  private record Column(String name, Set<Kind> kinds, Set<String> labels) {
    String add(Object cell) {
      String text = cell.toString();
      if (cell instanceof Double number
          ? number.isNaN()
          : text.isEmpty() && !(cell instanceof Id)) {
        return "?";
      }
      Kind kind = Kind.of(cell);
      kinds.add(kind);
      if (kind == Kind.TEXT) {
        labels.add(text);
      }
      return Utils.quote(text);
    }

    String declaration() {
      String type =
          kinds.size() > 1
              ? "string"
              : labels.isEmpty()
                  ? kinds.stream().findAny().orElse(Kind.NUMBER).type
                  : "{" + Text.join(",", labels, Utils::quote) + "}";
      return "@attribute " + Utils.quote(name) + " " + type + "\n";
    }
  }

  ArffOutput(String relation, List<String> header) {
    this.relation = relation;
    columns =
        header.stream()
            .map(name -> new Column(name, EnumSet.noneOf(Kind.class), new LinkedHashSet<>()))
            .toList();
    try {
      waiting = Files.createTempFile("ssa", ".rows");
      waiting.toFile().deleteOnExit();
      rows = Files.newBufferedWriter(waiting);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void cells(List<?> cells) {
    StringJoiner row = new StringJoiner(",", "", "\n");
    for (int c = 0; c < cells.size(); c++) {
      row.add(columns.get(c).add(cells.get(c)));
    }
    try {
      rows.write(row.toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes the whole file. */
  void finish(OutputStream out) throws IOException {
    rows.close();
    String header =
        "@relation " + Utils.quote(relation) + "\n\n" + Text.join("", columns, Column::declaration);
    out.write((header + "\n@data\n").getBytes(StandardCharsets.UTF_8));
    Files.copy(waiting, out);
  }

  @Override
  public void close() throws IOException {
    try {
      rows.close();
    } finally {
      Files.deleteIfExists(waiting);
    }
  }
}
