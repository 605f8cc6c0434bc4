package ssa.refine;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.core.Note;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.decompose.Components;
import ssa.decompose.Decomposition;
import ssa.decompose.Elementary;

/** A second look at grouped components. The refined ones take the same numbers. */
public enum Refinement {
  /** The components stay as they are. */
  NONE,
  /** Their sum becomes a series of finite rank (Cadzow, 1988). */
  CADZOW,
  /** They are sorted by falling frequency, which parts those of equal strength (DerivSSA). */
  FOSSA,
  /** Iterated oblique decompositions part groups of close frequencies (Iterative O-SSA). */
  IOSSA;

  /** The refinement of a name such as {@code fossa}. */
  public static Refinement parse(String name) {
    return Text.constant(Refinement.class, name)
        .orElseThrow(
            () ->
                SsaException.of(
                    "-refine cannot be '%s'; use one of %s.",
                    name, Text.join(", ", List.of(values()), Text::name)));
  }

  /**
   * Refines groups that do not overlap.
   *
   * @param iterations the most that are made; 0 for the method's own limit
   */
  @Internal
  public Refined apply(Decomposition decomposition, List<Components> groups, int iterations) {
    if (this == NONE) {
      return new Refined(decomposition, List.of());
    }
    Components all = Components.union(groups);
    if (all.last() > decomposition.rank()) {
      throw SsaException.of(
          "-refine cannot use component %d: with window %d this series has only %d; name none above that.",
          all.last(), decomposition.window(), decomposition.rank());
    }
    if (this != CADZOW && groups.size() < 2) {
      throw SsaException.of(
          "-refine %s parts groups from each other; name at least two, as in -groups \"1-2;3-4\".",
          Text.name(this));
    }
    if (decomposition.sigma(1) == 0) {
      return new Refined(decomposition, List.of());
    }
    return switch (this) {
      case FOSSA -> Fossa.refine(decomposition, all);
      case IOSSA -> Iossa.refine(decomposition, groups, iterations);
      default -> Cadzow.refine(decomposition, all, iterations);
    };
  }

  /**
   * Refines groups that were found by their frequencies. Each keeps its meaning: a number goes to
   * the refined component whose frequency has the same place in the order.
   */
  @Internal
  public Refined applyToFound(
      Decomposition decomposition,
      List<Components> groups,
      int iterations,
      ToDoubleBiFunction<Decomposition, Integer> frequency) {
    if (this != NONE && groups.size() < (this == CADZOW ? 1 : 2)) {
      return new Refined(
          decomposition,
          List.of(
              Note.Kind.UNSUITED_OPTION.note(
                  "Warning: too few groups were found for -refine; name some with -groups.")));
    }
    Refined refined = apply(decomposition, groups, iterations);
    Decomposition result = refined.decomposition();
    if (this == IOSSA || !result.isRefined()) {
      return refined;
    }
    Function<Decomposition, IntStream> rising =
        each ->
            IntStream.of(Components.union(groups).numbers())
                .mapToObj(k -> Map.entry(k, frequency.applyAsDouble(each, k)))
                .sorted(Map.Entry.comparingByValue())
                .mapToInt(Map.Entry::getKey);
    List<Elementary> sorted =
        rising.apply(result).mapToObj(k -> result.elementary(Components.of(k)).get(0)).toList();
    return new Refined(
        decomposition.with(rising.apply(decomposition).toArray(), sorted), refined.notes());
  }
}
