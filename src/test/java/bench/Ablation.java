package bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.core.Ingredient;
import ssa.core.Options;
import ssa.core.SsaException;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.core.Workers;
import ssa.evaluate.Metric;
import ssa.select.Settings;

/**
 * Turns each {@link Ingredient} of the default off in turn, and scores what is left on a sample of
 * the field tasks, on the competitions and on the cases. Only the series that asked for the
 * ingredient are fitted again.
 */
final class Ablation {
  /** A task's sample holds about this many values, and at least so many forecasts. */
  private static final int VALUES = 60_000;

  private static final int FEWEST = 7;
  private static final int MOST = 400;
  private static final List<String> COLLECTIONS =
      List.of("m3-monthly", "m3-quarterly", "m3-yearly", "m3-other", "m4-hourly");

  /** What the thread's current fit has asked for. */
  private static final ThreadLocal<Set<Ingredient>> ASKED =
      ThreadLocal.withInitial(() -> EnumSet.noneOf(Ingredient.class));

  /** Some work, its result with every ingredient, and the ingredients that it asked for. */
  private record Baseline<T>(Supplier<T> work, T result, Set<Ingredient> asked) {}

  private final Map<FieldTask, List<Baseline<Field.Tally>>> tasks = new LinkedHashMap<>();
  private final List<List<Baseline<Double>>> collections = new ArrayList<>();
  private final Map<Cases.Case, Baseline<Boolean>> cases = new LinkedHashMap<>();
  private final List<String> families;
  private volatile Set<Ingredient> off = Set.of();

  private Ablation(Path data, Path caseFolder) throws Exception {
    // The product has no way to turn an ingredient off.
    java.lang.reflect.Field enabled = Ingredient.class.getDeclaredField("enabled");
    enabled.setAccessible(true);
    enabled.set(
        null,
        (Predicate<Ingredient>)
            one -> {
              ASKED.get().add(one);
              return !off.contains(one);
            });
    Settings settings = Settings.parse("-threads 1 -point median");
    for (FieldTask task : FieldTask.all(data.resolve("field"))) {
      List<FieldTask.Window> windows = task.windows();
      int count = Math.max(FEWEST, Math.min(MOST, VALUES / windows.get(0).origin()));
      tasks.put(
          task, baselines(sample(windows, count), window -> Field.tally(task, window, settings)));
    }
    families = tasks.keySet().stream().map(FieldTask::family).distinct().sorted().toList();
    for (String name : COLLECTIONS) {
      List<Data.Competitor> all = Data.collection(data.resolve("collections/" + name + ".tsv"));
      boolean hourly = name.equals("m4-hourly");
      collections.add(
          baselines(
              sample(all, hourly ? MOST / 4 : 2 * MOST),
              one -> mase(one, hourly ? "24,168" : "" + one.period())));
    }
    List<Cases.Case> all = Cases.all(caseFolder);
    List<Baseline<Boolean>> results = baselines(all, Cases::passes);
    IntStream.range(0, all.size()).forEach(i -> cases.put(all.get(i), results.get(i)));
  }

  /**
   * Each word is a row of the table: ingredients to turn off and values of constants, joined by
   * plus signs, such as {@code drifts+TRIM=0.25}. Without words each ingredient has a row.
   */
  static void run(Path data, List<String> words) throws Exception {
    Path caseFolder = Options.take(words, "cases").map(Path::of).orElse(data.resolve("../cases"));
    List<String> rows =
        words.isEmpty() ? Stream.of(Ingredient.values()).map(Text::name).toList() : words;
    // A misspelt name is refused before the work begins.
    rows.forEach(Ablation::ingredients);
    Ablation ablation = new Ablation(data, caseFolder);
    Bench.table(
        "Change in the error, in percent",
        "Without",
        "MASE, half A",
        "MASE, half B",
        "WQL, half A",
        "WQL, half B",
        "Worst family",
        "M3",
        "M4 hourly",
        "Cases that fail");
    ablation.row("nothing", Set.of(), false);
    for (String row : rows) {
      List<String> constants = Stream.of(row.split("\\+")).filter(w -> w.contains("=")).toList();
      Variations.quietly(
          constants, () -> ablation.row(row, ingredients(row), !constants.isEmpty()));
    }
  }

