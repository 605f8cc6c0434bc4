package ssa.select;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import ssa.core.Text;
import ssa.decompose.Components;
import ssa.decompose.Decomposition;
import ssa.decompose.Root;

/**
 * A named group of components.
 *
 * @param share its series' variance over that of the whole series
 * @param period in steps, by ESPRIT; infinite for a trend
 * @param growth the relative change a step, by ESPRIT: the modulus of the group's main root, less 1
 * @param roots one for each component; none if the group has no recurrence
 */
public record Part(
    String name,
    Components components,
    double share,
    double period,
    double growth,
    List<Root> roots) {
  /** Measures a group. Its main root is the one nearest to the frequency of its first component. */
  public static Part of(String name, Decomposition decomposition, Components components) {
    double angle = 2 * Math.PI * Parts.frequency(decomposition, components.numbers()[0]);
    List<Root> roots = roots(decomposition, components);
    Optional<Root> main = nearest(roots, new Root(Math.cos(angle), Math.sin(angle)));
    double period =
        main.map(root -> angle == 0 ? Double.POSITIVE_INFINITY : root.period()).orElse(Double.NaN);
    return new Part(
        name,
        components,
        decomposition.varianceShare(components),
        period,
        main.map(root -> root.modulus() - 1).orElse(Double.NaN),
        roots);
  }

  /**
   * Components of similar size mix, which pulls a group's own roots inwards. Each is therefore
   * replaced by the nearest root of all components up to the group's neighbours, where that mixing
   * cancels.
   */
  private static List<Root> roots(Decomposition decomposition, Components components) {
    List<Root> own = decomposition.roots(components);
    int reach = Math.min(components.last() + 2, decomposition.rank());
    List<Root> joint =
        2 * reach > decomposition.window() || reach < components.last()
            ? own
            : decomposition.roots(Components.prefix(reach));
    return own.stream().map(root -> nearest(joint, root).orElse(root)).toList();
  }

  private static Optional<Root> nearest(List<Root> roots, Root to) {
    return roots.stream()
        .min(
            Comparator.comparingDouble(
                root -> Math.hypot(root.real() - to.real(), root.imaginary() - to.imaginary())));
  }

  @Override
  public String toString() {
    return Text.format(
        "%s: %s %s, variance share %s%%, %s, growth %s a step",
        name,
        components.size() == 1 ? "component" : "components",
        components,
        Text.number(100 * share, 5),
        Double.isInfinite(period) ? "no period" : "period " + Text.number(period),
        Text.percent(growth));
  }
}
