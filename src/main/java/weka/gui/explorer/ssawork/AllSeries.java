package weka.gui.explorer.ssawork;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import ssa.batch.SeriesForecast;
import ssa.batch.SeriesResult;
import ssa.batch.TableForecaster;
import ssa.core.Internal;
import ssa.core.Progress;
import ssa.core.SsaException;
import ssa.core.Text;
import weka.classifiers.timeseries.ssasupport.CsvOutput;
import weka.classifiers.timeseries.ssasupport.Failures;
import weka.classifiers.timeseries.ssasupport.ForecastColumns;
import weka.classifiers.timeseries.ssasupport.OutputFile;

/** What the tab makes of a whole table's results: it uses the values, and lists the failures. */
@Internal
public final class AllSeries<T> implements Consumer<SeriesResult<T>> {
  private static final int FAILURES_NAMED = 10;

  private final Consumer<T> sink;
  private final List<String> failures = new ArrayList<>();
  private int total;

  AllSeries(Consumer<T> sink) {
    this.sink = sink;
  }

  /**
   * Writes what {@code forecast} prints for the whole table.
   *
   * @return what there is to say about series that failed, or nothing
   */
  public static String forecast(Request request, Path file, Progress progress) {
    ForecastColumns columns = ForecastColumns.of(request.settings());
    StringBuilder said = new StringBuilder();
    OutputFile.write(
        file,
        out -> {
          CsvOutput csv = columns.csv(out);
          AllSeries<SeriesForecast> all = new AllSeries<>(made -> columns.write(csv, made));
          TableForecaster.fitting(index -> request.on(index).fitted(), request.settings().threads())
              .withHorizon(request.steps())
              .forecast(request.subject().table(), progress, all);
          said.append(all.failures());
          csv.flush();
        });
    return said.toString();
  }

  @Override
  public void accept(SeriesResult<T> result) {
    total++;
    result
        .failure()
        .ifPresentOrElse(
            failure -> failures.add(result.key().name() + ": " + Failures.plainMessage(failure)),
            () -> sink.accept(result.value()));
  }

  /** What there is to say about series that failed, or nothing; throws if all did. */
  String failures() {
    if (failures.size() == total) {
      throw new SsaException("Every series failed. " + failures.get(0));
    }
    return failures.isEmpty()
        ? ""
        : Text.format(
            "%d of %d series failed and were left out.\n%s",
            failures.size(),
            total,
            String.join("\n", failures.subList(0, Math.min(FAILURES_NAMED, failures.size()))));
  }
}
