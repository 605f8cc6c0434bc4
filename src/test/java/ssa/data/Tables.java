package ssa.data;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Reads tables from text. */
final class Tables {
  private Tables() {}

  static SeriesTable read(byte[] bytes, Map<ReadOption, String> options) {
    try {
      return SeriesTable.read(new ByteArrayInputStream(bytes), options);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A tilde ends a line. */
  static SeriesTable read(String text, Map<ReadOption, String> options) {
    return read(text.replace('~', '\n').getBytes(StandardCharsets.UTF_8), options);
  }

  static Series first(String text) {
    return read(text, Map.of()).series(0);
  }

  static String next(Series series) {
    return series.timeline().label(series.size());
  }
}
