package ssa.select;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.core.Ranges;
import ssa.core.Text;
import ssa.decompose.Kind;
import ssa.fit.Recipe;
import ssa.forecast.Bounds;
import ssa.forecast.Detrend;
import ssa.forecast.Point;
import ssa.forecast.Transform;
import ssa.rules.LocalSearchGrouping;
import ssa.rules.PgramGrouping;
import ssa.rules.WcorGrouping;
import ssa.variants.Method;

/** Turns the text of settings into a typed {@link Recipe}. Nothing below reads options. */
final class Recipes {
  private static final String AUTO = "auto";

  private Recipes() {}

  static Recipe of(Settings settings) {
    boolean oneWindow =
        settings.isSet(ModelOption.WINDOW)
            && Ranges.parse(settings.get(ModelOption.WINDOW)).length <= 1;
    return new Recipe(
        settings.isSet(ModelOption.SELECT) || (oneWindow && settings.isSet(ModelOption.GROUPING)),
        search(settings),
        new Recipe.Steps(
            constant(Transform.class, settings.get(ModelOption.TRANSFORM)),
            constant(Detrend.class, settings.get(ModelOption.DETREND)),
            named(settings, ModelOption.STABILIZE).map(Text.name(Switch.ON)::equals),
            named(settings, ModelOption.RESIDUAL).map(Text.name(Residual.AR)::equals),
            named(settings, ModelOption.NONNEGATIVE).map(Text.name(Switch.ON)::equals),
            !settings.isSet(ModelOption.OUTLIERS)),
        new Recipe.Tuning(
            whole(settings, ModelOption.TUNE_HORIZON),
            whole(settings, ModelOption.TUNE_ORIGINS),
            whole(settings, ModelOption.SEED).orElseThrow()),
        named(settings, ModelOption.PERIOD).map(Recipes::periods),
        settings.isSet(ModelOption.MULTIVARIATE),
        future(settings),
        output(settings),
        settings.threads(),
        settings.toString());
  }

  private static Recipe.Future future(Settings settings) {
    Function<ModelOption, Optional<String>> given =
        option -> Optional.of(settings.get(option)).filter(text -> settings.isSet(option));
    return new Recipe.Future(
        given.apply(ModelOption.OVERLAY),
        given.apply(ModelOption.HOLIDAYS),
        given.apply(ModelOption.EVENTS).map(file -> settings::events),
        List.of());
  }

  private static Recipe.Output output(Settings settings) {
    return new Recipe.Output(
        settings.level(),
        settings.isSet(ModelOption.QUANTILES)
            ? Stream.of(settings.get(ModelOption.QUANTILES).split(","))
                .map(typed -> new Recipe.Quantile("q" + typed, Double.parseDouble(typed)))
                .toList()
            : List.of(),
        settings.isSet(ModelOption.BOUNDS)
            ? OptionText.parseBounds(settings.get(ModelOption.BOUNDS))
            : Bounds.NONE,
        constant(Point.class, settings.get(ModelOption.POINT)));
  }

  private static Recipe.Search search(Settings settings) {
    return new Recipe.Search(
        named(settings, ModelOption.WINDOW)
            .map(name -> new Recipe.Named<>(name, WindowRule.parse(name).method())),
        named(settings, ModelOption.GROUPING)
            .map(name -> new Recipe.Named<>(name, GroupingRule.parse(name).method(settings))),
        IntStream.of(Ranges.parse(settings.get(ModelOption.RANKS))).boxed().toList(),
        methods(settings),
        constant(Kind.class, settings.get(ModelOption.KIND)),
        constant(Selection.class, settings.get(ModelOption.SELECT)) == Selection.NEAREST,
        settings.isSet(ModelOption.MEMBERS));
  }

  private static List<Method> methods(Settings settings) {
    return named(settings, ModelOption.VARIANT).stream()
        .flatMap(list -> Stream.of(list.split(",")))
        .map(name -> constant(Method.class, name))
        .toList();
  }

  private static List<Double> periods(String list) {
    return Stream.of(list.split(",")).map(Double::valueOf).filter(p -> p > 1).sorted().toList();
  }

  static WcorGrouping wcor(Settings settings) {
    return new WcorGrouping(whole(settings, ModelOption.CLUSTERS).orElseThrow());
  }

  static PgramGrouping pgram(Settings settings) {
    return new PgramGrouping(
        named(settings, ModelOption.BANDS).map(OptionText::parseBands),
        Double.parseDouble(settings.get(ModelOption.THRESHOLD)));
  }

  static LocalSearchGrouping localSearch(Settings settings) {
    return new LocalSearchGrouping(
        wcor(settings),
        whole(settings, ModelOption.TUNE_ORIGINS).orElse(1),
        methods(settings).stream().findFirst().orElse(Method.VECTOR));
  }

  /** A whole-number option's value, unless it is left open. */
  static OptionalInt whole(Settings settings, ModelOption option) {
    return named(settings, option).stream().mapToInt(Integer::parseInt).findFirst();
  }

  private static Optional<String> named(Settings settings, ModelOption option) {
    return Optional.of(settings.get(option)).filter(text -> !text.equals(AUTO));
  }

  private static <E extends Enum<E>> E constant(Class<E> type, String name) {
    return Text.constant(type, name).orElseThrow();
  }
}
