package ssa.forecast;

import ssa.adjust.Adjustments;
import ssa.adjust.Format2;
import ssa.core.Internal;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.data.Filling;
import ssa.overlay.Regressors;

/**
 * All that a model does between a history and its forecast.
 *
 * @param filling how gaps are filled
 */
@Internal
public record Engine(
    Filling filling,
    Adjustments adjustments,
    Regressors regressors,
    Ensemble ensemble,
    Uncertainty uncertainty) {
  static Engine read(ValueReader in, int format) {
    return new Engine(
        format >= 5 ? in.constant(Filling.class) : in.flag() ? Filling.UNBOUNDED : Filling.THOROUGH,
        format == 2 ? Format2.read(in) : Adjustments.read(in),
        Regressors.read(in),
        Ensemble.read(in, format > 2),
        Uncertainty.read(in, format));
  }

  void write(ValueWriter out) {
    adjustments.write(out.text(Text.name(filling)));
    regressors.write(out);
    ensemble.write(out);
    uncertainty.write(out);
  }

  Engine with(Adjustments steps, Regressors columns) {
    return new Engine(filling, steps, columns, ensemble, uncertainty);
  }

  Engine withPoint(Point point) {
    // A newer ensemble without a point has symmetric intervals, and its mean is its median.
    if (uncertainty.point().isEmpty()
        && uncertainty.dependence().isEmpty()
        && ensemble.combination().envelope().isPresent()) {
      throw new SsaException(
          "The model was saved by a release without -point; fit it again, or drop -point.");
    }
    return new Engine(filling, adjustments, regressors, ensemble, uncertainty.with(point));
  }

  /** Whether it is one model of the papers, which nothing holds back. */
  boolean isTextbook() {
    return filling == Filling.THOROUGH
        && ensemble.members().size() == 1
        && ensemble.combination().envelope().isEmpty();
  }
}
