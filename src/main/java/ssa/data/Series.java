package ssa.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.core.Limits;
import ssa.core.Note;
import ssa.core.SsaException;

/** Named values at equal steps of a timeline. NaN is a missing value. Immutable. */
public final class Series {
  private final String name;
  private final double[] values;
  private final Timeline timeline;
  private final List<Note> notes;
  private final Overlay overlay;

  private Series(
      String name, double[] values, Timeline timeline, List<Note> notes, Overlay overlay) {
    this.overlay = overlay;
    this.name = name;
    this.values = values;
    this.timeline = timeline;
    this.notes = notes;
  }

  /** Undated values named "value". */
  public static Series of(double... values) {
    return of("value", values, Timeline.rows());
  }

  /** Values on a timeline. Infinite values are refused. */
  public static Series of(String name, double[] values, Timeline timeline) {
    if (values.length > Limits.LENGTH) {
      throw SsaException.of(
          "%s has %d values; the limit is %d. Use its latest part.",
          name, values.length, Limits.LENGTH);
    }
    for (int i = 0; i < values.length; i++) {
      if (Double.isInfinite(values[i])) {
        throw SsaException.of(
            "%s is infinite at %s; correct the value or mark it as missing.",
            name, timeline.label(i));
      }
    }
    return new Series(name, values.clone(), timeline, List.of(), Overlay.none());
  }

  /** The column's name, or the id in a long table. */
  public String name() {
    return name;
  }

  /** The number of positions, missing ones included. */
  public int size() {
    return values.length;
  }

  /** The value at a position counted from 0. */
  public double value(int index) {
    return values[index];
  }

  /** A copy of the values. */
  public double[] values() {
    return values.clone();
  }

  /** The times of the positions. */
  public Timeline timeline() {
    return timeline;
  }

  /** One sentence for each repair made to the data. */
  public List<String> notes() {
    return Notes.texts(notes);
  }

  /** The {@link #notes} as values. */
  public List<Note> typedNotes() {
    return notes;
  }

  /**
   * The first {@code count} positions: all that is known at that origin, as the whole overlay is.
   */
  public Series head(int count) {
    return new Series(
        name, Arrays.copyOf(values, Math.min(count, size())), timeline, notes, overlay);
  }

  /** This series with gaps after its end, up to so many positions. */
  @Internal
  public Series padded(int count) {
    double[] longer = Arrays.copyOf(values, Math.max(count, size()));
    Arrays.fill(longer, size(), longer.length, Double.NaN);
    return new Series(name, longer, timeline, notes, overlay);
  }

  /** Other values on the same timeline, with the same name, notes and overlay. */
  public Series withValues(double[] others) {
    return new Series(name, of(name, others, timeline).values, timeline, notes, overlay);
  }

  /** The columns that are known over the horizon; maybe none. */
  public Overlay overlay() {
    return overlay;
  }

  /** This series with other overlay columns. A model uses those that {@code -overlay} names. */
  public Series withOverlay(Overlay columns) {
    return new Series(name, values, timeline, notes, columns);
  }

  /** The number of steps after the last value that have rows, if there is an overlay; else 0. */
  @Internal
  public int future() {
    return overlay.columns().isEmpty() ? 0 : Math.max(size(), overlay.end()) - observedEnd();
  }

  /** This series with one more note, of the kind {@link Note.Kind#READING}. */
  public Series withNote(String note) {
    return withNotes(List.of(Note.Kind.READING.note("%s", note)));
  }

  /** This series with more notes. */
  @Internal
  public Series withNotes(List<Note> more) {
    return new Series(
        name, values, timeline, Stream.concat(notes.stream(), more.stream()).toList(), overlay);
  }

  /** The number of positions up to the last that is not missing. */
  public int observedEnd() {
    int end = values.length;
    while (end > 0 && Double.isNaN(values[end - 1])) {
      end--;
    }
    return end;
  }

  /** This series without the missing values at its ends, with a note if there were any. */
  public Series trimmed() {
    int from = 0;
    int to = observedEnd();
    while (from < to && Double.isNaN(values[from])) {
      from++;
    }

    if (from == to) {
      throw SsaException.of("%s has no values; choose another column with -F.", name);
    }
    if (to - from == values.length) {
      return this;
    }
    int start = from;
    Series trimmed =
        new Series(
            name,
            Arrays.copyOfRange(values, from, to),
            timeline.from(from),
            notes,
            overlay.map(column -> column.from(start)));
    // Rows that hold the overlay's future are not missing values.
    int atEnd = overlay.columns().isEmpty() ? values.length - to : 0;
    Note note =
        Note.Kind.TRIMMED.note(
            "Trimmed missing values: %s at the start and %s at the end.", from, atEnd);
    return from + atEnd == 0 ? trimmed : trimmed.withNotes(List.of(note));
  }
}
