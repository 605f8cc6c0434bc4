package ssa.chart;

import java.awt.Color;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.core.Text;
import ssa.decompose.Decomposition;
import ssa.select.Parts;

/** The leading components of a split series, as the pictures that select them need them. */
@Internal
public final class Spectrum {
  /** More would leave each too few pixels to click. */
  private static final int MOST = 50;

  private final Parts parts;
  private final double[][] correlations;
  private final double[] periods;

  /** Works out their w-correlations and periods. */
  public Spectrum(Parts parts) {
    this.parts = parts;
    Decomposition decomposition = parts.decomposition();
    int count = Math.min(MOST, decomposition.rank());
    correlations = count == 0 ? new double[0][] : decomposition.wCorrelation(count);
    periods =
        IntStream.rangeClosed(1, decomposition.rank())
            .mapToDouble(k -> 1 / Parts.frequency(decomposition, k))
            .toArray();
  }

  /** A component's period; infinite for a trend. */
  public double period(int component) {
    return periods[component - 1];
  }

  int count() {
    return correlations.length;
  }

  Parts parts() {
    return parts;
  }

  double correlation(int row, int column) {
    return Math.abs(correlations[row][column]);
  }

  /** That of a component's group; grey for the residual. */
  Color colour(int component) {
    return IntStream.range(0, parts.parts().size())
        .filter(p -> parts.parts().get(p).components().contains(component))
        .mapToObj(Style::colour)
        .findFirst()
        .orElse(Style.GREY);
  }

  String describe(int component) {
    return Text.format(
        "Component %d: singular value %s, %s",
        component,
        Text.number(parts.decomposition().sigma(component)),
        Double.isFinite(period(component))
            ? "period " + Text.number(period(component), 3)
            : "a trend");
  }
}
