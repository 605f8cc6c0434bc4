package ssa.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import ssa.core.Ingredient;
import ssa.core.Internal;
import ssa.core.Limits;
import ssa.core.SsaException;
import ssa.core.Stats;
import ssa.core.Tuned;
import ssa.forecast.Detrend;
import ssa.members.Embedding;
import ssa.members.Family;
import ssa.members.Grid;
import ssa.members.Groups;
import ssa.prepare.History;
import ssa.prepare.Logarithm;
import ssa.prepare.Periods;
import ssa.prepare.Preparations;
import ssa.prepare.SeasonalMeans;
import ssa.prepare.Trend;
import ssa.variants.Method;

/** The windows, ranks and preparations of the SSA models that are tried when they are left open. */
@Internal
public final class Grids {
  /** Every rank up to a year's harmonics; above, neighbouring ranks forecast nearly alike. */
  private static final int[] RANK_LADDER = {
    1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 14, 17, 21, 27, 33, 41, 51, 63
  };

  /**
   * Beside the other members, these ranks do as well as all: up to a year of months, and beyond.
   */
  private static final int[] FEW_RANKS = {1, 2, 4, 7};

  private static final int[] FEWER_RANKS = {1, 3, 8};

  /** Basis and trend are fitted to at most this many values, or to {@link #PERIODS_KEPT}. */
  private static final int MEMORY = 4000;

  private static final int PERIODS_KEPT = 50;

  /** Every weighted member refits a third of the series, three times over. */
  private static final int MOST_WEIGHTED_VALUES = 1000;

  /** Up to this period, as for months, a dozen components hold the whole season. */
  static final int SHORT_PERIOD = 12;

  /** Up to this length, 25 years of months, the windows of whole periods earn their cost. */
  private static final int SHORT_SERIES = 300;

  /** A longer window would take minutes to decompose. */
  private static final int LONGEST_WINDOW = 25_000;

  /**
   * The longest windows of a search for the nearest model: without regard to a period, and with.
   */
  private static final int LADDER_TOP = 130;

  private static final int LONGEST_NEAREST = 5000;

  private Grids() {}

  /**
   * The windows of a search for one textbook model whose first origin knows {@code length} values.
   */
  public static int[] textbookWindows(Periods periods, int length) {
    double period = periods.longest();
    DoubleStream wanted =
        period > 1
            ? DoubleStream.of(4 * period / 3, 2 * period, 3 * period, 4 * period)
            : DoubleStream.of(1 / 16.0, 1 / 8.0, 1 / 4.0, 1 / 2.0)
                .map(share -> share * Math.min(length, 1000));
    return distinct(wanted, length / 2);
  }

  /** Whether a series and its seasons are so short that many windows can be decomposed. */
  static boolean isCheap(Plan plan) {
    return plan.history().size() <= SHORT_SERIES && plan.periods().longest() <= SHORT_PERIOD;
  }

  /**
   * The windows of a search for the nearest model: some multiples of each period, and a ladder of
   * short ones, which has fewer rungs where a decomposition costs more.
   */
  static int[] nearestWindows(Plan plan) {
    int length = plan.history().size();
    double shortest = plan.periods().shortest();
    boolean seasonal = shortest > 1 && shortest <= LADDER_TOP && !isCheap(plan);
    double ratio = isCheap(plan) ? 1.3 : seasonal ? 4 : 2;
    double top = seasonal ? shortest : LADDER_TOP;
    DoubleStream.Builder wanted = DoubleStream.builder();
    DoubleStream.iterate(2, w -> w <= top, w -> Math.max(w + 1, w * ratio)).forEach(wanted);
    for (double period : plan.periods().lengths()) {
      wanted.add(period + 1).add(2 * period);
      if (period == plan.periods().longest() && period <= LADDER_TOP) {
        wanted.add(4 * period);
      }
      if (period <= SHORT_PERIOD) {
        wanted.add(3 * period).add(6 * period);
      }
    }
    return distinct(wanted.build(), Math.min(length / 2, LONGEST_NEAREST));
  }

