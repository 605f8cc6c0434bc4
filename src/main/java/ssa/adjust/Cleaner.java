package ssa.adjust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import ssa.core.Limits;
import ssa.core.Robust;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.data.Series;
import ssa.days.CalendarDays;
import ssa.days.Clock;
import ssa.days.NamedDays;
import ssa.overlay.Effects;

/** Works out a {@link Cleaning}, a step at a time, on a copy of the values. */
final class Cleaner {
  /** The report gives the dates of this many outliers, the latest ones. */
  private static final int NAMED = 12;

  /** No member reads further back than this many values, or periods, so a longer series is cut. */
  private static final int REACH = 20_000;

  private static final int PERIODS_IN_REACH = 60;

  /** A shift is taken as a factor unless an offset leaves this much less. */
  private static final double OFFSET_BETTER = 0.7;

  private final Series series;
  private final List<Double> periods;
  private final boolean whole;
  private final Optional<Clock> clock;
  private final Optional<Effects> overlay;
  private final NamedDays named;

  /** Whether the series is mostly zero, or has ended, so that no value is an outlier. */
  private final boolean zeros;

  /** The number of zeros before the launch. */
  private final int start;

  /** The values from the launch on, as the steps so far have left them. */
  private final double[] values;

  private final List<Repair> repairs = new ArrayList<>();
  private final Set<Integer> setAside = new TreeSet<>();
  private final List<String> lines = new ArrayList<>();
  private CalendarDays days = CalendarDays.NONE;

  Cleaner(Series series, List<Double> periods, boolean whole, Cleaning.Known known) {
    this.series = series;
    this.periods = periods;
    this.whole = whole;
    clock = Clock.of(series.timeline());
    start = whole ? 0 : Lifespan.launch(series.values());
    values = Arrays.copyOfRange(series.values(), start, series.size());
    if (start > 0) {
      repairs.add(Repair.of(Repair.Kind.LAUNCH, series, start, 1, 0));
      lines.add(
          Text.format("Launch: the %d zeros before %s are not taken as history.", start, label(0)));
    }
    zeros = Lifespan.isSparse(values, periods) || Lifespan.discontinued(values, clock) > 0;
    overlay = known.overlay();
    double floor = floor();
    overlay.ifPresent(
        effects ->
            Arrays.setAll(values, t -> Math.max(floor, effects.without(values[t], start + t))));
    named =
        clock
            .map(own -> NamedDays.learn(values, own.from(start), known.occasions()))
            .orElse(NamedDays.NONE);
    if (!named.isEmpty()) {
      named.remove(values, clock.orElseThrow(), start);
      Arrays.setAll(values, t -> Math.max(floor, values[t]));
      lines.addAll(named.describe(clock.orElseThrow(), series.size(), usual(clock.orElseThrow())));
    }
  }

  private double floor() {
    return Stats.min(values) >= 0 ? 0 : Double.NEGATIVE_INFINITY;
  }

  /** The median of the last year. */
  private double usual(Clock known) {
    return Robust.median(values, values.length - (int) (364 / known.stepInDays()), values.length);
  }

  Cleaning clean(boolean outliers) {
    clock.ifPresent(this::takeOutCalendarDays);
    Map<Boolean, List<Anomaly>> shifts =
        (zeros ? List.<Anomaly>of() : Anomalies.find(values, periods))
            .stream().collect(Collectors.partitioningBy(one -> one.kind() == Anomaly.Kind.SHIFT));
    setAside(outliers ? shifts.getOrDefault(false, List.of()) : List.of());
    shifts.getOrDefault(true, List.of()).forEach(this::follow);
    return result();
  }

