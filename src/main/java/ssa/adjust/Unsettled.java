package ssa.adjust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import ssa.core.Note;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.data.Series;

/**
 * The last values may be a new level or a passing stretch. They are set aside, so members forecast
 * the old course; a forecast from just after them mixes that with the new level.
 *
 * @param last the last of those values
 * @param age their number
 * @param factor what the new level is of the old course, before the addend
 * @param lengths those of the like departures before; infinite for one that stayed
 * @param pace by how much a step the level was still moving
 */
@SuppressWarnings("ArrayRecordComponent")
record Unsettled(Moment last, int age, double factor, double addend, double[] lengths, double pace)
    implements Adjustment {
  static final String TAG = "unsettled";

  /** Beside the departures that were seen, this many are assumed that last ever less often. */
  private static final double PRIOR = 0.25;

  /** A departure that was seen stands for lengths within about this share of its own. */
  private static final double BLUR = 0.15;

  /** A last value that was revised by more than this share no longer shows the new level. */
  private static final double REVISED = 0.1;

  /**
   * Takes a departure that lasts to the end of a cleaning's {@link Cleaning#rest}.
   *
   * @param latest how many of its values show the new level
   */
  static Cleaning learn(Cleaning soFar, Anomaly open, double[] lengths, int latest) {
    double[] rest = soFar.rest();
    double now = Stats.mean(Arrays.copyOfRange(rest, open.to() - latest, open.to()));
    double course =
        Stats.mean(Arrays.copyOfRange(open.expected(), open.length() - latest, open.length()));
    Alternative level = Alternative.between(course, now, soFar.features());
    int from = soFar.start() + open.from();
    Series series = soFar.observed();
    Unsettled step =
        new Unsettled(
            Moment.of(series, series.size() - 1),
            open.length(),
            level.factor(),
            level.addend(),
            lengths,
            latest < open.length() ? Math.abs(now - course) / open.length() : 0);
    long ended = DoubleStream.of(lengths).filter(Double::isFinite).count();
    Note note =
        Note.Kind.UNSETTLED.note(
            "Unsettled: the %d values from %s on are unusually %s%s. The forecast allows for both: a chance of %d%% that this lasts another step, and %d%% for %d more.",
            open.length(),
            series.timeline().label(from),
            now < course ? "low" : "high",
            ended == 0
                ? ", which may last or pass"
                : ", as in " + Text.count(ended, "run") + " that ended before",
            Math.round(100 * step.chance(1)),
            Math.round(100 * step.chance(open.length())),
            open.length());
    List<Adjustment> steps = new ArrayList<>(Outlier.of(soFar, open));
    steps.add(step);
    return soFar.with(steps, List.of(note.at(from)));
  }

  /** The chance that the new level still holds at a step, counted from 1. */
  private double chance(int step) {
    return lasting(age + step) / lasting(age);
  }

  @Override
  public Optional<Alternative> alternative(int position, int horizon) {
    double[] chances = new double[horizon];
    Arrays.setAll(chances, h -> chance(h + 1));
    return Optional.of(new Alternative(chances, factor, addend));
  }

  /** A level that is moving may go as far again. */
  @Override
  public void addStandardError(double[] values, int position) {
    Arrays.setAll(values, h -> values[h] + pace * Math.min(age, h + 1) / 2);
  }

  private double lasting(int length) {
    return PRIOR * Math.sqrt((double) age / length)
        + DoubleStream.of(lengths)
            .map(seen -> 1 / (1 + Math.pow(length / (seen + 0.5), 1 / BLUR)))
            .sum();
  }

  @Override
  public void remove(double[] values) {}

  @Override
  public Optional<Adjustment> on(Replay replay) {
    return last.in(replay.history())
        .filter(now -> replay.isUnrevised(last, now, REVISED))
        .map(now -> new Unsettled(now, age, factor, addend, lengths, pace));
  }

  @Override
  public boolean holdsAt(int origin, int needed) {
    return origin == last.position() + 1;
  }

  static Unsettled read(ValueReader in) {
    return new Unsettled(
        Moment.read(in),
        in.integer(),
        in.number(),
        in.number(),
        in.numbers(),
        in.format() < 5 ? 0 : in.number());
  }

  @Override
  public void write(ValueWriter out) {
    last.write(out.text(TAG))
        .integer(age)
        .number(factor)
        .number(addend)
        .numbers(lengths)
        .number(pace);
  }
}
