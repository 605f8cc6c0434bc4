package weka.gui.explorer.ssawork;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import ssa.chart.ForecastChart;
import ssa.chart.Picture;
import ssa.chart.SelectionCharts;
import ssa.core.Internal;
import ssa.core.SsaException;
import ssa.decompose.Components;
import ssa.select.Parts;

/**
 * What the workbench draws of some selected components.
 *
 * @param selected empty for those of all groups
 * @param forecast that of the groups, if the model is theirs
 * @param beside the picture beside their sum, if any
 */
@Internal
public record CloseUp(
    Split split, Optional<Components> selected, Optional<Prediction> forecast, String beside) {
  /** The sum alone. */
  public static final String SUM = "sum";

  /** The pictures that stand beside it, and it first. */
  public static final List<String> PICTURES =
      List.of(SUM, "periodogram", "factor vectors", "pairs", "residual ACF");

  /** The sum over the series, and then any picture beside it. */
  public List<Picture> draw() {
    Parts parts = split.parts();
    if (parts.decomposition().rank() == 0) {
      throw new SsaException("The series is zero throughout, and so has no components.");
    }
    Components components = selected.or(parts::signal).orElse(Components.of(1));
    Picture sum =
        SelectionCharts.sum(
            parts, components, forecast.map(known -> ForecastChart.of(known.made())));
    List<Supplier<Picture>> others =
        List.of(
            () -> SelectionCharts.periodogram(parts, components),
            () -> SelectionCharts.factorVectors(parts, components),
            () -> SelectionCharts.pairs(parts, components),
            () -> SelectionCharts.residualAutocorrelation(parts));
    return beside.equals(SUM)
        ? List.of(sum)
        : List.of(sum, others.get(PICTURES.indexOf(beside) - 1).get());
  }
}