  /**
   * The families of an ensemble of SSA models alone; {@code given} holds the windows of {@code
   * -window}, if it is set.
   */
  static List<Family> all(Plan plan, int[] given) {
    int length = plan.history().size();
    if (plan.recipe().search().methods().contains(Method.WEIGHTED)
        && length > MOST_WEIGHTED_VALUES) {
      throw SsaException.of(
          "An ensemble of weighted forecasts takes at most %d values, not %d; pin -window and"
              + " -grouping, or use another variant.",
          MOST_WEIGHTED_VALUES, length);
    }
    int[] windows = given.length > 0 ? given : windows(plan);
    double wanted =
        Math.max(PERIODS_KEPT * plan.periods().longest(), 4.0 * windows[windows.length - 1]);
    int memory = (int) Math.min(Limits.LENGTH, Math.max(MEMORY, wanted));
    List<Family> families = new ArrayList<>(grids(plan, windows, memory, scale -> scale));
    families.addAll(centred(plan, 2, 3, 4, 6, plan.periods().lag() + 1));
    return families;
  }

  /**
   * The families that stand beside the other members. Conditional members do better at less cost
   * once a series is long, or its season is; then at most one short window, for the trend, is left.
   */
  static List<Family> besideOthers(Plan plan) {
    List<Family> families = new ArrayList<>();
    if (isCheap(plan) && Ingredient.SSA_SHORT_SERIES.isOn()) {
      families.addAll(grids(plan, windows(plan), MEMORY, scale -> scale));
    }
    List<Family> centred = isCheap(plan) ? centred(plan, 2, 4, 6) : centred(plan, 4);
    if (!centred.isEmpty() && Ingredient.SSA_DESEASONED.isOn()) {
      families.addAll(centred);
    }

    return families;
  }

  /**
   * A sharp season uses up a dozen components, each estimated with noise. With its means taken out,
   * short windows are enough for the rest.
   */
  private static List<Family> centred(Plan plan, int... wanted) {
    int season = plan.periods().lag();
    boolean open =
        plan.recipe().search().isOpen() && plan.recipe().steps().detrend() == Detrend.AUTO;
    if (!open || season == 1 || season > SHORT_PERIOD || season != plan.periods().shortest()) {
      return List.of();
    }
    SeasonalMeans means = new SeasonalMeans(season, Tuned.CENTRED_PERIODS.count() * season);
    int[] windows = IntStream.of(wanted).distinct().toArray();
    return grids(plan, windows, means.memory(), scale -> scale.then(means));
  }

  /** A family for each window, scale and trend; {@code between} adds what comes between those. */
  private static List<Family> grids(
      Plan plan, int[] windows, int memory, UnaryOperator<Preparations> between) {
    Recipe.Steps steps = plan.recipe().steps();
    Recipe.Search search = plan.recipe().search();
    boolean stabilize = steps.stabilize().orElse(true);
    List<Detrend> detrends =
        steps.detrend() == Detrend.AUTO
            ? List.of(Detrend.MEAN, Detrend.LINEAR, Detrend.DIFFERENCE)
            : List.of(steps.detrend());
    List<Family> families = new ArrayList<>();
    History history = plan.history();
    // Zeros, as in rainfall and counts, get an offset that scales with the units.
    double offset =
        history.least(history.size()) == 0 ? Stats.mean(history.head(history.size() / 2)) : 0;
    boolean thin = plan.recipe().takesEveryMember();
    for (Preparations scale : scales(plan, offset)) {
      for (Detrend detrend : detrends) {
        if (thin
            && detrend == Detrend.MEAN
            && !scale.steps().isEmpty()
            && plan.periods().longest() > 1) {
          // The folded members already stand for a season without a trend.
          continue;
        }
        Preparations preparations = detrended(between.apply(scale), detrend, memory, stabilize);
        Grid.Finish finish =
            new Grid.Finish(stabilize, steps.residual().orElse(detrend != Detrend.DIFFERENCE));
        for (int window : windows) {
          Embedding embedding = new Embedding(preparations, window, memory, search.kind());
          Groups groups =
              plan.groups(
                  search.ranks(
                      window,
                      thin
                          ? IntStream.of(window > SHORT_PERIOD ? FEWER_RANKS : FEW_RANKS)
                          : ranks(plan.periods(), window)));
          if (groups.count() > 0 && embedding.fits(plan.history(), plan.history().size())) {
            Grid grid = new Grid(embedding, groups, search.methods(Method.VECTOR), finish);
            families.add(new Family(grid.cells(), 1));
          }
        }
      }
    }
    return families;
  }