  Cleaning result() {
    double longest = periods.stream().mapToDouble(Double::doubleValue).max().orElse(1);
    int reach =
        whole
            ? Limits.LENGTH
            : (int) Math.min(Limits.LENGTH, Math.max(REACH, PERIODS_IN_REACH * longest));
    Adjustment adjustment =
        new Adjustment(
                days.isEmpty() && named.isEmpty() ? Optional.empty() : clock,
                named,
                days,
                repairs,
                reach,
                0)
            .before(series.size(), 1);
    int dropped = adjustment.start() - start;
    return new Cleaning(
        adjustment,
        setAside.stream().map(t -> t - dropped).filter(t -> t >= 0).collect(Collectors.toSet()),
        lines);
  }

  private String label(int position) {
    return series.timeline().label(start + position);
  }

  private void takeOutCalendarDays(Clock known) {
    days = CalendarDays.learn(values, known.from(start));
    days.remove(values, known, start);
    if (!days.isEmpty()) {
      double usual = usual(known);
      lines.add(
          Text.format(
              "Calendar days, against a usual %s: %s.",
              Text.number(usual, 3), days.describe(known, series.size(), usual)));
    }
  }

  private void setAside(List<Anomaly> anomalies) {
    double floor = floor();
    for (Anomaly one : anomalies) {
      for (int t = one.from(); t < one.to(); t++) {
        values[t] = Math.max(floor, one.expected()[t - one.from()]);
        repairs.add(
            Repair.of(Repair.Kind.VALUE, series, start + t, 0, Math.max(floor, withOverlay(t))));
        setAside.add(t);
      }
    }
    int earlier = Math.max(0, anomalies.size() - NAMED);
    if (!anomalies.isEmpty()) {
      lines.add(
          Text.format(
              "Set aside while fitting: %s%s. -outliers keep keeps them.",
              Text.join("; ", anomalies.subList(earlier, anomalies.size()), this::words),
              earlier > 0
                  ? "; and " + earlier + " more from " + label(anomalies.get(0).from()) + " on"
                  : ""));
    }
  }

  private double withOverlay(int position) {
    return overlay
        .map(effects -> effects.with(values[position], start + position))
        .orElse(values[position]);
  }

  private String words(Anomaly one) {
    if (one.to() - one.from() > 1) {
      return Text.format(
          "%s to %s (%d values unusually %s)",
          label(one.from()),
          label(one.to() - 1),
          one.to() - one.from(),
          one.score() < 0 ? "low" : "high");
    }
    return Text.format(
        "%s (%s: %s where about %s was expected)",
        label(one.from()),
        one.kind() == Anomaly.Kind.UNFINISHED ? "the last period looks unfinished" : "an outlier",
        Text.number(series.value(start + one.from())),
        Text.number(withOverlay(one.from()), 3));
  }

  private void follow(Anomaly one) {
    Repair shift = shift(one);
    repairs.add(shift);
    lines.add(
        Text.format(
            "Level shift at %s, by %s; earlier values are brought to the new level.",
            label(one.from()),
            shift.addend() == 0
                ? "a factor of " + Text.number(shift.factor(), 3)
                : Text.signed(shift.addend())));
  }

  /** A factor if the values are positive and the season has not plainly kept its size. */
  private Repair shift(Anomaly one) {
    double[] expected = one.expected();
    double[] actual = Arrays.copyOfRange(values, one.from(), one.to());
    double factor = Stats.mean(actual) / Stats.mean(expected);
    double offset = Stats.mean(actual) - Stats.mean(expected);
    double[] byFactor = actual.clone();
    Vectors.add(byFactor, -factor, expected);
    Vectors.add(actual, -1, expected);
    boolean positive = Stats.min(values) >= 0 && Stats.min(expected) > 0 && factor > 0;
    boolean staysPositive = Stats.min(Arrays.copyOf(values, one.from())) + offset > 0;
    return positive
            && !(staysPositive
                && Stats.deviation(actual) < OFFSET_BETTER * Stats.deviation(byFactor))
        ? Repair.of(Repair.Kind.SHIFT, series, start + one.from(), factor, 0)
        : Repair.of(Repair.Kind.SHIFT, series, start + one.from(), 1, offset);
  }
}
