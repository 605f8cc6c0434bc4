package weka.classifiers.timeseries.ssaspark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Spliterators;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import ssa.batch.SeriesForecast;
import ssa.batch.SeriesResult;
import ssa.batch.TableForecaster;
import ssa.core.Note;
import ssa.core.Text;
import ssa.data.Notes;
import ssa.data.Series;
import ssa.data.SeriesKey;
import ssa.data.SeriesTable;
import ssa.data.SplitTable;
import ssa.select.Settings;
import ssa.table.whole.Facts;
import ssa.table.whole.Whole;
import weka.classifiers.timeseries.ssaspark.IdGroups.OneId;
import weka.classifiers.timeseries.ssasupport.Failures;
import weka.classifiers.timeseries.ssasupport.ForecastColumns;

/** What an executor does with a partition of {@link IdGroups}. */
record IdWork(SplitTable table, JobOptions options, Facts facts) implements Serializable {
  static final String ERROR = "error";
  static final String NOTES = "notes";

  /** The columns of {@code ssa forecast}, and then those for its report. */
  StructType schema() {
    StructType schema =
        new StructType()
            .add("series", DataTypes.StringType, false)
            .add("step", DataTypes.IntegerType)
            .add("time", DataTypes.StringType);
    for (String name : ForecastColumns.of(options.settings()).header()) {
      schema = schema.add(name, DataTypes.DoubleType);
    }
    return schema.add(ERROR, DataTypes.StringType).add(NOTES, DataTypes.StringType);
  }

  /**
   * The next round's facts of all partitions. They travel as bytes, since Kryo knows no records.
   */
  Facts survey(JavaRDD<Row> shuffled) {
    return facts(
        shuffled
            .mapPartitions(rows -> List.of(bytes(survey(rows))).iterator())
            .treeReduce((a, b) -> bytes(facts(a).plus(facts(b)))));
  }

  private Facts survey(Iterator<Row> partition) {
    Supplier<Whole> wholes = Whole.parts(facts);
    return Facts.sum(
        groups(partition).map(group -> table.survey(group.rows(), wholes.get())).iterator());
  }

  /** The rows of the {@link #schema}. */
  Iterator<Row> forecast(Iterator<Row> partition) {
    Supplier<Whole> wholes = Whole.parts(facts);
    Settings settings = options.settings();
    ForecastColumns columns = ForecastColumns.of(settings);
    TableForecaster forecaster =
        TableForecaster.of(settings)
            .withHorizon(
                options.horizon() > 0 ? OptionalInt.of(options.horizon()) : OptionalInt.empty());
    return groups(partition)
        .flatMap(group -> forecast(group, wholes.get(), forecaster, columns))
        .iterator();
  }

  private Stream<OneId> groups(Iterator<Row> partition) {
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(IdGroups.of(partition, table), 0), false);
  }

  private Stream<Row> forecast(
      OneId group, Whole whole, TableForecaster forecaster, ForecastColumns columns) {
    SeriesResult<SeriesTable> own =
        SeriesResult.attempt(
            new SeriesKey(group.id(), Map.of(), ""), () -> table.read(group.rows(), whole));
    return own.failure().isPresent()
        ? failure(own, columns)
        : forecaster.forecast(own.value()).stream()
            .flatMap(
                result ->
                    result.failure().isPresent()
                        ? failure(result, columns)
                        : rows(own.value(), result.value(), columns));
  }

  private static Stream<Row> rows(SeriesTable own, SeriesForecast made, ForecastColumns columns) {
    String notes =
        Text.join("\n", Notes.join(own.typedNotes(), Notes.notable(made.notes())), Note::text);
    Series series = made.history();
    List<Row> rows = new ArrayList<>();
    for (double[] numbers : columns.rows(made.forecast())) {
      int step = rows.size();
      List<@Nullable Object> cells =
          new ArrayList<>(
              List.of(series.name(), step + 1, series.timeline().label(series.size() + step)));
      DoubleStream.of(numbers).forEach(number -> cells.add(Double.isNaN(number) ? null : number));
      cells.add(null);
      cells.add(step == 0 && !notes.isEmpty() ? notes : null);
      rows.add(RowFactory.create(cells.toArray()));
    }
    return rows.stream();
  }

  private static Stream<Row> failure(SeriesResult<?> result, ForecastColumns columns) {
    @Nullable Object[] cells = new Object[columns.header("series", "step", "time").size() + 2];
    cells[0] = result.key().name();
    cells[cells.length - 2] = Failures.message(result.failure().orElseThrow());
    return Stream.of(RowFactory.create(cells));
  }

  private static byte[] bytes(Facts facts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(facts);
    }
    return bytes.toByteArray();
  }

  private static Facts facts(byte[] bytes) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return (Facts) in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("The executors run another version of this jar.", e);
    }
  }
}
