package ssa.adjust;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import ssa.core.Ingredient;
import ssa.core.Note;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.data.Timeline;
import ssa.days.Clock;

/**
 * A peak or dip that was set aside may come again a year later, if the history holds its date only
 * once. It changes no value, and is an {@link Alternative} at that date.
 *
 * @param length the number of its values
 * @param lag the steps to the same date of the next year
 */
record Anniversary(Moment at, int length, int lag, double chance, double factor, double addend)
    implements Adjustment {
  static final String TAG = "anniversary";

  /** It may move the mean by this share of the course, so the wilder it is, the less its chance. */
  private static final double MOVE = 0.1;

  /** A glitch of some hours keeps to no date, nor does a longer stretch such as a lockdown. */
  private static final double LEAST_DAYS = 0.5;

  private static final int MOST_DAYS = 7;

  /** One for each brief anomaly of a cleaning's {@link Cleaning#rest} whose date was seen once. */
  static Cleaning learn(Cleaning soFar, double[] rest, List<Anomaly> anomalies) {
    Timeline times = soFar.observed().timeline();
    Optional<Clock> clock = anomalies.isEmpty() ? Optional.empty() : Clock.ofAnyStep(times);
    List<Anniversary> steps = new ArrayList<>();
    for (Anomaly one : clock.isEmpty() ? List.<Anomaly>of() : anomalies) {
      int from = soFar.start() + one.from();
      double days = one.length() * clock.orElseThrow().stepInDays();
      boolean brief =
          one.kind() == Anomaly.Kind.OUTLIER
              || (one.kind() == Anomaly.Kind.STRETCH && days <= MOST_DAYS);
      int lag = brief && days >= LEAST_DAYS ? lag(times, from, clock.orElseThrow()) : 0;
      if (one.from() < lag && one.from() + lag >= rest.length) {
        double course = Stats.mean(one.expected());
        double level = Stats.mean(Arrays.copyOfRange(rest, one.from(), one.to()));
        Alternative again = Alternative.between(course, level, soFar.features());
        double chance = MOVE * Math.min(1, Math.abs(course / (level - course)));
        steps.add(
            new Anniversary(
                Moment.of(soFar.observed(), from),
                one.length(),
                lag,
                chance > 0 ? chance : 0,
                again.factor(),
                again.addend()));
      }
    }
    return steps.isEmpty() || !Ingredient.ANNIVERSARIES.isOn()
        ? soFar
        : soFar.with(steps, List.of(note(steps, times)));
  }

  private static int lag(Timeline times, int from, Clock clock) {
    LocalDateTime next = times.dateTime(from).orElseThrow().plusYears(1);
    int lag = (int) Math.round(365 / clock.stepInDays());
    // A leap day lies between, or days that are no steps.
    while (clock.stepInDays() < 7 && times.dateTime(from + lag).orElseThrow().isBefore(next)) {
      lag++;
    }
    return lag;
  }

  private static Note note(List<Anniversary> steps, Timeline times) {
    return Note.Kind.OUTLIER
        .note(
            "Seen in only one year: %s. The band allows for the like on those dates of the next.",
            Text.first(6, ", ", steps, step -> times.label(step.at.position())))
        .at(steps.get(0).at.position());
  }

  @Override
  public Optional<Alternative> alternative(int position, int horizon) {
    int from = Math.max(0, at.position() + lag - position);
    int to = Math.min(horizon, at.position() + lag + length - position);
    if (from >= to) {
      return Optional.empty();
    }
    double[] chances = new double[horizon];
    Arrays.fill(chances, from, to, chance);
    return Optional.of(new Alternative(chances, factor, addend));
  }

  @Override
  public void remove(double[] values) {}

  @Override
  public Optional<Adjustment> on(Replay replay) {
    return at.in(replay.history())
        .map(now -> new Anniversary(now, length, lag, chance, factor, addend));
  }

  @Override
  public boolean holdsAt(int origin, int needed) {
    return origin > at.position() + length;
  }

  static Anniversary read(ValueReader in) {
    return new Anniversary(
        Moment.read(in), in.integer(), in.integer(), in.number(), in.number(), in.number());
  }

  @Override
  public void write(ValueWriter out) {
    at.write(out.text(TAG)).integer(length).integer(lag);
    out.number(chance).number(factor).number(addend);
  }
}
