package weka.gui.explorer.ssawork;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ssa.batch.PlanReview;
import ssa.batch.SeriesForecast;
import ssa.batch.SeriesResult;
import ssa.core.Internal;
import ssa.core.Note;
import ssa.core.Progress;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.data.SeriesKey;
import weka.classifiers.timeseries.ssasupport.Failures;
import weka.classifiers.timeseries.ssasupport.OutputFile;
import weka.classifiers.timeseries.ssasupport.ResultTables;
import weka.classifiers.timeseries.ssasupport.TableOutput;
import weka.classifiers.timeseries.ssasupport.WorkbookOutput;

/**
 * Some of a table's forecasts on their way into a file: what {@code forecast -id-columns -out}
 * writes of them.
 *
 * @param chosen tells which series and totals; each must have its result
 * @param parts whether {@code -parts} is given too
 * @param previous the file of {@code -previous}, which a workbook's summary is held against
 */
@Internal
public record Export(
    Review review,
    Predicate<SeriesKey> chosen,
    boolean parts,
    Optional<TableSource.OfFile> previous,
    Path file)
    implements Saving {
  /** So many series are named for each kind of warning. */
  private static final int NAMED = 4;

  @Override
  public String save(Progress progress) {
    List<SeriesResult<SeriesForecast>> results =
        review.made().stream().filter(result -> chosen.test(result.key())).toList();
    List<SeriesResult<SeriesForecast>> done =
        results.stream().filter(result -> result.failure().isEmpty()).toList();
    if (done.isEmpty()) {
      throw new SsaException(
          "Nothing was saved, as every series failed. "
              + Failures.plainMessage(results.get(0).failure().orElseThrow()));
    }
    ResultTables tables = review.request().tables(parts);
    if (WorkbookOutput.isNamed(file)) {
      Optional<PlanReview> against =
          previous.map(any -> Attention.of(new Attention.ToReview(review, previous)).review());
      OutputFile.write(file, out -> tables.workbook(results, against, out));
    } else {
      TableOutput.write(
          file,
          "forecast",
          tables.header(),
          out -> done.forEach(result -> tables.forecasts(result.key(), result.value(), out)));
    }
    List<String> lines = warnings();
    long totals = done.stream().filter(result -> result.value().isTotal()).count();
    return lines.isEmpty()
        ? ""
        : Text.format(
            "Saved %s in %s, with these warnings:\n\n%s",
            Stream.of(done.size() - totals + " series", Text.count(totals, "total"))
                .filter(some -> !some.startsWith("0"))
                .collect(Collectors.joining(" and ")),
            file.getFileName(),
            String.join("\n", lines));
  }

  /** For each kind, how many have it, the first few by name, and what it says of the first. */
  private List<String> warnings() {
    Map<String, List<Glance>> byKind = new LinkedHashMap<>();
    review.glances(Optional.empty(), Optional.empty()).stream()
        .filter(row -> chosen.test(row.key()))
        .sorted(Glance.BY_NEED)
        .forEach(
            row ->
                row.concerns()
                    .keySet()
                    .forEach(
                        kind -> byKind.computeIfAbsent(kind, any -> new ArrayList<>()).add(row)));
    List<String> lines = new ArrayList<>();
    byKind.forEach(
        (kind, rows) ->
            lines.add(
                Text.format(
                    "%s (%d): %s.\n    %s: %s",
                    Text.capital(kind.equals(Glance.FAILED) ? "failed and left out" : kind),
                    rows.size(),
                    Text.first(NAMED, ", ", rows, row -> row.key().name()),
                    rows.get(0).key().name(),
                    String.valueOf(rows.get(0).concerns().get(kind)))));
    Stream.concat(review.warnings().stream(), review.request().input().notes().stream())
        .filter(note -> note.kind().severity() == Note.Severity.WARNING)
        .limit(NAMED)
        .forEach(note -> lines.add(note.text()));
    return lines;
  }
}
