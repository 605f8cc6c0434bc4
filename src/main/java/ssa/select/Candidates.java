package ssa.select;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.core.Limits;
import ssa.core.SsaException;
import ssa.core.Stats;
import ssa.forecast.Design;
import ssa.forecast.Detrend;
import ssa.forecast.Grid;
import ssa.forecast.Groups;
import ssa.forecast.Transform;
import ssa.forecast.Variant;

/** The windows, ranks and preparations that are tried when they are left open. */
@Internal
public final class Candidates {
  private static final int[] RANK_LADDER = {
    1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 14, 17, 21, 27, 33, 41, 51, 63
  };

  /** Basis and trend are fitted to at most this many values, or to 50 of the longest period. */
  private static final int MEMORY = 4000;

  /** Every weighted member refits a third of the series, three times over. */
  private static final int MOST_WEIGHTED_VALUES = 1000;

  private static final int SHORT_PERIOD = 12;
  private static final int LONGEST_WINDOW = 25_000;

  /** Seasonal means are taken over this many of the latest periods. */
  private static final int CENTRED_PERIODS = 12;

  private Candidates() {}

  /**
   * The windows of a search for one textbook model whose first origin knows {@code length} values.
   */
  public static int[] textbookWindows(Plan plan, int length) {
    double period = plan.periods().longest();
    DoubleStream wanted =
        period > 1
            ? DoubleStream.of(4 * period / 3, 2 * period, 3 * period, 4 * period)
            : DoubleStream.of(1 / 16.0, 1 / 8.0, 1 / 4.0, 1 / 2.0)
                .map(share -> share * Math.min(length, 1000));
    return distinct(wanted, length / 2);
  }

  /** An ensemble's grids; {@code given} holds the windows of {@code -window}, if it is set. */
  static List<Grid> ensemble(Plan plan, int[] given) {
    Settings settings = plan.settings();
    int length = plan.history().size();
    List<Variant> variants = plan.variants(Variant.VECTOR);
    if (variants.contains(Variant.WEIGHTED) && length > MOST_WEIGHTED_VALUES) {
      throw SsaException.of(
          "An ensemble of weighted forecasts takes at most %d values, not %d; pin -window and"
              + " -grouping, or use another variant.",
          MOST_WEIGHTED_VALUES, length);
    }
    int[] windows = given.length > 0 ? given : windows(plan);
    int memory =
        (int)
            Math.min(
                Limits.LENGTH,
                Math.max(
                    MEMORY,
                    Math.max(50 * plan.periods().longest(), 4.0 * windows[windows.length - 1])));
    boolean stabilize = settings.choice(ModelOption.STABILIZE, Switch.class).orElse(true);
    Residual residual = settings.choice(ModelOption.RESIDUAL, Residual.class);
    // Zeros, as in rainfall and counts, get an offset that scales with the units.
    double offset =
        Stats.min(plan.series().values()) == 0 ? Stats.mean(plan.history().head(length / 2)) : 0;
    List<Shape> shapes =
        new ArrayList<>(
            IntStream.of(windows).mapToObj(window -> new Shape(0, window, memory)).toList());
    shapes.addAll(centred(plan));
    List<Grid> grids = new ArrayList<>();
    for (Shape shape : shapes) {
      int window = shape.window;
      Groups groups = plan.groups(plan.ranks(window, ranks(plan.periods(), window)));

      for (Transform transform :
          open(
              settings.choice(ModelOption.TRANSFORM, Transform.class),
              Transform.NONE,
              Transform.LOG)) {
        for (Detrend detrend :
            open(
                settings.choice(ModelOption.DETREND, Detrend.class),
                Detrend.MEAN,
                Detrend.LINEAR,
                Detrend.DIFFERENCE)) {
          // Logarithms that keep their level would make the forecast depend on the units.
          boolean unitBound =
              transform == Transform.LOG
                  && detrend == Detrend.NONE
                  && !settings.isSet(ModelOption.TRANSFORM);
          Grid grid =
              new Grid(
                  new Design(
                      transform,
                      offset,
                      detrend,
                      shape.season,
                      window,
                      stabilize,
                      residual == Residual.AR
                          || (residual == Residual.AUTO && detrend != Detrend.DIFFERENCE),
                      shape.memory),
                  groups,
                  variants);
          if (!unitBound && grid.size() > 0 && grid.fits(plan.history(), length)) {
            grids.add(grid);
          }
        }
      }
    }
    return grids;
  }

  /** What sets a candidate's decomposition apart, besides its scale and trend. */
  private record Shape(int season, int window, int memory) {}

  /**
   * A sharp season uses up a dozen components, each estimated with noise. With its means taken out,
   * short windows are enough for the rest.
   */
  private static List<Shape> centred(Plan plan) {
    int season = plan.periods().lag();
    boolean open =
        Stream.of(ModelOption.WINDOW, ModelOption.GROUPING, ModelOption.RANKS, ModelOption.DETREND)
            .noneMatch(plan.settings()::isSet);
    return open && season > 1 && season <= SHORT_PERIOD && season == plan.periods().shortest()
        ? IntStream.of(2, 3, 4, 6, season + 1)
            .distinct()
            .mapToObj(window -> new Shape(season, window, CENTRED_PERIODS * season))
            .toList()
        : List.of();
  }

  @SafeVarargs
  private static <E extends Enum<E>> List<E> open(E setting, E... choices) {
    return setting.name().equals("AUTO") ? List.of(choices) : List.of(setting);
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
      DoubleStream.of(
              period <= SHORT_PERIOD ? period / 2 + 1 : period + 1,
              period + 1,
              2 * period,
              3 * period)
          .forEach(wanted);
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
