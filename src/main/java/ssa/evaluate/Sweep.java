package ssa.evaluate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.core.Limits;
import ssa.core.Progress;
import ssa.core.Vectors;
import ssa.core.Workers;
import ssa.data.Gaps;
import ssa.data.Series;
import ssa.fit.Grids;
import ssa.fit.Plan;
import ssa.forecast.Variant;
import ssa.members.Grid;
import ssa.members.Groups;
import ssa.members.Refits;
import ssa.prepare.History;
import ssa.select.ModelOption;
import ssa.select.Selection;
import ssa.select.Settings;
import ssa.select.WindowRule;
import ssa.variants.Method;

/**
 * The errors of every window, prefix grouping and variant over rolling origins, each a textbook
 * model refitted at every origin. One decomposition serves all the ranks and variants of a window.
 */
public final class Sweep {
  /** Prefixes up to this rank are tried unless {@code -ranks} names others. */
  static final int RANKS = 100;

  /** Origins are worked through in batches, which bounds the forecasts held in memory. */
  private static final int BATCH = 64;

  private final Series series;
  private final Settings settings;

  private final Origins origins;
  private final Plan plan;
  private final List<WindowRule> windows;

  private final Scale scale;
  private final boolean complete;
  private final Map<WindowRule, int[]> lengths = new LinkedHashMap<>();
  private final Map<Integer, double[]> fills = new java.util.concurrent.ConcurrentSkipListMap<>();
  private final List<Cell> cells = new ArrayList<>();
  private Stages stages = new Stages(Progress.SILENT, 0);

  /** One model and its errors, which are NaN if it could not be fitted at some origin. */
  public record Cell(WindowRule window, int rank, Variant variant, StepErrors errors) {}

  /** A sweep that is yet to be {@link #fill filled}. */
  Sweep(
      Series whole,
      Settings settings,
      List<WindowRule> windows,
      int horizon,
      int count,
      int every) {
    this.series = whole.trimmed();
    this.origins = Origins.last(series, count, horizon, every);
    this.complete = Vectors.finite(series.values());
    this.settings = settings.withSelection(Selection.BEST);
    Plan early = Plan.of(this.settings.recipe(), series.head(origins.first()), List.of());
    // Periods come from before the first origin. A series without gaps needs only one history.
    this.plan = complete ? early.alone(series.values()) : early;
    this.windows =
        windows.isEmpty()
            ? IntStream.of(Grids.textbookWindows(plan.periods(), origins.first()))
                .mapToObj(WindowRule::length)
                .toList()
            : windows;
    this.scale = Scale.of(series.values(), origins.first(), plan.periods().lag());
  }

  /**
   * Runs a sweep over the last origins.
   *
   * @param settings ranks, variants and any named extra steps; their window and grouping are
   *     ignored
   * @param windows single lengths or rules, which are applied afresh at each origin; none for a few
   *     that suit the period
   */
  public static Sweep run(
      Series series,
      Settings settings,
      List<WindowRule> windows,
      int horizon,
      int origins,
      Progress progress) {
    Sweep sweep = new Sweep(series, settings, windows, horizon, origins, 1);
    Stages stages = new Stages(progress, sweep.parts());
    sweep.fill(stages);
    stages.finish();
    return sweep;
  }

  /**
   * Whether a model option has any effect on a sweep's models, beside their window and grouping.
   */
  @Internal
  public static boolean uses(ModelOption option) {
    return !Set.of(
            ModelOption.WINDOW,
            ModelOption.GROUPING,
            ModelOption.SELECT,
            ModelOption.MULTIVARIATE,
            ModelOption.LEVEL,
            ModelOption.QUANTILES,
            ModelOption.BOUNDS,
            ModelOption.OVERLAY,
            ModelOption.HOLIDAYS,
            ModelOption.EVENTS)
        .contains(option);
  }

  /** The origins of all windows. */
  long parts() {
    return (long) windows.size() * origins.count();
  }

  /** Measures every model. Each later measurement is one more of the stages. */
  void fill(Stages counted) {
    stages = counted;
    windows.forEach(this::addCells);
  }

  Stages stages() {
    return stages;
  }

  private void addCells(WindowRule window) {
    List<Integer> own =
        Workers.map(origins.count(), settings.threads(), i -> length(window, origins.at(i)));
    lengths.put(window, own.stream().mapToInt(Integer::intValue).toArray());
    int shortest = shortest(window);
    IntStream usual = IntStream.rangeClosed(1, Math.min(RANKS, origins.first() - shortest + 1));
    int[] ranks = plan.recipe().search().ranks(shortest, usual);
    List<Variant> variants =
        plan.recipe().search().methods(Method.VECTOR, Method.RECURRENT).stream()
            .map(Variant::of)
            .toList();
    if (ranks.length == 0) {
      return;
    }
    Iterator<StepErrors> errors =
        measure(window, Groups.prefixes(ranks), variants, origins.count()).iterator();
    for (int rank : ranks) {
      variants.forEach(variant -> cells.add(new Cell(window, rank, variant, errors.next())));
    }
  }

