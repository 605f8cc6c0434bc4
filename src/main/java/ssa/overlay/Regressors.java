package ssa.overlay;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.core.Note;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.data.Overlay;
import ssa.data.OverlayGaps;
import ssa.data.Series;
import ssa.data.Timeline;
import ssa.days.Clock;
import ssa.table.Reading;

/**
 * A model's overlay columns as they fall on one history: without gaps, coded as when the model was
 * fitted, and cut where the first of them ends. Immutable.
 */
@Internal
public final class Regressors {
  /** No columns. */
  public static final Regressors NONE = new Regressors(List.of(), 1, new double[0], "");

  /** The code of a label that the model has never seen. */
  private static final int UNKNOWN = -1;

  /** The periods that are taken for a day where there are no dates: of hours, down to 5 minutes. */
  private static final Set<Double> DAYS = Set.of(24.0, 48.0, 96.0, 144.0, 288.0);

  private static final double SECONDS_A_DAY = 86_400;

  /** A nominal column's labels are in order of frequency. */
  private final List<Overlay.Column> columns;

  private final int day;

  /** The share of its day that has passed at each position; empty if steps are days or longer. */
  private final double[] phases;

  /** The column that ends first, and when. */
  private final String shortfall;

  /** From this position on every column is at its usual value, as if it had long been so. */
  private final int calm;

  private Regressors(List<Overlay.Column> columns, int day, double[] phases, String shortfall) {
    this(columns, day, phases, shortfall, Integer.MAX_VALUE);
  }

  private Regressors(
      List<Overlay.Column> columns, int day, double[] phases, String shortfall, int calm) {
    this.calm = calm;
    this.columns = columns;
    this.day = day;
    this.phases = phases;
    this.shortfall = shortfall;
  }

  /** All the overlay columns of a series without gaps, whose shortest period is given. */
  public static Regressors of(Series series, double period) {
    List<Overlay.Column> coded =
        series.overlay().columns().stream()
            .map(column -> byFrequency(column, series.size()))
            .toList();
    boolean dated = series.timeline().dateTime(0).isPresent();
    boolean hours =
        Clock.of(series.timeline())
            .filter(clock -> clock.stepInDays() < 1 && hasDay(series.timeline()))
            .isPresent();
    double day =
        hours ? series.timeline().periods()[0] : !dated && DAYS.contains(period) ? period : 1;
    return new Regressors(coded, (int) Math.round(day), new double[0], "").on(series);
  }

  /** Whether the calendar's shortest period is a day. */
  private static boolean hasDay(Timeline timeline) {
    LocalDateTime first = timeline.dateTime(0).orElseThrow();
    LocalDateTime later = timeline.dateTime((int) timeline.periods()[0]).orElseThrow();
    return Duration.between(first, later).toDays() < 6;
  }

  private static Overlay.Column byFrequency(Overlay.Column column, int end) {
    Map<String, Integer> counts = new TreeMap<>();
    for (int t = 0; t < end && column.isNominal(); t++) {
      if (!Double.isNaN(column.value(t))) {
        counts.merge(label(column, t), 1, Integer::sum);
      }
    }
    List<String> labels =
        counts.entrySet().stream()
            .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
            .map(Map.Entry::getKey)
            .toList();
    return new Overlay.Column(column.name(), new double[0], labels);
  }

  private static String label(Overlay.Column column, int t) {
    return column.isNominal()
        ? column.labels().get((int) column.value(t))
        : Text.number(column.value(t), 15);
  }

  /** The columns of these names, among others. */
  public Overlay among(Overlay all) {
    return new Overlay(
        columns.stream()
            .map(own -> all.find(own.name()).orElseThrow(() -> all.lacks(own.name())))
            .toList(),
        "");
  }

  /** The same columns of another history, which has no gaps of its own. */
  public Regressors on(Series history) {
    if (isEmpty()) {
      return this;
    }
    List<Overlay.Column> given =
        OverlayGaps.fill(history.withOverlay(among(history.overlay()))).overlay().columns();
    int size = Integer.MAX_VALUE;
    String first = "";
    for (Overlay.Column column : given) {
      int known = history.size();
      while (!Double.isNaN(column.value(known))) {
        known++;
      }
      first = known < size ? column.name() : first;
      size = Math.min(size, known);
    }
    List<Overlay.Column> coded = new ArrayList<>();
    for (int c = 0; c < columns.size(); c++) {
      coded.add(coded(columns.get(c), given.get(c), size));
    }
    double[] times = new double[day > 1 ? size : 0];
    Arrays.setAll(
        times,
        t ->
            history
                .timeline()
                .dateTime(t)
                .map(at -> at.toLocalTime().toSecondOfDay() / SECONDS_A_DAY)
                .orElse((double) (t % day) / day));
    return new Regressors(
        coded,
        day,
        times,
        Reading.quote(first) + " has no value for " + history.timeline().label(size));
  }

