package ssa.select;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.core.Limits;
import ssa.core.Ranges;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.data.Gaps;
import ssa.data.Series;
import ssa.forecast.Design;
import ssa.forecast.Detrend;
import ssa.forecast.Groups;
import ssa.forecast.History;
import ssa.forecast.Transform;
import ssa.forecast.Variant;

/** Settings as they apply to one series: its filled values, its periods, and the open choices. */
@Internal
public record Plan(
    Settings settings, Series series, History history, Periods periods, List<String> companions) {
  /** Fills the series' gaps and finds its periods. */
  public static Plan of(Settings settings, Series series, List<Series> table) {
    Series filled = Gaps.fill(series);

    List<History> others = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (Series other : settings.isSet(ModelOption.MULTIVARIATE) ? table : List.<Series>of()) {
      Series known = other.head(series.observedEnd());
      if (other != series && known.observedEnd() > 0) {
        others.add(new History(Gaps.fill(known).values()));
        names.add(other.name());
      }
    }
    History history = new History(filled.values(), others, !isTextbook(settings));
    return new Plan(settings, filled, history, Periods.of(settings, filled), names);
  }

  private static boolean isTextbook(Settings settings) {
    boolean oneWindow =
        settings.isSet(ModelOption.WINDOW)
            && Ranges.parse(settings.get(ModelOption.WINDOW)).length <= 1;
    return settings.isSet(ModelOption.SELECT)
        || (oneWindow && settings.isSet(ModelOption.GROUPING));
  }

  /** Whether the result is one textbook model, pinned or searched. */
  boolean isTextbook() {
    return isTextbook(settings);
  }

  /** The same series under other settings; the periods stay as they were found. */
  public Plan with(Settings other) {
    return new Plan(other, series, history, periods, companions);
  }

  /** The lengths that {@code -window} gives at an origin; none if it is open. */
  public int[] windows(int origin) {
    return WindowRule.parse(settings.get(ModelOption.WINDOW))
        .lengths(history.head(origin), periods.longest());
  }

  /** The variants that {@code -variant} names, or the given ones if it is open. */
  public List<Variant> variants(Variant... automatic) {
    return settings.isSet(ModelOption.VARIANT)
        ? Stream.of(settings.get(ModelOption.VARIANT).split(","))
            .map(name -> Text.constant(Variant.class, name).orElseThrow())
            .toList()
        : List.of(automatic);
  }

  /**
   * The ranks that {@code -ranks} names, or the given ones if it is open, as far as a window
   * allows.
   */
  public int[] ranks(int window, IntStream automatic) {
    IntStream ranks =
        settings.isSet(ModelOption.RANKS)
            ? IntStream.of(Ranges.parse(settings.get(ModelOption.RANKS)))
            : automatic;
    return ranks.filter(rank -> rank < window).toArray();
  }

  /** The one group of {@code -grouping}, or the prefixes of the given ranks if it is open. */
  public Groups groups(int[] ranks) {
    if (!settings.isSet(ModelOption.GROUPING)) {
      return Groups.prefixes(ranks);
    }
    GroupingMethod rule = GroupingRule.parse(settings.get(ModelOption.GROUPING)).method();
    return new Groups(
        1, rule::components, decomposition -> List.of(rule.choose(decomposition, this)));
  }

  /** A textbook model's design: the five extra steps are off unless named. */
  public Design textbook(int window) {
    Transform transform = settings.choice(ModelOption.TRANSFORM, Transform.class);
    Detrend detrend = settings.choice(ModelOption.DETREND, Detrend.class);
    return new Design(
        transform == Transform.AUTO ? Transform.NONE : transform,
        0,
        detrend == Detrend.AUTO ? Detrend.NONE : detrend,
        0,
        window,
        settings.choice(ModelOption.STABILIZE, Switch.class).orElse(false),
        settings.choice(ModelOption.RESIDUAL, Residual.class) == Residual.AR,
        Limits.LENGTH);
  }

  /** Whether forecasts are cut at zero. */
  public boolean nonnegative() {
    return settings
        .choice(ModelOption.NONNEGATIVE, Switch.class)
        .orElse(
            !settings.isSet(ModelOption.NONNEGATIVE)
                && !isTextbook()
                && Stats.min(series.values()) >= 0);
  }

  /**
   * The steps of retrospective forecasts. It does not follow the horizon that is asked for later,
   * so that every door fits the same model: 6 to 30 with no season, two short seasons, 18 months,
   * 30 days.
   */
  public int tuneHorizon() {
    double period = periods.shortest();
    double usual =
        period == 1
            ? Math.max(6, Math.min(30, history.size() * 0.01))
            : period > 100 ? 30 : period == 12 ? 18 : Math.min(48, 2 * period);
    return settings.integer(
        ModelOption.TUNE_HORIZON, Math.max(1, Math.min((int) usual, history.size() / 3)));
  }
}
