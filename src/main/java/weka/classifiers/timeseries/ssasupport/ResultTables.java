package weka.classifiers.timeseries.ssasupport;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.batch.PlanReview;
import ssa.batch.SeriesForecast;
import ssa.batch.SeriesResult;
import ssa.batch.Summary;
import ssa.batch.Sums;
import ssa.core.Internal;
import ssa.core.Note;
import ssa.core.Text;
import ssa.data.Series;
import ssa.data.SeriesKey;
import ssa.forecast.Forecast;
import ssa.forecast.ForecastParts;

/**
 * The tables that are made of a table's results, in every door: forecasts, histories and summaries.
 *
 * @param parts whether the forecast's parts follow its own columns
 * @param ids the id columns that follow the others; maybe none
 */
@Internal
public record ResultTables(ForecastColumns columns, boolean parts, List<String> ids) {
  /** The columns of the summary. */
  public static final List<String> SUMMARY =
      List.of(
          "series",
          "first",
          "last",
          "values",
          "model",
          "rmse",
          "naive_rmse",
          "bias",
          "warnings",
          "notes",
          "error");

  private static final List<String> REVIEW =
      List.of("planned", "actual", "outside", "change", "attention", "reason");

  /** The header of the summary, with or without the columns of a review. */
  public List<String> summaryHeader(boolean reviewed) {
    return header(
        Stream.concat(SUMMARY.stream(), REVIEW.stream().filter(any -> reviewed)).toList());
  }

  /** Some names and then the ids', each with _id added for as long as its name is taken. */
  public List<String> header(List<String> names) {
    List<String> all = new ArrayList<>(names);
    for (String id : ids) {
      StringBuilder name = new StringBuilder(id);
      while (all.stream().anyMatch(name.toString()::equalsIgnoreCase)) {
        name.append("_id");
      }
      all.add(name.toString());
    }
    return all;
  }

  /** The header of {@link #forecasts}. */
  public List<String> header() {
    return header(names("series", "step", "time"));
  }

  /** Some leading names, and then those of the {@link #numbers}. */
  public List<String> names(String... leading) {
    return Stream.concat(
            columns.header(leading).stream(), ForecastParts.names().stream().filter(name -> parts))
        .toList();
  }

  /** The numbers of each step, or of each sum where there are those. */
  public List<double[]> numbers(SeriesForecast made) {
    Forecast forecast = ofRows(made);
    return parts
        ? columns.rows(forecast, made.partsOfSums().or(made::parts).orElseThrow().rows())
        : columns.rows(forecast);
  }

  /** The forecast that those rows hold. */
  static Forecast ofRows(SeriesForecast made) {
    return made.sums().map(Sums::forecast).orElse(made.forecast());
  }

  /** The time of each of those rows. */
  public static List<String> times(SeriesForecast made) {
    Series series = made.history();
    return made.sums()
        .map(Sums::times)
        .orElseGet(
            () ->
                IntStream.range(0, made.forecast().horizon())
                    .mapToObj(h -> series.timeline().label(series.size() + h))
                    .toList());
  }

  /** Some labels, some numbers, and then a series' ids. */
  public List<Object> row(SeriesKey key, List<?> labels, double... numbers) {
    List<Object> cells = new ArrayList<>(labels);
    DoubleStream.of(numbers).forEach(cells::add);
    ids.forEach(id -> cells.add(new RowSink.Id(key.ids().getOrDefault(id, ""))));
    return cells;
  }

  /** A row for each step, or for each sum where there are those. */
  public void forecasts(SeriesKey key, SeriesForecast made, RowSink out) {
    List<String> times = times(made);
    List<double[]> rows = numbers(made);
    for (int h = 0; h < rows.size(); h++) {
      out.cells(
          row(
              key,
              List.of(made.history().name(), h + 1, new RowSink.Time(times.get(h))),
              rows.get(h)));
    }
  }

  /** A series' row of the summary. Its notes are those that tell of a repair, or warn. */
  public List<Object> summary(SeriesResult<SeriesForecast> result) {
    List<Object> cells = new ArrayList<>(List.of(result.key().name()));
    if (result.failure().isPresent()) {
      cells.addAll(Collections.nCopies(SUMMARY.size() - 2, ""));
      cells.add(Failures.message(result.failure().get()));
      return row(result.key(), cells);
    }
    Summary own = result.value().summary();
    List<Note.Kind> kinds = result.value().notable().stream().map(Note::kind).distinct().toList();
    cells.addAll(
        List.of(
            new RowSink.Time(own.first()),
            new RowSink.Time(own.last()),
            own.values(),
            own.model(),
            own.rmse(),
            own.naiveRmse(),
            own.bias(),
            (int) kinds.stream().filter(kind -> kind.severity() == Note.Severity.WARNING).count(),
            Text.join(" ", kinds, Text::name),
            ""));
    return row(result.key(), cells);
  }

  /** The rows of the summary of some results, which any review has among its own. */
  public void summaries(
      List<SeriesResult<SeriesForecast>> results, Optional<PlanReview> review, RowSink out) {
    Map<SeriesKey, PlanReview.Row> rows = new HashMap<>();
    review.ifPresent(known -> known.rows().forEach(row -> rows.put(row.key(), row)));
    for (SeriesResult<SeriesForecast> result : results) {
      List<Object> cells = summary(result);
      PlanReview.Row own = rows.get(result.key());
      if (own != null) {
        cells.addAll(
            SUMMARY.size(),
            List.of(
                own.planned(),
                own.actual(),
                cell(own.outside()),
                own.change(),
                cell(own.attention()),
                own.reason()));
      }
      out.cells(cells);
    }
  }

  private static Object cell(OptionalInt count) {
    return count.isPresent() ? count.getAsInt() : "";
  }

  /** Writes the sheets forecast, history, summary and plan. */
  public void workbook(
      List<SeriesResult<SeriesForecast>> results, Optional<PlanReview> review, OutputStream out)
      throws IOException {
    WorkbookOutput book = new WorkbookOutput(out);
    List<SeriesResult<SeriesForecast>> done =
        results.stream().filter(result -> result.failure().isEmpty()).toList();
    book.table("forecast", header());
    done.forEach(result -> forecasts(result.key(), result.value(), book));
    book.table("history", header(List.of("series", "time", "value")));
    for (SeriesResult<SeriesForecast> result : done) {
      Series series = result.value().history();
      for (int t = 0; t < series.observedEnd(); t++) {
        List<?> labels = List.of(series.name(), new RowSink.Time(series.timeline().label(t)));
        book.cells(row(result.key(), labels, series.value(t)));
      }
    }
    book.table("summary", summaryHeader(review.isPresent()));
    summaries(results, review, book);
    new PlanSheet(results).write(book);
    book.finish();
  }
}
