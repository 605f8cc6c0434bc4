package weka.classifiers.timeseries;

import java.util.List;
import org.jspecify.annotations.NullMarked;

/**
 * A forecaster without a base model or state of its own to save. Weka's interface has these methods
 * for recurrent networks, and calls them only where the two questions here are answered with yes.
 */
@NullMarked
abstract class StatelessForecaster extends AbstractForecaster {
  private static final long serialVersionUID = 1L;

  @Override
  public boolean baseModelHasSerializer() {
    return false;
  }

  @Override
  public boolean usesState() {
    return false;
  }

  @Override
  public void saveBaseModel(String path) {}

  @Override
  public void loadBaseModel(String path) {}

  @Override
  public void clearPreviousState() {}

  @Override
  public void setPreviousState(List<Object> state) {}

  @Override
  public List<Object> getPreviousState() {
    return List.of();
  }

  @Override
  public void serializeState(String path) {}

  @Override
  public void loadSerializedState(String path) {}
}
