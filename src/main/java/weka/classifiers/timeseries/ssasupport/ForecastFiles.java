package weka.classifiers.timeseries.ssasupport;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import ssa.batch.PlanReview;
import ssa.batch.PreviousForecast;
import ssa.batch.SeriesForecast;
import ssa.batch.SeriesResult;
import ssa.core.Internal;

/** The forecasts and the summary of a table on their way out, each whole or not at all. */
@Internal
public final class ForecastFiles implements AutoCloseable {
  private final ResultTables tables;
  private final Optional<Path> workbook;
  private final Optional<PreviousForecast> previous;
  private final TableOutput rows;
  private final TableOutput summaries;
  private final boolean summarised;

  /** All results, where a workbook or a review needs them. */
  private final List<SeriesResult<SeriesForecast>> held = new ArrayList<>();

  private Optional<PlanReview> review = Optional.empty();

  /**
   * Starts the files.
   *
   * @param otherwise takes the forecasts if they have no file
   */
  public ForecastFiles(
      ResultTables tables,
      Optional<Path> out,
      OutputStream otherwise,
      Optional<Path> summary,
      Optional<PreviousForecast> previous) {
    this.tables = tables;
    this.previous = previous;
    workbook = out.filter(WorkbookOutput::isNamed);
    summarised = summary.isPresent();
    summaries =
        new TableOutput(
            summary,
            OutputStream.nullOutputStream(),
            "summary",
            tables.summaryHeader(previous.isPresent()));
    rows =
        new TableOutput(
            out.filter(file -> workbook.isEmpty()), otherwise, "forecast", tables.header());
  }

  /** Adds the next result. */
  public void add(SeriesResult<SeriesForecast> result) {
    if (workbook.isPresent() || previous.isPresent()) {
      held.add(result);
    }
    if (summarised && previous.isEmpty()) {
      summaries.cells(tables.summary(result));
    }
    result
        .any()
        .filter(any -> workbook.isEmpty())
        .ifPresent(made -> tables.forecasts(result.key(), made, rows));
  }

  /** That of all results against the previous forecast, if there is one. */
  public Optional<PlanReview> review() {
    review = review.or(() -> previous.map(known -> PlanReview.of(held, known)));
    return review;
  }

  /** Completes the summary, and the forecasts if there are any. */
  public void commit(boolean any) throws IOException {
    if (summarised && previous.isPresent()) {
      tables.summaries(held, review(), summaries);
    }
    summaries.commit();
    if (any) {
      rows.commit();
      workbook.ifPresent(
          file -> OutputFile.write(file, out -> tables.workbook(held, review(), out)));
    }
  }

  @Override
  public void close() throws IOException {
    try {
      rows.close();
    } finally {
      summaries.close();
    }
  }
}
