package weka.classifiers.timeseries.ssasupport;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.batch.PlanNames;
import ssa.batch.PlannedSteps;
import ssa.batch.SeriesForecast;
import ssa.batch.SeriesResult;
import ssa.core.Stats;
import ssa.core.Vectors;
import ssa.data.SeriesKey;
import ssa.table.Stamps;

/** The sheet that a workbook opens on: a row for each series, and a column for each period. */
final class PlanSheet {
  /** A sheet has room for 16,384 columns, so further periods go on in another. */
  private static final int MOST_PERIODS = 16_000;

  /** The greatest number of a row shows this many digits, or all before its point. */
  private static final int DIGITS = 3;

  private static final int MOST_DECIMALS = 8;

  private final List<SeriesResult<SeriesForecast>> results;
  private final List<String> ids;

  /** For each result, its sum of an earlier year; empty if it has no forecast. */
  private final List<Optional<PlannedSteps.Earlier>> earlierSums;

  /** Whether the ids leave it open which column of values a row is of. */
  private final boolean named;

  PlanSheet(List<SeriesResult<SeriesForecast>> results) {
    this.results = results;
    earlierSums =
        results.stream()
            .map(result -> result.any().map(made -> new PlannedSteps(made).earlier()))
            .toList();
    SeriesKey first = results.get(0).key();
    ids = List.copyOf(first.ids().keySet());
    named =
        ids.isEmpty()
            || first.name().equals(String.join(":", first.ids().values()) + ":" + first.target());
  }

  void write(WorkbookOutput book) {
    List<String> periods =
        results.stream()
            .flatMap(result -> result.any().stream())
            .flatMap(made -> ResultTables.times(made).stream())
            .distinct()
            .sorted(Comparator.comparingLong(PlanSheet::order))
            .toList();
    List<PlannedSteps.Earlier> earlier = earlierSums.stream().flatMap(Optional::stream).toList();
    int years = earlier.stream().mapToInt(PlannedSteps.Earlier::years).max().orElse(1);
    // A new item has sold what it has sold, but a new table does not know last year.
    int known = earlier.stream().anyMatch(PlannedSteps.Earlier::begun) ? years : 0;
    for (int from = 0; from < periods.size(); from += MOST_PERIODS) {
      List<String> some = periods.subList(from, Math.min(periods.size(), from + MOST_PERIODS));
      List<Object> header = new ArrayList<>(ids);
      header.addAll(named ? List.of("series") : List.of());
      int labels = header.size();
      header.addAll(
          List.of(PlanNames.PLAN, years == 1 ? "Last year" : years + " years before", "Change"));
      some.forEach(time -> header.add(new RowSink.Time(time)));
      List<List<Object>> rows =
          IntStream.range(0, results.size()).mapToObj(i -> row(i, some, known)).toList();
      book.front(from == 0 ? "plan" : "plan from period " + (from + 1), header, labels, rows);
    }
  }

  /** A label's place in time. */
  private static long order(String label) {
    return label.matches("-?\\d+") ? Long.parseLong(label) : Stamps.parse(label);
  }

  /** Takes the years that the earlier sum lies back; 0 for none. */
  private List<Object> row(int index, List<String> periods, int years) {
    SeriesResult<SeriesForecast> result = results.get(index);
    SeriesKey key = result.key();
    boolean total = result.any().filter(SeriesForecast::isTotal).isPresent();
    List<Object> cells = new ArrayList<>();
    Stream.concat(key.ids().values().stream(), Stream.of(key.target()).filter(any -> named))
        .forEach(
            id ->
                cells.add(
                    new WorkbookOutput.Styled(
                        total && id.equals("*") ? PlanNames.TOTAL : id, "", total)));
    if (result.failure().isPresent()) {
      cells.add("failed");
      return cells;
    }
    SeriesForecast made = result.value();
    double[] values = ResultTables.ofRows(made).values();
    List<String> times = ResultTables.times(made);
    Map<String, Double> byTime = new HashMap<>();
    IntStream.range(0, values.length).forEach(h -> byTime.put(times.get(h), values[h]));
    PlannedSteps.Earlier earlier = earlierSums.get(index).orElseThrow();
    double before = earlier.years() == years ? earlier.sum() : Double.NaN;
    double sum = Vectors.sum(values);
    String format = format(Stats.maxAbs(values));
    DoubleStream.of(sum, before)
        .forEach(value -> cells.add(new WorkbookOutput.Styled(value, format, total)));
    cells.add(
        new WorkbookOutput.Styled(
            before > 0 && earlier.whole() ? sum / before - 1 : Double.NaN,
            "+0.0%;-0.0%;0.0%",
            total));
    periods.forEach(
        time ->
            cells.add(
                new WorkbookOutput.Styled(byTime.getOrDefault(time, Double.NaN), format, total)));
    return cells;
  }

  private static String format(double greatest) {
    int decimals =
        greatest == 0 ? 0 : Math.max(0, DIGITS - 1 - (int) Math.floor(Math.log10(greatest)));
    return decimals > MOST_DECIMALS || greatest >= 1e15
        ? "0.00E+00"
        : decimals == 0 ? "#,##0" : "#,##0." + "0".repeat(decimals);
  }
}
