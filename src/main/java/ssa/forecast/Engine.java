package ssa.forecast;

import ssa.adjust.Adjustments;
import ssa.core.Internal;
import ssa.core.SsaException;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.overlay.Regressors;

/**
 * All that a model does between a history and its forecast.
 *
 * @param brisk whether gaps are filled {@linkplain ssa.data.Filling#BRISK briskly}
 */
@Internal
public record Engine(
    boolean brisk,
    Adjustments adjustments,
    Regressors regressors,
    Committee committee,
    Answer answer) {
  static Engine read(ValueReader in, int format) {
    return new Engine(
        in.flag(),
        format == 2 ? Adjustments.readSlots(in) : Adjustments.read(in),
        Regressors.read(in),
        Committee.read(in, format > 2),
        Answer.read(in, format));
  }

  void write(ValueWriter out) {
    adjustments.write(out.flag(brisk));
    regressors.write(out);
    committee.write(out);
    answer.write(out);
  }

  Engine with(Adjustments steps, Regressors columns) {
    return new Engine(brisk, steps, columns, committee, answer);
  }

  Engine withPoint(Point point) {
    if (answer.point().isEmpty() && committee.voting().envelope().isPresent()) {
      throw new SsaException(
          "The model was saved by a release without -point; fit it again, or drop -point.");
    }
    return new Engine(brisk, adjustments, regressors, committee, answer.with(point));
  }

  /** Whether it is one model of the papers, which nothing holds back. */
  boolean isTextbook() {
    return !brisk && committee.seats().size() == 1 && committee.voting().envelope().isEmpty();
  }
}
