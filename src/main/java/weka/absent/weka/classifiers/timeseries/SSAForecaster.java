package weka.absent.weka.classifiers.timeseries;

import org.jspecify.annotations.NullMarked;
import ssa.core.Internal;
import weka.classifiers.timeseries.ssasupport.Failures;
import weka.classifiers.timeseries.ssasupport.Host;

/**
 * Says in one line that timeseriesForecasting is missing. Without that package Java cannot even
 * load the real {@code SSAForecaster}, so none of its code can speak. {@code weka.Run} tries every
 * class whose name ends as the user's does, in alphabetical order, and so meets this one first.
 */
@Internal
@NullMarked
public final class SSAForecaster {
  private static final String NEEDED = "weka.classifiers.timeseries.TSForecaster";

  /** Always throws, which makes {@code weka.Run} go on to the real class. */
  public SSAForecaster() throws InstantiationException {
    try {
      Class.forName(NEEDED);
    } catch (ClassNotFoundException e) {
      System.err.println("SSAForecaster: " + Failures.message(new NoClassDefFoundError(NEEDED)));
      if (Host.isShell(SSAForecaster.class)) {
        System.exit(1);
      }
    }
    throw new InstantiationException("This class is no forecaster.");
  }
}
