package ssa.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.core.Note;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.table.Reading;

/**
 * Fills the gaps in the past of a series' overlay. Numbers get straight lines. A flag or a label
 * gets the value on both sides of the gap, or else the most frequent one.
 */
@Internal
public final class OverlayGaps {
  private OverlayGaps() {}

  /** The series with its overlay filled up to its last value, and a note for each column. */
  public static Series fill(Series series) {
    int end = series.observedEnd();
    List<Note> notes = new ArrayList<>();
    Overlay filled = series.overlay().map(column -> fill(column, end, series.timeline(), notes));
    return series.withOverlay(filled).withNotes(notes);
  }

  private static Overlay.Column fill(
      Overlay.Column column, int end, Timeline timeline, List<Note> notes) {
    int[] missing = IntStream.range(0, end).filter(t -> Double.isNaN(column.value(t))).toArray();
    if (missing.length == 0) {
      return column;
    }
    if (missing.length == end) {
      throw SsaException.of(
          "The overlay column %s has no value up to %s, so its effect cannot be learnt; fill in its past, or leave it out.",
          Reading.quote(column.name()), timeline.label(end - 1));
    }
    Map<Double, Integer> counts = new LinkedHashMap<>();
    IntStream.range(0, end)
        .mapToDouble(column::value)
        .filter(Double::isFinite)
        .forEach(value -> counts.merge(value, 1, Integer::sum));
    double usual = Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    boolean levels = column.isNominal() || counts.size() <= 2;
    double[] values = Arrays.copyOf(column.values(), Math.max(end, column.values().length));
    for (int from = 0, to = 1; from < missing.length; from = to++) {
      while (to < missing.length && missing[to] == missing[to - 1] + 1) {
        to++;
      }
      int before = missing[from] - 1;
      int after = missing[to - 1] + 1;
      double left = before < 0 ? Double.NaN : values[before];
      double right = after == end ? Double.NaN : values[after];
      for (int t = before + 1; t < after; t++) {
        values[t] =
            levels
                ? (left == right ? left : usual)
                : between(left, right, (t - before) / (double) (after - before));
      }
    }
    notes.add(
        Note.Kind.FILLED.note(
            "Filled %s of the overlay column %s %s; the first is at %s.%s",
            Text.count(missing.length, "missing value"),
            Reading.quote(column.name()),
            levels ? "from their neighbours or with its usual value" : "with straight lines",
            timeline.label(missing[0]),
            !levels && 2 * missing.length > end
                ? " If an empty cell means none, write 0 there."
                : ""));
    return column.withValues(values);
  }

  private static double between(double left, double right, double share) {
    return Double.isNaN(left) ? right : Double.isNaN(right) ? left : left + share * (right - left);
  }
}
