package ssa.zeros;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.core.Stats;
import ssa.core.Tuned;
import ssa.core.Vectors;

/**
 * What the zeros of a series mean, each run by its {@link Odds}. It is learnt once, from the
 * observed values, and serves the cleaning, the scores and the distribution alike.
 *
 * @param launch the number of zeros before a launch; 0 if the series was there from the start
 * @param ended the number of zeros since it was discontinued; 0 if it lives
 * @param pause a run between those that is like no other; it may be empty
 * @param structuralZeros the periods with steps that may be closed at the series' end
 * @param closedSeason whether a long run of zeros comes back every year
 * @param sparse whether many of the latest values are zero for none of these causes
 */
@Internal
public record Zeros(
    int launch,
    int ended,
    Spell pause,
    List<StructuralZeros> structuralZeros,
    boolean closedSeason,
    boolean sparse) {
  /** Fewer values than this, zeros or others, show no habit. */
  private static final int LEAST = 3;

  /** The rate of zeros next to a run is also taken from only this many values, as demand fades. */
  private static final int NEAREST = 12;

  /** Zeros follow the season, as the sun's do, if the season foretells this share of the others. */
  private static final double FORETOLD = 0.8;

  /** A year of weeks, or of shorter steps, has more than this many. */
  private static final int LEAST_YEAR = 50;

  /** Whether many values are zero is judged on the latest ones: two years of days. */
  private static final int RECENT = 730;

  /** Counts of fewer units than this, in the mean, are too coarse for a vote by absolute errors. */
  private static final double FEW_UNITS = 2.5;

  /** Less than this share of the mean is as good as nothing. */
  private static final double NOTHING = 0.02;

  /** The zeros at the positions {@code from} to {@code to - 1}. */
  public record Spell(int from, int to) {
    private static final Spell NONE = new Spell(0, 0);

    /** Their number. */
    public int length() {
      return to - from;
    }
  }

  /** The number of zeros before a launch, in values without gaps. */
  public static int launch(double[] values) {
    List<Spell> runs = runs(values);

    return !runs.isEmpty()
            && runs.get(0).from == 0
            && standsOut(runs.get(0), runs)
            && hasCause(runs.get(0), runs, values)
        ? runs.get(0).to
        : 0;
  }

  /**
   * Looks at the values from a launch on.
   *
   * @param periods those that the series has or may have
   * @param grain the unit in which the values move, if they are small counts; else 0
   * @param briefest the fewest zeros that can end it, since a shop may close for some days
   */
  public static Zeros of(
      double[] values, int launch, List<Double> periods, double grain, int briefest) {
    boolean closedSeason =
        periods.stream()
            .anyMatch(p -> p > LEAST_YEAR && p != Math.rint(p) && closesYearly(values, p));
    if (Stats.min(values) != 0) {
      return new Zeros(launch, 0, Spell.NONE, List.of(), closedSeason, false);
    }
    List<Spell> runs = runs(values);
    List<Spell> caused = runs.stream().filter(run -> hasCause(run, runs, values)).toList();
    Spell single = caused.stream().filter(run -> standsOut(run, runs)).findAny().orElse(Spell.NONE);
    int ended = single.to == values.length && single.length() >= briefest ? single.length() : 0;
    List<Spell> inner =
        caused.stream().filter(run -> run.from > 0 && run.to < values.length).toList();
    boolean sparse = !closedSeason && isSparse(values, inner, periods, grain);
    return new Zeros(
        launch,
        ended,
        inner.contains(single) ? new Spell(launch + single.from, launch + single.to) : Spell.NONE,
        ended > 0
            ? List.of()
            : periods.stream()
                .map(period -> StructuralZeros.learn(values, period))
                // A rate has the uncertainty of its zeros in it.
                .filter(
                    structural ->
                        sparse
                            ? Stats.max(structural.next(values)) == 1
                            : Stats.max(structural.next(values)) > 0)
                .toList(),
        closedSeason,
        sparse);
  }

  /** These zeros once something else has explained the last ones. */
  public Zeros living() {
    return new Zeros(launch, 0, pause, structuralZeros, closedSeason, sparse);
  }

  /** The positions of some observed values that are closed for certain. */
  public BitSet closed(double[] values) {
    BitSet closed = new BitSet();
    structuralZeros.forEach(structural -> closed.or(structural.within(values)));
    return closed;
  }

  /** The positions at which a step of a period is {@linkplain #nearly nearly} closed. */
  public static BitSet closedSlots(double[] values, int period) {
    double[] amounts = nearly(values);
    return StructuralZeros.learn(amounts, period).within(amounts);
  }

  /** A copy of some values, which may have gaps, with 0 for those that are as good as nothing. */
  public static double[] nearly(double[] values) {
    double little = NOTHING * Stats.mean(Vectors.abs(Vectors.where(values, Double::isFinite)));
    double[] amounts = new double[values.length];
    Arrays.setAll(amounts, t -> Math.abs(values[t]) <= little ? 0 : values[t]);
    return amounts;
  }

  /** Gives some positions the value of a period before, or else of a step before, in place. */
  public static void fill(double[] values, IntPredicate closed, int period) {
    for (int t = 1; t < values.length; t++) {
      if (closed.test(t)) {
        values[t] = values[t >= period ? t - period : t - 1];
      }
    }
  }

  private static List<Spell> runs(double[] values) {
    List<Spell> runs = new ArrayList<>();
    for (int t = 0, from = 0; t <= values.length; t++) {
      if (t == values.length || values[t] != 0) {
        if (from < t) {
          runs.add(new Spell(from, t));
        }
        from = t + 1;
      }
    }
    return runs;
  }

  /** Whether it is twice as long as any other. */
  private static boolean standsOut(Spell run, List<Spell> all) {
    return all.stream().allMatch(other -> other.equals(run) || run.length() >= 2 * other.length());
  }

  private static boolean hasCause(Spell run, List<Spell> all, double[] values) {
    // A series has one start and one end, and many places for a pause.
    boolean edge = run.from == 0 || run.to == values.length;
    double odds = edge && all.size() == 1 ? Odds.EXPECTED : Odds.UNEXPECTED;
    return run.length() >= LEAST
        && values.length - run.length() > 1
        && IntStream.of(NEAREST, Odds.MEMORY)
            .allMatch(
                reach -> {
                  int from = Math.max(0, run.from - reach);
                  int to = Math.min(values.length, run.to + reach);
                  double zeros = (double) zeros(values, from, to) - run.length();
                  double among = (double) to - from - run.length();
                  return (zeros == 0 && reach == NEAREST)
                      || Odds.isCertain(odds, Odds.luck(run.length(), zeros, among));
                });
  }

  private static long zeros(double[] values, int from, int to) {
    return Arrays.stream(values, from, to).filter(value -> value == 0).count();
  }

  /**
   * Whether nearly all the zeros in runs of a month or more were followed by zeros a year later.
   */
  private static boolean closesYearly(double[] values, double period) {
    int lag = (int) Math.round(period);
    int inRuns = 0;
    int again = 0;
    int sales = 0;
    int soldAgain = 0;
    for (int t = 0, run = 0; t + lag < values.length; t++) {
      run = values[t] == 0 ? run + 1 : 0;
      inRuns += run > period / 12 ? 1 : 0;
      again += run > period / 12 && values[t + lag] == 0 ? 1 : 0;
      sales += run == 0 ? 1 : 0;
      soldAgain += run == 0 && values[t + lag] != 0 ? 1 : 0;
    }
    return inRuns > LEAST
        && again >= FORETOLD * inRuns
        && sales > period / 12
        && 2 * soldAgain > sales;
  }

  private static boolean isSparse(
      double[] values, List<Spell> pauses, List<Double> periods, double grain) {
    double longest = periods.stream().mapToDouble(Double::doubleValue).max().orElse(1);
    int from = (int) Math.max(0, values.length - Math.max(RECENT, 2 * longest));
    int paused =
        pauses.stream().mapToInt(run -> Math.max(0, run.to - Math.max(from, run.from))).sum();
    boolean few = Stats.mean(Arrays.copyOfRange(values, from, values.length)) < FEW_UNITS * grain;
    double share = (few ? Tuned.SPARSE_COUNTS : Tuned.SPARSE).get();
    double count = (double) values.length - from - paused;
    // A few small counts show no course, so there the share may fall short by its standard error.
    double slack = grain > 0 ? Math.sqrt(count * share * (1 - share)) : 0;
    return zeros(values, from, values.length) - paused
            > Math.max(Math.min(1, share * count), share * count - slack)
        && periods.stream().noneMatch(period -> foretells(values, from, (int) Math.round(period)));
  }

  private static boolean foretells(double[] values, int from, int lag) {
    int either = 0;
    int both = 0;
    for (int t = from + lag; t < values.length; t++) {
      either += (values[t] > 0 ? 1 : 0) + (values[t - lag] > 0 ? 1 : 0);
      both += values[t] > 0 && values[t - lag] > 0 ? 2 : 0;
    }
    // Where zeros are few, most sales follow a sale by luck.
    double luck = either / (2.0 * (values.length - from - lag));
    return both >= 2 * LEAST && both >= Math.max(FORETOLD, luck + (1 - luck) / 3) * either;
  }
}
