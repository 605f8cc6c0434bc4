package ssa.detect;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.adjust.Anomalies;
import ssa.adjust.Anomaly;
import ssa.adjust.SeriesFeatures;
import ssa.adjust.SmoothSeasons;
import ssa.core.Note;
import ssa.core.Stats;
import ssa.core.Vectors;
import ssa.data.Series;
import ssa.data.Timeline;
import ssa.detect.Finding.Category;
import ssa.prepare.Periods;
import ssa.select.Settings;

/**
 * Puts the two searches together. Outliers and shifts come from {@link Anomalies}. Changes are
 * sought between the shifts, with the outliers undone. Anomalies are then sought again between the
 * changes, since one season for the whole series would make everything around a change look
 * unusual.
 *
 * @param observed whether a position's value is known, and not filled in
 */
record Detector(Timeline timeline, Settings settings, double leastScore, IntPredicate observed) {
  /** The second round drops the changes that only an outlier, misjudged in the first, had made. */
  private static final int ROUNDS = 2;

  /** Around a change at most this share of the values may be filled in, as those have no noise. */
  private static final double MOST_FILLED = 0.2;

  /** The positions on either side of a change or a shift that bear it out. */
  private static final int AROUND = 24;

  /** The mean must move by this share of a shift. */
  private static final double BORNE_OUT = 0.5;

  /** A week of hours. Over a longer period the level moves by itself. */
  private static final int LONGEST_SPAN = 168;

  /**
   * A run of outliers needs this many times the least score, since correlated noise has runs too.
   */
  private static final double STRETCH = 1.25;

  /** The report's line on what cannot be sought in some values. */
  static Optional<Note> limit(int length, SeriesFeatures features) {
    if (length < Anomalies.LEAST_VALUES) {
      return Optional.of(
          Note.Kind.UNSUITED_OPTION.note(
              "Warning: nothing can be called unusual in fewer than %d values.",
              Anomalies.LEAST_VALUES));
    }
    if (features.zeros().sparse()) {
      return Optional.of(
          Note.Kind.UNSUITED_OPTION.note(
              "Warning: most values are zero, so there is no course that the others could leave; sum them to a longer -step."));
    }
    return length < Changes.leastValues()
        ? Optional.of(
            Note.Kind.MODEL.note(
                "Changes of structure were not sought, as that takes %d values.",
                Changes.leastValues()))
        : Optional.empty();
  }

  /** The findings in values without gaps, in order. */
  List<Finding> run(double[] values) {
    Periods periods = periods(values, 0);
    List<Anomaly> anomalies = anomalies(values, 0, periods);
    List<Finding> changes = List.of();
    for (int round = 0; round < ROUNDS; round++) {
      int[] earlier = positions(changes).toArray();
      changes = changes(values, anomalies, periods);
      if (Arrays.equals(earlier, positions(changes).toArray())) {
        break;
      }
      anomalies =
          between(
              positions(changes),
              values.length,
              (from, to) -> {
                double[] part = Arrays.copyOfRange(values, from, to);
                return anomalies(part, from, periods(part, from));
              });
    }
    return Stream.concat(
            changes.stream(),
            anomalies.stream()
                .filter(one -> counts(one, leastScore))
                .flatMap(one -> rows(values, one).stream()))
        .sorted(Comparator.comparingInt(Finding::position))
        .toList();
  }

  private static IntStream positions(List<Finding> findings) {
    return findings.stream().mapToInt(Finding::position);
  }

  private List<Finding> changes(double[] values, List<Anomaly> anomalies, Periods periods) {
    double[] calm =
        Anomaly.undone(values, anomalies.stream().filter(one -> !one.isShift()).toList());
    // No window holds so long a season, so each would see another trend.
    double[] slow = SmoothSeasons.of(calm, periods.lengths(), Changes.LONGEST_WINDOW);
    double[] plainCalm = Vectors.minus(calm, slow);
    double[] plain = Vectors.minus(values, slow);
    Stream<Anomaly> shifts =
        anomalies.stream().filter(one -> one.isShift() && holds(values, one, periods.possible()));
    return between(
        shifts.mapToInt(Anomaly::from),
        values.length,
        (from, to) -> {
          double[] calmPart = Arrays.copyOfRange(plainCalm, from, to);
          return Changes.find(calmPart, Arrays.copyOfRange(plain, from, to), periods.possible())
              .stream()
              .map(one -> one.moved(from, one.expected() + slow[one.position() + from]))
              .filter(one -> isObservedAround(one.position(), values.length))
              .toList();
        });
  }

