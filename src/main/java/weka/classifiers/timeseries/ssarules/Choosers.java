package weka.classifiers.timeseries.ssarules;

import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.core.SsaException;
import ssa.data.Series;
import ssa.forecast.Textbook;
import ssa.rules.GroupingStrategy;
import ssa.rules.OwnRule;
import ssa.rules.Rule;
import ssa.rules.WindowSelector;
import ssa.select.ModelOption;
import ssa.select.Settings;

/** Turns the objects of the choosers into settings, and back. */
@Internal
public final class Choosers {
  private Choosers() {}

  /** The object for {@code -window}. */
  public static WindowSelector window(Settings settings) {
    Stream<BuiltInRule> named =
        Stream.of(
            new AutomaticWindow(),
            new AcfWindow(),
            new AcfBandWindow(),
            new LogLowWindow(),
            new LogHighWindow(),
            new HalfWindow(),
            new PeriodMultipleWindow(),
            new MdlWindow());
    return rule(WindowSelector.class, settings, ModelOption.WINDOW, named, new FixedWindow());
  }

  /** The object for {@code -grouping}. */
  public static GroupingStrategy grouping(Settings settings) {
    return rule(
        GroupingStrategy.class, settings, ModelOption.GROUPING, groupings(), new FixedGrouping());
  }

  private static Stream<BuiltInRule> groupings() {
    return Stream.of(
        new AutomaticGrouping(),
        new WcorGrouping(),
        new PgramGrouping(),
        new MdlGrouping(),
        new LocalSearchGrouping());
  }

  private static <T extends Rule> T rule(
      Class<T> kind,
      Settings settings,
      ModelOption option,
      Stream<BuiltInRule> named,
      BuiltInRule fixed) {
    BuiltInRule rule = named.filter(one -> one.matches(settings)).findFirst().orElse(fixed);
    rule.read(settings);
    try {
      return OwnRule.isNamed(settings.get(option))
          ? new OwnRule(settings.get(option)).create(kind)
          : kind.cast(rule);
    } catch (SsaException absent) {
      // A saved model opens without its rule, whose name then stands as a fixed value.
      return kind.cast(rule);
    }
  }

  /** Some settings with a window rule. */
  public static Settings withWindow(Settings settings, WindowSelector rule) {
    return with(settings, ModelOption.WINDOW, rule);
  }

  /** Some settings with a grouping rule and its options, and without those of the rule before. */
  public static Settings withGrouping(Settings settings, GroupingStrategy rule) {
    Settings bare =
        groupings()
            .filter(one -> one.matches(settings))
            .findFirst()
            .map(fresh -> fresh.writtenTo(settings))
            .orElse(settings);
    return with(bare, ModelOption.GROUPING, rule);
  }

  private static Settings with(Settings settings, ModelOption option, Rule rule) {
    return rule instanceof BuiltInRule ours
        ? ours.writtenTo(settings)
        : settings.with(option, OwnRule.nameOf(rule));
  }

  /** The one model that some settings give for some values. */
  static Textbook nearest(Settings settings, double[] values, double period) {
    return settings
        .withPeriod(period)
        .withLevel(0)
        .oneModel()
        .fit(Series.of(values))
        .textbook()
        .orElseThrow(() -> new SsaException("No textbook model has a recurrence on these values."));
  }
}
