package ssa.batch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.data.Axis;
import ssa.data.Series;
import ssa.data.Spans;
import ssa.data.Timeline;

/**
 * How the rows of a previous forecast lie on the steps of a table. The file says neither what its
 * sums span nor, once a spreadsheet has saved it, in which order its dates are. Of the readings
 * that fit the steps, the one is taken whose values have the size of the series' own.
 *
 * @param dates the time of each text; none for row numbers
 * @param spans what each row is the sum of
 */
record PlanLayout(Map<String, Long> dates, Spans spans) {
  static final Spans STEPS = Spans.parse("1");

  /** So many series decide. */
  static final int SAMPLE = 60;

  /** A reading gives way to a later one only if its values are off by more than this factor. */
  private static final double PLAUSIBLE = 2;

  /** A series, and its rows. */
  record Planned(Series series, List<PreviousForecast.Row> rows) {}

  /** A row, and the positions from {@code from} to before {@code to} that it is the sum of. */
  record Placed(int from, int to, PreviousForecast.Row row) {}

  /**
   * The reading that fits some series best, if any does.
   *
   * @param asked the spans of the new forecast, which the earlier one most likely had too
   */
  static Optional<PlanLayout> find(
      List<Map<String, Long>> dates, List<Planned> sample, Spans asked) {
    List<PlanLayout> fitting = new ArrayList<>();
    for (Map<String, Long> reading :
        Stream.concat(dates.stream(), Stream.of(Map.<String, Long>of())).toList()) {
      PlanLayout steps = new PlanLayout(reading, STEPS);
      OptionalInt distance = sample.stream().flatMapToInt(steps::distances).min();
      Stream<Spans> even = distance.stream().mapToObj(count -> new Spans("" + count));
      List<Spans> likeliest =
          distance.equals(OptionalInt.of(1))
              ? List.of(STEPS)
              : Stream.of(Stream.of(asked), Stream.of(STEPS), Spans.ofCalendar().stream(), even)
                  .flatMap(some -> some)
                  .toList();
      likeliest.stream()
          .map(spans -> new PlanLayout(reading, spans))
          .filter(layout -> 2 * sample.stream().filter(layout::fits).count() > sample.size())
          .forEach(fitting::add);
    }
    return fitting.stream()
        .filter(layout -> layout.isPlausible(sample))
        .findFirst()
        .or(() -> fitting.stream().findFirst());
  }

  /** The rows whose times are steps of their series, in their order, each as one step. */
  private List<Placed> starts(Planned planned) {
    boolean dated = planned.series.timeline().dateTime(0).isPresent();
    Axis axis = Axis.of(planned.series);
    List<Placed> starts = new ArrayList<>();
    for (PreviousForecast.Row row : planned.rows) {
      String text = row.time().text();
      OptionalInt at = OptionalInt.empty();
      if (dated && dates.containsKey(text)) {
        at = axis.at(dates.get(text));
      } else if (!dated && dates.isEmpty() && text.matches("\\d{1,8}")) {
        at =
            OptionalInt.of(
                Integer.parseInt(text) - Integer.parseInt(planned.series.timeline().label(0)));
      }
      at.ifPresent(from -> starts.add(new Placed(from, from + 1, row)));
    }
    starts.sort(Comparator.comparingInt(Placed::from));
    return starts;
  }

  /** The number of spans from one row to the next, which is more than 1 if some were deleted. */
  private static int apart(Placed one, Placed next) {
    return Math.max(1, (int) (next.row.step() - one.row.step()));
  }

  /** The steps from each row to the next. */
  private IntStream distances(Planned planned) {
    List<Placed> starts = starts(planned);
    return IntStream.range(1, starts.size())
        .map(
            i ->
                (starts.get(i).from - starts.get(i - 1).from)
                    / apart(starts.get(i - 1), starts.get(i)))
        .filter(steps -> steps > 0);
  }

  /** A series' rows that are one of the spans. */
  List<Placed> place(Planned planned) {
    Timeline timeline = planned.series.timeline();
    List<Placed> placed = new ArrayList<>();
    for (Placed start : starts(planned)) {
      OptionalInt end =
          !spans.isDated()
              ? OptionalInt.of(start.from + Integer.parseInt(spans.name()))
              : dates.isEmpty() ? OptionalInt.empty() : spans.endOf(timeline, start.from);
      end.ifPresent(to -> placed.add(new Placed(start.from, to, start.row)));
    }
    return placed;
  }

  /** Whether most rows have a place, and most of the neighbours among them meet. */
  private boolean fits(Planned planned) {
    List<Placed> placed = place(planned);
    long astray =
        IntStream.range(1, placed.size())
            .filter(i -> apart(placed.get(i - 1), placed.get(i)) == 1)
            .filter(
                i ->
                    placed.get(i).from != placed.get(i - 1).to
                        && !isRepeat(placed.get(i - 1), placed.get(i)))
            .count();
    return 3 * (placed.size() - astray) > 2L * planned.rows.size();
  }

  /** Whether two rows name one time. */
  private static boolean isRepeat(Placed one, Placed next) {
    return one.row.time().text().equals(next.row.time().text());
  }

  /** Whether the first rows have the size of as many values before them, or of their own steps'. */
  boolean isPlausible(List<Planned> sample) {
    double planned = 0;
    double before = 0;
    double within = 0;
    for (Planned one : sample) {
      for (Placed first : place(one).stream().limit(1).toList()) {
        int steps = first.to - first.from;
        int known = Math.min(first.from, one.series.observedEnd());
        planned += Math.abs(first.row.forecast());
        before += steps * level(one.series, known - Math.max(steps, Axis.FEW), known);
        within += steps * level(one.series, first.from, first.to);
      }
    }
    double size = planned;
    return DoubleStream.of(before, within)
        .anyMatch(own -> size <= PLAUSIBLE * own && own <= PLAUSIBLE * size);
  }

  private static double level(Series series, int from, int to) {
    return IntStream.range(Math.max(0, from), Math.min(to, series.size()))
        .mapToDouble(t -> Math.abs(series.value(t)))
        .filter(Double::isFinite)
        .average()
        .orElse(0);
  }
}
