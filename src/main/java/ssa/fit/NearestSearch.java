package ssa.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.core.SsaException;
import ssa.core.Stats;
import ssa.core.Workers;
import ssa.decompose.Components;
import ssa.decompose.Decomposition;
import ssa.forecast.Bounds;
import ssa.forecast.Transform;
import ssa.members.Decomposed;
import ssa.members.Grid;
import ssa.members.Groups;
import ssa.members.Origin;
import ssa.variants.Method;

/**
 * Searches the textbook models that the options leave open for the least {@link Distance}. Each
 * window and scale is decomposed once, and its prefixes are tried. From the nearest few, blocks of
 * components are then added or dropped for as long as that helps. A block is a component with those
 * that are strongly w-correlated with it, such as the other half of a harmonic's pair.
 */
final class NearestSearch {
  /** Components whose w-correlation is above this stay together. */
  private static final double INSEPARABLE = 0.8;

  /** A trend and the harmonics of a year of months fit in with room to spare. */
  private static final int COMPONENTS = 20;

  /** The same for the hours of a day and a week. */
  private static final int MORE_COMPONENTS = 36;

  /** So many of the nearest windows are tried on logarithms too, and so many models are refined. */
  private static final int LEADERS = 8;

  /** The same where decompositions cost more. */
  private static final int FEWER_LEADERS = 2;

  /** A block is added or dropped only if that leaves at most this share of the distance. */
  private static final double GAIN = 0.98;

  private final Plan plan;
  private final Recipe.Search search;
  private final Distance distance;
  private final double tie;
  private final AtomicInteger tried = new AtomicInteger();

  /** A decomposition, the grid that it was made for, and its blocks if the grouping is open. */
  private record Space(
      Grid grid, Decomposition decomposition, boolean logarithms, List<Components> blocks) {}

  /** A model, its forecast, and the distance of that. */
  @SuppressWarnings("ArrayRecordComponent")
  record Found(Space space, Components group, Method method, double[] forecast, double distance) {
    /** The grid of this model alone. */
    Grid grid() {
      return space.grid.with(Groups.of(group), List.of(method));
    }

    /** Whether the search chose logarithms. */
    boolean logarithms() {
      return space.logarithms;
    }
  }

  NearestSearch(Plan plan, Distance distance) {
    this.plan = plan;
    this.distance = distance;
    search = plan.recipe().search();
    tie = 1e-9 * Stats.maxAbs(plan.adjusted());
  }

  /** The number of models that were tried. */
  int tried() {
    return tried.get();
  }

  /** The nearest model with one of some windows; with none given, of those that suit the series. */
  Optional<Found> among(int[] given) {
    int[] windows = given.length > 0 ? given : Grids.nearestWindows(plan);
    boolean sole = windows.length == 1 && !triesLogarithms();
    int threads = plan.recipe().threads();
    List<Found> plain =
        leaders(Workers.map(windows.length, threads, i -> start(windows[i], false, sole)));
    int[] again =
        plain.isEmpty()
            ? windows
            : plain.stream().mapToInt(found -> found.space.decomposition.window()).toArray();
    List<Optional<Found>> both = new ArrayList<>(plain.stream().map(Optional::of).toList());
    both.addAll(
        Workers.map(
            triesLogarithms() ? again.length : 0,
            threads,
            i -> start(again[i], true, windows.length == 1 && plain.isEmpty())));
    List<Found> starts = leaders(both);
    return nearest(Workers.map(starts.size(), threads, i -> refined(starts.get(i))));
  }

  /** The effects of an overlay or of named days are learnt on one scale, before the search. */
  private boolean triesLogarithms() {
    Recipe.Future future = plan.recipe().future();
    return plan.recipe().steps().transform() == Transform.AUTO
        && Stream.of(future.overlay(), future.holidays(), future.events())
            .allMatch(Optional::isEmpty)
        && Stats.min(plan.observed().values()) > 0;
  }

  private List<Found> leaders(List<Optional<Found>> all) {
    return all.stream()
        .flatMap(Optional::stream)
        .sorted(Comparator.comparingDouble(found -> Math.max(tie, found.distance)))
        .limit(Grids.isCheap(plan) ? LEADERS : FEWER_LEADERS)
        .toList();
  }

