package ssa.select;

import java.util.Comparator;
import java.util.Optional;
import ssa.core.Text;
import ssa.decompose.Components;
import ssa.decompose.Decomposition;
import ssa.decompose.Root;

/**
 * A named group of components.
 *
 * @param share of the sum of all squared singular values, from 0 to 1
 * @param period in steps, by ESPRIT; infinite for a trend
 * @param growth the relative change a step, by ESPRIT: the modulus of the group's main root, less 1
 */
public record Part(String name, Components components, double share, double period, double growth) {
  /** Measures a group. Its main root is the one nearest to the frequency of its first component. */
  public static Part of(String name, Decomposition decomposition, Components components) {
    double angle = 2 * Math.PI * Parts.frequency(decomposition, components.numbers()[0]);
    Optional<Root> root =
        decomposition.roots(components).stream()
            .min(
                Comparator.comparingDouble(
                    r -> Math.hypot(r.real() - Math.cos(angle), r.imaginary() - Math.sin(angle))));
    double period =
        root.map(r -> angle == 0 ? Double.POSITIVE_INFINITY : r.period()).orElse(Double.NaN);
    return new Part(
        name,
        components,
        decomposition.share(components),
        period,
        root.map(r -> r.modulus() - 1).orElse(Double.NaN));
  }

  @Override
  public String toString() {
    return Text.format(
        "%s: %s %s, share %s%%, %s, growth %s a step",
        name,
        components.size() == 1 ? "component" : "components",
        components,
        Text.number(100 * share, 5),
        Double.isInfinite(period) ? "no period" : "period " + Text.number(period),
        Text.percent(growth));
  }
}