  /** The results of each stretch that some positions cut a series into. */
  private static <T> List<T> between(
      IntStream cuts, int length, BiFunction<Integer, Integer, List<T>> work) {
    int[] ends = IntStream.concat(cuts, IntStream.of(0, length)).sorted().distinct().toArray();
    return IntStream.range(1, ends.length)
        .boxed()
        .flatMap(i -> work.apply(ends[i - 1], ends[i]).stream())
        .toList();
  }

  private Periods periods(double[] values, int from) {
    return settings.periods(Series.of("value", values, timeline.from(from)));
  }

  /** Those of a stretch, once its smooth seasons are out. */
  private List<Anomaly> anomalies(double[] given, int from, Periods first) {
    // A spike can hide the season, which in turn hides smaller faults.
    List<Anomaly> gross = Anomalies.find(given, first.possible());
    double[] calm =
        Anomaly.undone(
            given, gross.stream().filter(one -> one.kind() != Anomaly.Kind.STRETCH).toList());
    Periods seen = gross.isEmpty() ? first : periods(calm, from);
    double[] smooth = SmoothSeasons.of(calm, seen.lengths(), 0);
    // A higher least score only thins the list: what it leaves out must not pass for a change.
    double least = Math.min(leastScore, Detection.LEAST_SCORE);
    return Anomalies.all(Vectors.minus(given, smooth), seen.possible(), one -> counts(one, least))
        .stream()
        .map(one -> one.plus(smooth).moved(from))
        .toList();
  }

  private static boolean counts(Anomaly one, double least) {
    return Math.abs(one.score()) >= least * (one.kind() == Anomaly.Kind.STRETCH ? STRETCH : 1);
  }

  /**
   * Whether the mean moves as a shift claims; a new oscillation can pass for one for some steps.
   */
  private static boolean holds(double[] values, Anomaly shift, List<Double> periods) {
    int at = shift.from();
    int room = Math.min(at, values.length - at);
    // Whole periods, and less what the series usually moves in as many steps.
    double period =
        periods.stream()
            .mapToDouble(p -> p)
            .filter(p -> p <= Math.min(room, LONGEST_SPAN))
            .max()
            .orElse(1);
    int span = (int) Math.round(period * Math.max(1, Math.floor(Math.min(AROUND, room) / period)));
    double drift =
        Stats.median(
            IntStream.range(Math.max(span, at - 4 * span), Math.min(values.length, at + 4 * span))
                .mapToDouble(t -> values[t] - values[t - span])
                .toArray());
    double moved =
        Stats.mean(Arrays.copyOfRange(values, at, at + span))
            - Stats.mean(Arrays.copyOfRange(values, at - span, at));
    return (moved - drift) / shift.excess(values) > BORNE_OUT;
  }

  private boolean isObservedAround(int position, int length) {
    long filled =
        IntStream.range(Math.max(0, position - AROUND), Math.min(length, position + AROUND))
            .filter(observed.negate())
            .count();
    return filled <= MOST_FILLED * 2 * AROUND;
  }

  /** A shift at its first known value, and an outlier for each known value of a stretch. */
  private List<Finding> rows(double[] values, Anomaly anomaly) {
    IntToDoubleFunction expected = t -> anomaly.expected()[t - anomaly.from()];
    IntToDoubleFunction distance = t -> values[t] - expected.applyAsDouble(t);
    int[] known = IntStream.range(anomaly.from(), anomaly.to()).filter(observed).toArray();
    if (anomaly.isShift()) {
      return IntStream.of(known)
          .limit(1)
          .mapToObj(t -> new Finding(Category.SHIFT, t, expected.applyAsDouble(t), anomaly.score()))
          .toList();
    }
    double furthest = Stats.maxAbs(IntStream.of(known).mapToDouble(distance).toArray());
    double unit = furthest / Math.abs(anomaly.score());
    return IntStream.of(known)
        .mapToObj(
            t ->
                new Finding(
                    Category.OUTLIER,
                    t,
                    expected.applyAsDouble(t),
                    distance.applyAsDouble(t) / unit))
        .toList();
  }
}
