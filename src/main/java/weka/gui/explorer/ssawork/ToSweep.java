package weka.gui.explorer.ssawork;

import java.util.List;
import java.util.stream.Stream;
import ssa.batch.TableLoop;
import ssa.core.Internal;
import ssa.core.Progress;
import ssa.core.SsaException;
import ssa.data.Overlay;
import ssa.evaluate.Metric;
import ssa.evaluate.Sweep;
import ssa.select.ModelOption;
import ssa.select.Settings;

/** The textbook models of one series that are to be tested, as {@code sweep} tests them. */
@Internal
public record ToSweep(Subject subject, Settings settings, int horizon, int origins) {
  /** The options that a sweep does without, and the variant, which a click on its map sets. */
  private static final List<ModelOption> IDLE =
      Stream.of(ModelOption.values())
          .filter(option -> !Sweep.uses(option) || option == ModelOption.VARIANT)
          .toList();

  /** That of a request, which stays the same whichever model is taken from it. */
  public static ToSweep of(Subject subject, Request request, int origins) {
    return new ToSweep(
        subject,
        Request.without(request.settings(), IDLE),
        request.steps().orElse(TableLoop.USUAL_HORIZON),
        origins);
  }

  /** Tests them. */
  public Sweep run(Progress progress) {
    Sweep sweep =
        Sweep.run(
            subject.series().withOverlay(Overlay.none()),
            settings,
            List.of(),
            horizon,
            origins,
            progress);
    if (sweep.best(Metric.RMSE, cell -> true).isEmpty()) {
      throw new SsaException("No model could be fitted at every origin; use fewer -origins.");
    }
    return sweep;
  }
}