  /** The nearest of the groups that the options name, or else of the prefixes of whole blocks. */
  private Optional<Found> start(int window, boolean logarithms, boolean sole) {
    Recipe recipe = plan.recipe();
    Plan scaled = logarithms ? plan.with(recipe.with(Transform.LOG, plan.floor() == 0)) : plan;
    boolean open = search.leavesGroupOpen();
    int most = plan.periods().longest() > Grids.SHORT_PERIOD ? MORE_COMPONENTS : COMPONENTS;
    int[] ranks = search.ranks(window, IntStream.of(Math.min(window - 1, most)));
    Grid grid =
        scaled.textbook(
            window, plan.groups(ranks), search.methods(Method.VECTOR, Method.RECURRENT));
    if (grid.groups().count() == 0
        || !grid.embedding().fits(plan.history(), plan.history().size())) {
      return Optional.empty();
    }
    try {
      int count = grid.groups().components().applyAsInt(window);
      // One more shows whether the last has its partner.
      Decomposition decomposition = grid.embedding().decompose(end(), open ? count + 1 : count);
      List<Components> blocks = open ? blocks(decomposition, count) : List.of();
      List<Components> groups =
          open
              ? IntStream.rangeClosed(1, blocks.size())
                  .mapToObj(k -> Components.union(blocks.subList(0, k)))
                  .toList()
              : grid.groups().choose().apply(decomposition);
      return nearest(
          measured(
              new Space(grid, decomposition, logarithms, blocks),
              groups,
              open ? methods(grid, grid.methods().get(0)) : grid.methods()));
    } catch (SsaException e) {
      // A grouping rule may find nothing here and still serve the other decompositions.
      if (sole) {
        throw e;
      }
      return Optional.empty();
    }
  }

  /** The blocks that lie within the first so many components, by their first component. */
  private static List<Components> blocks(Decomposition decomposition, int most) {
    int count = decomposition.rank();
    double[][] correlation = decomposition.wCorrelation(count);
    List<Components> blocks = new ArrayList<>();
    for (int k = 1; k <= count; k++) {
      double[] row = correlation[k - 1];
      List<Components> joined = new ArrayList<>(List.of(Components.of(k)));
      blocks.stream()
          .filter(
              block ->
                  IntStream.of(block.numbers()).anyMatch(j -> Math.abs(row[j - 1]) > INSEPARABLE))
          .forEach(joined::add);
      blocks.removeAll(joined);
      blocks.add(Components.union(joined));
    }
    blocks.sort(Comparator.comparingInt(block -> block.numbers()[0]));
    blocks.removeIf(block -> block.last() > most);
    return blocks.isEmpty() ? List.of(Components.of(1)) : blocks;
  }

  /** Adds or drops one block at a time, but never the first. */
  private Found refined(Found start) {
    List<Components> blocks = start.space.blocks;
    Found best =
        nearest(measured(start.space, List.of(start.group), start.space.grid.methods()))
            .orElse(start);
    while (blocks.size() > 1) {
      Components group = best.group;
      List<Components> neighbours =
          blocks.stream()
              .skip(1)
              .map(
                  block ->
                      Components.union(
                          blocks.stream()
                              .filter(one -> group.contains(one.last()) != one.equals(block))
                              .toList()))
              .toList();
      double limit = GAIN * best.distance - tie;
      Optional<Found> next =
          nearest(measured(start.space, neighbours, methods(start.space.grid, best.method)))
              .filter(found -> found.distance < limit);
      if (next.isEmpty()) {
        break;
      }
      best = next.get();
    }
    return best;
  }

  /**
   * The variants with which many groups are tried: all of a grid's where that is cheap, else one.
   */
  private List<Method> methods(Grid grid, Method one) {
    return Grids.isCheap(plan) ? grid.methods() : List.of(one);
  }

  /** Each group with each variant, as far as they can forecast. */
  private List<Found> measured(Space space, List<Components> groups, List<Method> methods) {
    Grid grid = space.grid.with(Groups.of(groups), methods);
    Origin end = end();
    Decomposed decomposed = new Decomposed(grid, end, space.decomposition);
    Bounds floor = new Bounds(plan.floor(), Double.POSITIVE_INFINITY);
    List<Found> all = new ArrayList<>();
    for (Grid.Cell cell : grid.cells()) {
      decomposed
          .member(cell)
          .map(member -> floor.cut(member.forecast(end, distance.steps())))
          .ifPresent(
              forecast ->
                  all.add(
                      new Found(
                          space,
                          groups.get(cell.group()),
                          cell.method(),
                          forecast,
                          distance.of(forecast))));
    }
    tried.addAndGet(all.size());
    return all;
  }

  private Origin end() {
    return new Origin(plan.history(), plan.history().size());
  }

  /** Of those that only rounding tells apart, the first. */
  private Optional<Found> nearest(List<Found> all) {
    double least = all.stream().mapToDouble(Found::distance).reduce(Double.MAX_VALUE, Math::min);
    return all.stream().filter(found -> found.distance <= least + tie).findFirst();
  }
}
