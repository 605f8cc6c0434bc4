package ssa.forecast;

import java.util.Optional;
import ssa.adjust.Adjustment;
import ssa.core.Internal;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.data.Series;
import ssa.distribution.Distribution;
import ssa.overlay.Regressors;

/**
 * All that a model does between a history and its forecast.
 *
 * @param brisk whether gaps are filled {@linkplain ssa.data.Filling#BRISK briskly}
 * @param distribution empty if the model was fitted without intervals or quantiles
 */
@Internal
public record Engine(
    boolean brisk,
    Adjustment adjustment,
    Regressors regressors,
    Committee committee,
    Optional<Distribution> distribution) {
  static Engine read(ValueReader in) {
    return new Engine(
        in.flag(),
        Adjustment.read(in),
        Regressors.read(in),
        Committee.read(in),
        in.optional(() -> Distribution.read(in)));
  }

  void write(ValueWriter out) {
    adjustment.write(out.flag(brisk));
    regressors.write(out);
    committee.write(out);
    out.optional(distribution, known -> known.write(out));
  }

  /** This engine with its adjustment and its overlay as they fall on a history without gaps. */
  Engine on(Series history) {
    return new Engine(
        brisk, adjustment.on(history), regressors.on(history), committee, distribution);
  }
}
