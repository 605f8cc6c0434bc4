package ssa.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.core.Limits;
import ssa.core.Note;
import ssa.core.Ranges;
import ssa.core.SsaException;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.data.Notes;
import ssa.data.Series;
import ssa.decompose.Components;
import ssa.decompose.Decomposition;
import ssa.decompose.Kind;
import ssa.decompose.Periodogram;
import ssa.fit.Plan;
import ssa.members.Embedding;
import ssa.members.Groups;
import ssa.members.Origin;
import ssa.refine.Refined;
import ssa.refine.Refinement;

/**
 * A series split into groups of components and a residual, which add up to it. Immutable.
 *
 * @param series the series as it was split: trimmed, with its gaps filled
 * @param significance the test of the components against red noise, if one was made
 * @param notes what the report says about a refinement
 * @param warnings that the kind or the refinement does not suit the series, as the report has them
 */
public record Parts(
    Series series,
    Decomposition decomposition,
    List<Part> parts,
    Optional<Significance> significance,
    List<String> notes,
    @Internal List<Note> warnings) {
  private static final int COMPONENTS = 30;
  private static final int PERIODS_IN_WINDOW = 10;
  private static final int LONGEST_FREE_WINDOW = 2000;

  /** Takes the warnings too. */
  @Internal
  public Parts {}

  /** Parts without warnings. */
  public Parts(
      Series series,
      Decomposition decomposition,
      List<Part> parts,
      Optional<Significance> significance,
      List<String> notes) {
    this(series, decomposition, parts, significance, notes, List.of());
  }

  /** Parts that were neither tested nor refined. */
  public Parts(Series series, Decomposition decomposition, List<Part> parts) {
    this(series, decomposition, parts, Optional.empty(), List.of());
  }

  /**
   * Decomposes and groups a series. Of the settings, the window, kind, grouping, period, seed and
   * multivariate options count; a grouping gives one part, "signal".
   *
   * @param groups the parts, named "group1" and so on; none to find them automatically
   * @param table the other series, for {@code -multivariate}
   */
  public static Parts of(
      Series series, Settings settings, List<Components> groups, List<Series> table) {
    return of(series, settings, groups, table, Refinement.NONE, 0);
  }

  /**
   * As {@link #of(Series, Settings, List, List)}, and then refines the components of the parts.
   *
   * @param iterations the most that the refinement makes; 0 for its own limit
   */
  public static Parts of(
      Series series,
      Settings settings,
      List<Components> groups,
      List<Series> table,
      Refinement refinement,
      int iterations) {
    if (refinement != Refinement.NONE && settings.isSet(ModelOption.MULTIVARIATE)) {
      throw new SsaException("-refine works on one series at a time; drop it or -multivariate.");
    }
    Plan plan = Plan.of(settings.recipe(), series, table);
    int length = plan.history().size();
    Decomposition.checkWindow(2, length);
    int[] windows = plan.windows();
    if (windows.length > 1) {
      throw SsaException.of(
          "A decomposition has one window, not %s; give one length or a rule.",
          Ranges.format(windows));
    }
    int window = windows.length == 1 ? windows[0] : window(length, plan.periods().longest());
    boolean byRule = groups.isEmpty() && settings.isSet(ModelOption.GROUPING);
    Groups wanted = byRule ? plan.groups() : Groups.of(groups);
    int count =
        Math.max(
            wanted.components().applyAsInt(window),
            (int) Math.min(COMPONENTS, Limits.BASIS / 4 / window));
    Decomposition decomposition =
        Embedding.textbook(window, plan.recipe().search().kind())
            .decompose(new Origin(plan.history(), length), count);
    Map<String, Components> named = new LinkedHashMap<>();
    wanted
        .choose()
        .apply(decomposition)
        .forEach(group -> named.put(byRule ? "signal" : "group" + (named.size() + 1), group));
    return split(plan, decomposition, named, refinement, iterations);
  }

  /** Finds the groups unless some are given, refines them, and tests and measures the result. */
  private static Parts split(
      Plan plan,
      Decomposition plain,
      Map<String, Components> given,
      Refinement refinement,
      int iterations) {
    Function<Decomposition, AutomaticGroups.Found> sort =
        each -> AutomaticGroups.of(each, plan.periods(), plan.recipe().tuning().seed());
    Optional<AutomaticGroups.Found> found =
        given.isEmpty() ? Optional.of(sort.apply(plain)) : Optional.empty();
    Map<String, Components> named = found.map(AutomaticGroups.Found::groups).orElse(given);
    List<Components> groups = List.copyOf(named.values());
    Refined refined =
        given.isEmpty()
            ? refinement.applyToFound(plain, groups, iterations, Parts::frequency)
            : refinement.apply(plain, groups, iterations);
    Decomposition result = refined.decomposition();
    List<Part> parts =
        named.entrySet().stream()
            .map(group -> Part.of(group.getKey(), result, group.getValue()))
            .toList();
    Significance test =
        found
            .filter(first -> !result.isRefined())
            .orElseGet(() -> sort.apply(result))
            .significance();
    List<Note> unsuited =
        result.kind().warning(plan.observed().values()).stream()
            .map(text -> Note.Kind.UNSUITED_OPTION.note("%s", text))
            .toList();
    return new Parts(
        plan.observed(),
        result,
        parts,
        Optional.of(test),
        Notes.texts(refined.notes()),
        Notes.join(unsuited, Notes.notable(refined.notes())));
  }

  /** Whether a model option has any effect on a split. */
  @Internal
  public static boolean uses(ModelOption option) {
    return Set.of(
            ModelOption.WINDOW,
            ModelOption.KIND,
            ModelOption.GROUPING,
            ModelOption.PERIOD,
            ModelOption.MULTIVARIATE,
            ModelOption.CLUSTERS,
            ModelOption.BANDS,
            ModelOption.THRESHOLD,
            ModelOption.SEED,
            ModelOption.THREADS)
        .contains(option);
  }

  /** Reads groups such as {@code 1,4;2-3}, which must not overlap; none for {@code auto}. */
  public static List<Components> parseGroups(String text) {
    List<Components> groups =
        text.isBlank() || text.equals("auto")
            ? List.of()
            : Stream.of(text.split(";")).map(Components::parse).toList();
    Set<Integer> seen = new HashSet<>();
    for (int number :
        groups.stream().flatMapToInt(group -> IntStream.of(group.numbers())).toArray()) {
      if (!seen.add(number)) {
        throw SsaException.of("Component %d stands in two groups; keep it in one.", number);
      }
    }
    return groups;
  }

  /**
   * Ten periods or 120 steps, within half the series, in whole periods, since they separate a
   * season best.
   */
  private static int window(int length, double period) {
    double periods =
        Math.min(
            Math.max(PERIODS_IN_WINDOW, Math.floor(120 / period)),
            Math.floor(length / 2.0 / period));
    double wanted =
        period > 1 && periods >= 1 ? periods * period : Math.min(LONGEST_FREE_WINDOW, length / 3.0);
    return (int) Math.max(2, Math.round(wanted));
  }

  /**
   * The frequency at which a component's eigenvector oscillates, in cycles a step; 0 for a trend.
   */
  public static double frequency(Decomposition decomposition, int component) {
    double peak = spectrum(decomposition, component).peak();
    return peak * decomposition.window() < 0.5 ? 0 : peak;
  }

  /** Padding makes the frequencies finer than the window alone would. */
  static Periodogram spectrum(Decomposition decomposition, int component) {
    int padding = decomposition.window() < 10_000 ? 16 : 2;
    return new Periodogram(
        Arrays.copyOf(
            decomposition.eigenvector(component),
            padding * Integer.highestOneBit(decomposition.window())));
  }

  /** The same decomposition with other parts. */
  public Parts withParts(List<Part> others) {
    return new Parts(series, decomposition, List.copyOf(others), significance, notes, warnings);
  }

  /** The lines of the report that tell of a repair, or warn. */
  @Internal
  public List<Note> notable() {
    return Notes.join(Notes.ofData(series.typedNotes()), warnings);
  }

  /** Each part's series under its name, in order, and last "residual": what they leave. */
  public Map<String, double[]> columns() {
    Map<String, double[]> columns = new LinkedHashMap<>();
    double[] residual = series.values();
    for (Part part : parts) {
      double[] values = decomposition.reconstruct(part.components());
      Vectors.add(residual, -1, values);
      columns.put(part.name(), values);
    }
    columns.put("residual", residual);
    return columns;
  }

  /** The components of all parts, unless there are none. */
  public Optional<Components> signal() {
    int[] numbers =
        parts.stream().flatMapToInt(part -> IntStream.of(part.components().numbers())).toArray();
    return numbers.length == 0 ? Optional.empty() : Optional.of(Components.of(numbers));
  }

  /**
   * In plain words: every repair of the data, and each part's share, period, growth and p-value.
   */
  public String report() {
    List<String> lines = new ArrayList<>();
    lines.add(
        Text.format(
            "%s decomposition of %s: %s up to %s, window %d.",
            decomposition.kind() == Kind.TOEPLITZ ? "Toeplitz SSA" : "SSA",
            series.name(),
            Text.count(series.size(), "value"),
            series.timeline().label(series.size() - 1),
            decomposition.window()));
    lines.addAll(Notes.texts(Notes.ofData(series.typedNotes())));
    decomposition.kind().warning(series.values()).ifPresent(lines::add);
    lines.addAll(notes);
    parts.forEach(
        part ->
            lines.add(
                part
                    + ", eigenvalue share "
                    + Text.share(decomposition.share(part.components()))
                    + significance
                        .map(test -> ", p = " + Text.number(test.pValue(part.components()), 2))
                        .orElse("")));
    lines.add("residual: variance share " + Text.percent(residualShare()));
    significance
        .filter(test -> !parts.isEmpty())
        .ifPresent(
            test ->
                lines.add(
                    "A variance share is of the variance about the mean; the eigenvalues count the level too. "
                        + test));
    return String.join("\n  ", lines);
  }

  private double residualShare() {
    double[] rest = series.values();
    double whole = Stats.min(rest) == Stats.max(rest) ? 0 : Stats.deviation(rest);
    signal().ifPresent(all -> Vectors.add(rest, -1, decomposition.reconstruct(all)));
    return whole == 0 ? 0 : Math.pow(Stats.deviation(rest) / whole, 2);
  }
}
