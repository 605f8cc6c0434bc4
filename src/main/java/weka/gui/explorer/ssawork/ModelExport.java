package weka.gui.explorer.ssawork;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import ssa.batch.SeriesForecast;
import ssa.batch.TableOption;
import ssa.core.Internal;
import ssa.core.Progress;
import ssa.core.SsaException;
import ssa.core.Text;
import weka.classifiers.timeseries.ssasupport.Failures;
import weka.classifiers.timeseries.ssatool.SavedModels;

/**
 * A table's models on their way into the file that {@code forecast -save} writes. The tab keeps
 * none, as thousands fill the memory, so they are fitted again, to the same result.
 */
@Internal
public record ModelExport(Request request, Path file) implements Saving {
  @Override
  public String save(Progress progress) {
    SavedModels models =
        new SavedModels(
            request.fitted(), request.options().getOrDefault(TableOption.TOTALS, "none"));
    List<String> failures = new ArrayList<>();
    request
        .forecaster()
        .withModelsKept(true)
        .forecast(
            request.input().table(),
            progress,
            result -> {
              String name = result.key().name();
              result
                  .any()
                  .flatMap(SeriesForecast::model)
                  .ifPresent(model -> models.put(name, model));
              result
                  .failure()
                  .ifPresent(why -> failures.add(name + ": " + Failures.plainMessage(why)));
            });
    if (models.isEmpty()) {
      throw new SsaException("Nothing was saved, as every series failed. " + failures.get(0));
    }
    models.write(file);
    return failures.isEmpty()
        ? ""
        : Text.format(
            "Saved the models, but %d series failed and have none.\n%s",
            failures.size(), failures.get(0));
  }
}
