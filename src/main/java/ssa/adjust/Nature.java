package ssa.adjust;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import ssa.core.Internal;
import ssa.core.Stats;
import ssa.core.Tuned;
import ssa.data.Series;
import ssa.days.Clock;

/**
 * What kind of series some observed values are. It is settled before anything is taken out of them.
 *
 * @param launch the number of zeros before a launch; 0 if the series was there from the start
 * @param ended the number of zeros since it was discontinued; 0 if it lives
 * @param sparse whether most of the latest values are zero and none negative, in no seasonal order
 * @param grain the unit in which a series of small counts moves; 0 for any other
 * @param closures the periods with steps that are closed at the series' end
 * @param closedSeason whether a long run of zeros comes back every year
 * @param total whether they never fall or never rise, as those of a running total
 * @param floor 0 if no value is negative, and else minus infinity
 */
@Internal
public record Nature(
    int launch,
    int ended,
    boolean sparse,
    double grain,
    List<Closure> closures,
    boolean closedSeason,
    boolean total,
    double floor) {
  /** A run of zeros is no accident if chance would make one as long less often than this. */
  private static final double CHANCE = 1e-4;

  /** Where no other value is zero, less is asked. */
  private static final double CHANCE_ALONE = 0.01;

  /** Fewer values than this, zeros or others, show no habit. */
  private static final int LEAST = 3;

  /** A shop may close for a few days, and a machine stand still. */
  private static final int LEAST_DAYS = 7;

  /** Zeros follow the season, as the sun's do, if the season foretells this share of the others. */
  private static final double FORETOLD = 0.8;

  /** A year of weeks, or of shorter steps, has more than this many. */
  private static final int LEAST_YEAR = 50;

  /** Beyond this mean, in grains, whole numbers no longer show in a forecast. */
  private static final int MOST_GRAINS = 50;

  /** Whether most values are zero is judged on the latest ones: two years of days. */
  private static final int RECENT = 730;

  /**
   * Looks at a series without gaps.
   *
   * @param periods those that it has or may have
   * @param whole whether every position is history, even the zeros before a launch
   */
  public static Nature of(Series observed, List<Double> periods, boolean whole) {
    int launch = whole ? 0 : telling(observed.size(), t -> observed.value(t) == 0);
    double[] values = Arrays.copyOfRange(observed.values(), launch, observed.size());
    boolean nonnegative = Stats.min(values) >= 0;
    int run = nonnegative ? telling(values.length, t -> values[values.length - 1 - t] == 0) : 0;
    boolean brief =
        run > 0
            && Clock.of(observed.timeline())
                .filter(clock -> run * clock.stepInDays() < LEAST_DAYS)
                .isPresent();
    boolean closedSeason =
        periods.stream()
            .anyMatch(
                period ->
                    period > LEAST_YEAR
                        && period != Math.rint(period)
                        && closesYearly(values, period));
    double grain = nonnegative ? grain(values) : 0;
    boolean sparse = !closedSeason && isSparse(values, periods, grain);
    boolean closes = Stats.min(values) == 0 && !sparse && (brief || run == 0);
    return new Nature(
        launch,
        brief ? 0 : run,
        sparse,
        grain,
        closes
            ? periods.stream().flatMap(period -> Closure.find(values, period).stream()).toList()
            : List.of(),
        closedSeason,
        Stats.isMonotone(values),
        nonnegative ? 0 : Double.NEGATIVE_INFINITY);
  }

  /** This nature once something else has explained the last zeros. */
  public Nature living() {
    return new Nature(launch, 0, sparse, grain, closures, closedSeason, total, floor);
  }

  /** The least step between values, if all are multiples of it and it is not small beside them. */
  private static double grain(double[] values) {
    double rounding = 1e-9 * Stats.max(values);
    double least = Double.POSITIVE_INFINITY;
    for (int t = 1; t < values.length; t++) {
      double step = Math.abs(values[t] - values[t - 1]);
      least = step > rounding ? Math.min(least, step) : least;
    }
    double grain = least;
    boolean counted =
        Stats.mean(values) < MOST_GRAINS * grain
            && DoubleStream.of(values)
                .allMatch(
                    value -> Math.abs(Math.IEEEremainder(value, grain)) <= MOST_GRAINS * rounding);
    return counted && Stats.max(values) > 2.5 * grain ? grain : 0;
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

  /** Whether the series has a rate rather than a course, so that no value is an outlier. */
  public boolean isRate() {
    return sparse || ended > 0;
  }

  /**
   * The length of the first run of zeros, if it is twice as long as any other, and chance would
   * hardly have kept all the other values out of it.
   */
  private static int telling(int size, IntPredicate zero) {
    int first = 0;
    while (first < size && zero.test(first)) {
      first++;
    }
    int others = 0;
    int longest = 0;
    double chance = 1;
    for (int t = first, run = 0; t < size && first > 0; t++) {
      run = zero.test(t) ? run + 1 : 0;
      longest = Math.max(longest, run);
      if (run == 0) {
        chance *= (double) (size - first - others) / (size - others);
        others++;
      }
    }
    boolean rare = chance < (longest == 0 && others >= LEAST ? CHANCE_ALONE : CHANCE);
    return first >= LEAST && others > 1 && first >= 2 * longest && rare ? first : 0;
  }

  private static boolean isSparse(double[] values, List<Double> periods, double grain) {
    double longest = periods.stream().mapToDouble(Double::doubleValue).max().orElse(1);
    int from = (int) Math.max(0, values.length - Math.max(RECENT, 2 * longest));
    long zeros = Arrays.stream(values, from, values.length).filter(value -> value == 0).count();
    double share = Tuned.SPARSE.get();
    double count = values.length - from;
    // A few small counts show no course, so there the share may fall short by its standard error.
    double slack = grain > 0 ? Math.sqrt(count * share * (1 - share)) : 0;
    return Stats.min(values) >= 0
        && zeros > Math.max(Math.min(1, share * count), share * count - slack)
        && periods.stream().noneMatch(period -> foretells(values, from, (int) Math.round(period)));
  }

  private static boolean foretells(double[] values, int from, int lag) {
    int either = 0;
    int both = 0;
    for (int t = from + lag; t < values.length; t++) {
      either += (values[t] > 0 ? 1 : 0) + (values[t - lag] > 0 ? 1 : 0);
      both += values[t] > 0 && values[t - lag] > 0 ? 2 : 0;
    }
    return both >= 2 * LEAST && both >= FORETOLD * either;
  }
}