  /** The scales that {@code -transform} leaves open; {@code offset} is added before a logarithm. */
  static List<Preparations> scales(Plan plan, double offset) {
    Preparations logarithms = Preparations.NONE.then(new Logarithm(offset));
    return switch (plan.recipe().steps().transform()) {
      case NONE -> List.of(Preparations.NONE);
      case LOG -> List.of(logarithms);
      // Logarithms that keep their level would make the forecast depend on the units.
      // And they would lose the mean of a rate.
      case AUTO ->
          plan.recipe().steps().detrend() == Detrend.NONE
                  || plan.cleaning().features().zeros().sparse()
              ? List.of(Preparations.NONE)
              : List.of(Preparations.NONE, logarithms);
    };
  }

  /** Some preparations and then a trend, if one is named. */
  static Preparations detrended(Preparations first, Detrend detrend, int memory, boolean damped) {
    double damping = damped ? Tuned.SLOPE_DAMPING.get() : 0;
    return switch (detrend) {
      case AUTO, NONE -> first;
      case MEAN -> first.then(new Trend(Trend.Removal.MEAN, memory, damping));
      case LINEAR -> first.then(new Trend(Trend.Removal.LINEAR, memory, damping));
      case DIFFERENCE -> first.then(new Trend(Trend.Removal.DIFFERENCE, memory, damping));
    };
  }

  private static int[] windows(Plan plan) {
    int length = plan.history().size();
    DoubleStream.Builder wanted = DoubleStream.builder();
    if (plan.periods().lengths().isEmpty()) {
      DoubleStream.of(2, 3, 4, 6, 16, 48, 144)
          .filter(w -> w <= 6 || 4 * w <= length)
          .forEach(wanted);
    }
    for (double period : plan.periods().lengths()) {
      if (period <= 7) {
        // For the many series that hardly show their quarters or weekdays.
        wanted.add(2);
      }
      DoubleStream.of(period <= SHORT_PERIOD ? period / 2 + 1 : period + 1, period + 1, 2 * period)
          .forEach(wanted);
      if (period < SHORT_PERIOD || !plan.recipe().takesEveryMember()) {
        // Beside the other members, three years of months add nothing but time and size.
        wanted.add(3 * period);
      }
    }
    return distinct(wanted.build(), Math.min(length / 2, LONGEST_WINDOW));
  }

  /**
   * A season of a few dozen steps has many harmonics worth keeping; twelve components serve the
   * others.
   */
  private static IntStream ranks(Periods periods, int window) {
    boolean rich = periods.longest() > SHORT_PERIOD && periods.shortest() <= 60 && window <= 400;
    return IntStream.of(RANK_LADDER)
        .filter(rank -> rich ? rank >= Math.min(window / 8, 9) : rank <= 12);
  }

  private static int[] distinct(DoubleStream windows, int longest) {
    return windows
        .mapToInt(w -> (int) Math.max(2, Math.min(longest, Math.round(w))))
        .sorted()
        .distinct()
        .toArray();
  }
}