  private static Set<Ingredient> ingredients(String row) {
    return Stream.of(row.split("\\+"))
        .filter(word -> !word.contains("="))
        .map(
            word ->
                Text.constant(Ingredient.class, word)
                    .orElseThrow(
                        () ->
                            SsaException.of(
                                "No ingredient is called %s; use one of %s.",
                                word, Text.join(", ", List.of(Ingredient.values()), Text::name))))
        .collect(Collectors.toSet());
  }

  /** Half A is every other family in alphabetical order, from the first. */
  private void row(String name, Set<Ingredient> without, boolean refitAll) {
    off = without;
    double[] mase = new double[families.size()];
    double[] wql = new double[families.size()];
    tasks.forEach(
        (task, all) -> {
          Field.Score before = Field.score(task, all.stream().map(Baseline::result).toList());
          Field.Score after = Field.score(task, results(all, refitAll));
          long count =
              tasks.keySet().stream().filter(t -> t.family().equals(task.family())).count();
          int family = families.indexOf(task.family());
          mase[family] += Math.log(after.mase() / before.mase()) / count;
          wql[family] += before.wql() > 0 ? Math.log(after.wql() / before.wql()) / count : 0;
        });
    double[] competitions = new double[collections.size()];
    for (int c = 0; c < competitions.length; c++) {
      List<Baseline<Double>> all = collections.get(c);
      competitions[c] =
          Math.log(
              results(all, refitAll).stream().mapToDouble(one -> one).sum()
                  / all.stream().mapToDouble(Baseline::result).sum());
    }
    List<Cases.Case> all = List.copyOf(cases.keySet());
    List<Boolean> passed = results(List.copyOf(cases.values()), refitAll);
    int worst =
        Collections.max(
            IntStream.range(0, mase.length).boxed().toList(), Comparator.comparing(f -> mase[f]));
    Bench.row(
        "`" + name + "`",
        List.of(half(mase, 0), half(mase, 1), half(wql, 0), half(wql, 1)),
        mase[worst] > 0.005 ? families.get(worst) + " " + percent(mase[worst]) : "",
        percent(Stats.mean(Arrays.copyOf(competitions, competitions.length - 1))),
        percent(competitions[competitions.length - 1]),
        IntStream.range(0, all.size())
            .filter(i -> !passed.get(i))
            .mapToObj(i -> all.get(i).name())
            .collect(Collectors.joining(", ")));
  }

  private static String half(double[] logRatios, int first) {
    return percent(
        IntStream.iterate(first, f -> f < logRatios.length, f -> f + 2)
            .mapToDouble(f -> logRatios[f])
            .average()
            .orElse(0));
  }

  private static String percent(double logRatio) {
    return logRatio == 0 ? "0" : Text.format("%+.2f", 100 * Math.expm1(logRatio));
  }

  private <T> List<T> results(List<Baseline<T>> all, boolean refitAll) {
    return Workers.map(
        all.size(),
        0,
        i ->
            refitAll || !Collections.disjoint(off, all.get(i).asked)
                ? all.get(i).work.get()
                : all.get(i).result);
  }

  private static <S, T> List<Baseline<T>> baselines(List<S> inputs, Function<S, T> work) {
    return Workers.map(
        inputs.size(),
        0,
        i -> {
          ASKED.get().clear();
          T result = work.apply(inputs.get(i));
          return new Baseline<>(() -> work.apply(inputs.get(i)), result, Set.copyOf(ASKED.get()));
        });
  }

  private static <T> List<T> sample(List<T> all, int count) {
    List<T> shuffled = new ArrayList<>(all);
    Collections.shuffle(shuffled, new Random(1));
    return List.copyOf(shuffled.subList(0, Math.min(count, all.size())));
  }

  private static double mase(Data.Competitor one, String periods) {
    Settings settings = Settings.parse("-threads 1 -period " + periods);
    return Accuracy.test("ssa", settings, one.whole(), one.horizon(), 1)
        .errors()
        .overall(Metric.MASE);
  }
}