  private int length(WindowRule window, int origin) {
    double[] known = complete ? plan.history().head(origin) : filled(origin);
    return window.lengths(known, plan.periods().longest())[0];
  }

  /**
   * The errors of each group with each variant, on {@code sample} origins spread evenly over all.
   */
  List<StepErrors> measure(WindowRule window, Groups groups, List<Variant> variants, int sample) {
    int[] own = lengths(window);
    List<Method> methods = variants.stream().map(Variant::method).toList();
    IntFunction<Grid> grid = length -> plan.textbook(length, groups, methods);
    Map<Integer, Refits> shared = new ConcurrentHashMap<>();
    Function<Integer, Refits> refits =
        length -> new Refits(plan.history(), grid.apply(length), origins.horizon());
    IntFunction<List<double[]>> forecasts =
        i ->
            complete
                ? shared.computeIfAbsent(own[i], refits).at(origins.at(i))
                : afterGaps(origins.at(i), grid.apply(own[i]));
    List<StepErrors> errors =
        Stream.generate(() -> new StepErrors(scale, origins.horizon()))
            .limit((long) groups.count() * variants.size())
            .toList();
    int[] picked = spread(sample);
    Progress progress = stages.next(sample);
    for (int from = 0; from < sample; from += BATCH) {
      int done = from;
      List<List<double[]>> batch =
          Workers.map(
              Math.min(BATCH, sample - from),
              settings.threads(),
              (count, total) -> progress.update(done + count, sample),
              k -> forecasts.apply(picked[done + k]));
      for (int k = 0; k < batch.size(); k++) {
        for (int cell = 0; cell < errors.size(); cell++) {
          errors
              .get(cell)
              .add(series, origins.at(picked[from + k]), floored(batch.get(k).get(cell)));
        }
      }
    }
    return errors;
  }

  /** The errors of a model that is fitted afresh at each of those origins. */
  StepErrors measure(Settings model, int sample) {
    int[] picked = IntStream.of(spread(sample)).map(origins::at).toArray();
    List<double[]> forecasts =
        Workers.map(
            sample,
            settings.threads(),
            stages.next(sample),
            k -> {
              Series known = series.head(picked[k]);
              return model.fit(known).forecast(known, origins.horizon()).values();
            });
    StepErrors errors = new StepErrors(scale, origins.horizon());
    IntStream.range(0, sample).forEach(k -> errors.add(series, picked[k], forecasts.get(k)));
    return errors;
  }

  private int[] spread(int sample) {
    return IntStream.range(0, sample)
        .map(k -> (int) ((2L * k + 1) * origins.count() / (2L * sample)))
        .toArray();
  }

  private double[] floored(double[] forecast) {
    return plan.floor() == 0
        ? DoubleStream.of(forecast).map(value -> Math.max(0, value)).toArray()
        : forecast;
  }

  /** The values before an origin, with their gaps filled from those values alone. */
  private double[] filled(int origin) {
    Function<Integer, double[]> fill = known -> Gaps.fill(series.head(known)).values();
    return (long) origins.count() * series.size() > Limits.LENGTH
        ? fill.apply(origin)
        : fills.computeIfAbsent(origin, fill);
  }

  private List<double[]> afterGaps(int origin, Grid grid) {
    History history = new History(filled(origin));
    int unobserved = origin - history.size();
    Refits refits = new Refits(history, grid, unobserved + origins.horizon());
    return refits.at(history.size()).stream()
        .map(forecast -> DoubleStream.of(forecast).skip(unobserved).toArray())
        .toList();
  }

  /** Every model, by window, then rank, then variant. */
  public List<Cell> cells() {
    return List.copyOf(cells);
  }

  /** The model with the least overall value of a metric, among those that pass a test. */
  public Optional<Cell> best(Metric metric, Predicate<Cell> among) {
    return cells.stream()
        .filter(among)
        .filter(cell -> Double.isFinite(cell.errors.overall(metric)))
        .min(Comparator.comparingDouble(cell -> cell.errors.overall(metric)));
  }

  /** The series, without missing values at its ends. */
  public Series series() {
    return series;
  }

  /** The origins that were tried. */
  public Origins origins() {
    return origins;
  }

  /** The windows that were tried. */
  public List<WindowRule> windows() {
    return List.copyOf(windows);
  }

  /** A window's length at each origin. */
  public int[] lengths(WindowRule window) {
    return lengths.getOrDefault(window, new int[0]).clone();
  }

  int shortest(WindowRule window) {
    return IntStream.of(lengths(window)).min().orElseThrow();
  }

  Settings settings() {
    return settings;
  }

  Plan plan() {
    return plan;
  }

  /** What the scaled metrics divide by. */
  public Scale scale() {
    return scale;
  }
}
