package weka.gui.explorer.ssawork;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import ssa.batch.PlanReview;
import ssa.batch.SeriesForecast;
import ssa.batch.SeriesResult;
import ssa.core.Internal;
import ssa.data.SeriesKey;
import weka.classifiers.timeseries.ssasupport.TableFile;

/**
 * The series of a table that need a look, as {@code forecast -previous} lists them.
 *
 * @param compared whether there is a previous plan
 */
@Internal
public record Attention(PlanReview review, boolean compared, Map<SeriesKey, PlanReview.Row> rows) {
  /** A table whose forecasts are all there, and the file of any previous plan. */
  public record ToReview(Review forecasts, Optional<TableSource.OfFile> previous) {}

  /** Reads the previous plan, and reviews. */
  public static Attention of(ToReview question) {
    List<SeriesResult<SeriesForecast>> results = question.forecasts.made();
    PlanReview review =
        question
            .previous
            .map(file -> PlanReview.of(results, TableFile.previous(file.path())))
            .orElseGet(() -> PlanReview.of(results));
    return new Attention(
        review,
        question.previous.isPresent(),
        review.rows().stream().collect(Collectors.toMap(PlanReview.Row::key, row -> row)));
  }
}