  private static Overlay.Column coded(Overlay.Column own, Overlay.Column given, int size) {
    if (!own.isNominal()) {
      if (given.isNominal()) {
        throw SsaException.of(
            "The overlay column %s held numbers when the model was fitted, and now holds %s; correct it, or fit again.",
            Reading.quote(own.name()), Reading.quote(given.labels()));
      }
      return own.withValues(Arrays.copyOf(given.values(), size));
    }
    Map<String, Integer> codes = new HashMap<>();
    own.labels().forEach(label -> codes.put(label, codes.size()));
    double[] values = new double[size];
    Arrays.setAll(values, t -> codes.getOrDefault(label(given, t), UNKNOWN));
    return own.withValues(values);
  }

  /** Reads what {@link #write} wrote. */
  public static Regressors read(ValueReader in) {
    Regressors read =
        new Regressors(
            in.list(() -> new Overlay.Column(in.text(), in.numbers(), in.list(in::text))),
            in.integer(),
            in.numbers(),
            in.text());
    ValueReader.require(read.day > 0);
    return read;
  }

  /** Writes the columns with their past and their future. */
  public void write(ValueWriter out) {
    out.list(
        columns,
        column ->
            out.text(column.name()).numbers(column.values()).list(column.labels(), out::text));
    out.integer(day).numbers(phases).text(shortfall);
  }

  /** Whether there are no columns. */
  public boolean isEmpty() {
    return columns.isEmpty();
  }

  /** The columns. */
  public List<Overlay.Column> columns() {
    return columns;
  }

  /** The number of positions at which every column is known. */
  public int size() {
    return isEmpty() ? 0 : columns.get(0).values().length;
  }

  /** The number of steps in a day; 1 if they are days or longer. */
  public int day() {
    return day;
  }

  double phase(int position) {
    return phases[position];
  }

  boolean isCalm(int position) {
    return position >= calm;
  }

  /**
   * These columns between two positions at what is usual among their first {@code known}. They end
   * at the second.
   */
  public Regressors usual(int known, int from, int to) {
    if (isEmpty()) {
      return this;
    }
    List<Overlay.Column> held = new ArrayList<>();
    for (Overlay.Column column : columns) {

      double[] values = Arrays.copyOf(column.values(), to);
      Arrays.fill(values, from, to, column.usual(known));
      held.add(column.withValues(values));
    }
    double[] times = Arrays.copyOf(phases, day > 1 ? to : 0);
    for (int t = phases.length; t < times.length; t++) {
      times[t] = t < day ? (times[t - 1] + 1.0 / day) % 1 : times[t - day];
    }
    return new Regressors(held, day, times, shortfall, from);
  }

  /** Says what is missing, unless the columns are known for a horizon after an origin. */
  public void require(int origin, int horizon) {
    if (!isEmpty() && origin + horizon > size()) {
      throw SsaException.of(
          "The overlay column %s, step %d of %d; add rows with its future values and an empty target%s.",
          shortfall,
          size() - origin + 1,
          horizon,
          size() > origin ? ", or use -horizon " + (size() - origin) : "");
    }
  }

  /** A warning for each column that has a label at some positions that the model has not seen. */
  public List<Note> unseen(int from, int to) {
    List<Note> warnings = new ArrayList<>();
    for (Overlay.Column column : columns) {
      int[] unknown =
          IntStream.range(from, column.isNominal() ? to : from)
              .filter(t -> column.value(t) == UNKNOWN)
              .toArray();
      if (unknown.length > 0) {
        warnings.add(
            Note.Kind.UNSEEN
                .note(
                    "Warning: at %s, the overlay column %s has a label that its past lacks; it is taken as %s.",
                    Text.count(unknown.length, "coming step"),
                    Reading.quote(column.name()),
                    Reading.quote(column.labels().get(0)))
                .at(unknown[0]));
      }
    }
    return warnings;
  }

  /** The columns whose position 0 is these ones' {@code index}. */
  public Regressors from(int index) {
    return index == 0 || isEmpty()
        ? this
        : new Regressors(
            columns.stream().map(column -> column.from(index)).toList(),
            day,
            Arrays.copyOfRange(phases, Math.min(index, phases.length), phases.length),
            shortfall);
  }
}
