package weka.classifiers.timeseries.ssaspark;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructField;
import org.slf4j.LoggerFactory;
import ssa.core.SsaException;
import ssa.data.ReadOption;
import ssa.data.SplitTable;
import weka.classifiers.timeseries.ssasupport.ForecastColumns;
import weka.classifiers.timeseries.ssasupport.ResultTables;

/**
 * Forecasts each series of a long table on Spark, with the numbers and times that {@code ssa
 * forecast} gives, whatever the partitions and the order of the rows. Immutable.
 *
 * <pre>{@code
 * Dataset<Row> result = SparkForecaster.of("-id", "shop", "-time", "day", "-F", "sales").forecast(table);
 * }</pre>
 */
public final class SparkForecaster {
  private final JobOptions options;

  SparkForecaster(JobOptions options) {
    this.options = options;
  }

  /**
   * Takes {@code -id}, and any of {@code -horizon}, {@code -totals}, {@code -origin}, {@code -sum},
   * {@code -parts}, {@code -id-columns}, the reading options and the model options, word by word. A
   * bad one throws {@link SsaException}.
   */
  public static SparkForecaster of(String... options) {
    List<String> words = new ArrayList<>(List.of(options));
    JobOptions parsed = JobOptions.takeFrom(words);
    if (!words.isEmpty()) {
      throw SsaException.of(
          "'%s' is not an option; give each option and each value as a word of its own.",
          words.get(0));
    }
    return new SparkForecaster(parsed);
  }

  /**
   * The columns of {@code ssa forecast}, then {@code error} and {@code notes}. A series that fails
   * has one row, with its name and the error. The first row of any other has the repairs of its
   * data as notes, one a line.
   *
   * <p>This call shuffles the table and reads it a few times. The models are fitted whenever the
   * result is computed, so persist it to use it twice. Under {@code -totals} this call fits the
   * series' own. Warnings about the whole table are logged.
   */
  public Dataset<Row> forecast(Dataset<Row> table) {
    return forecastWithSummary(table).drop(ResultRows.SUMMARY);
  }

  /**
   * The same with the further column {@code summary}. In each series' first row it is a struct of
   * the columns of {@code -summary}.
   */
  public Dataset<Row> forecastWithSummary(Dataset<Row> table) {
    return forecast(table, ',', LoggerFactory.getLogger(SparkForecaster.class)::warn);
  }

  /**
   * The same for a table that may come from text.
   *
   * @param say hears which columns were guessed, and the warnings about the whole table
   */
  Dataset<Row> forecast(Dataset<Row> table, char delimiter, Consumer<String> say) {
    ZoneId zone =
        ZoneId.of(table.sparkSession().conf().get("spark.sql.session.timeZone"), ZoneId.SHORT_IDS);
    boolean changing = !zone.getRules().isFixedOffset();
    SplitTable given = new SplitTable(List.of(table.columns()), delimiter, options.reading());
    IdGroups groups =
        new IdGroups(
            table, given.idColumns(), changing || options.reading().containsKey(ReadOption.ZONE));
    List<List<List<String>>> sample = given.isComplete() ? List.of() : groups.sample();
    SplitTable named = sample.isEmpty() ? given : given.completedFrom(sample, say);
    // The session's zone is that of instants, and says nothing of a time on the wall clock.
    StructField[] fields = table.schema().fields();
    SplitTable split =
        changing && named.timeColumns().stream().anyMatch(c -> IdGroups.isInstant(fields[c]))
            ? named.with(ReadOption.ZONE, zone.getId())
            : named;
    JavaRDD<Row> shuffled = groups.shuffle();
    IdWork work =
        new IdWork(
            split,
            options,
            SplitTable.settle(known -> new IdWork(split, options, known).survey(shuffled)));
    ResultRows rows =
        new ResultRows(
            new ResultTables(
                ForecastColumns.of(options.settings()),
                options.parts(),
                options.idColumns() ? split.idNames() : List.of()));
    return table
        .sparkSession()
        .createDataFrame(
            work.forecast(shuffled, rows, note -> say.accept(note.text())), rows.schema());
  }
}
