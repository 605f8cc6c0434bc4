package weka.classifiers.timeseries.ssaspark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import ssa.batch.SeriesForecast;
import ssa.batch.SeriesResult;
import ssa.core.Note;
import ssa.core.Text;
import ssa.data.Notes;
import weka.classifiers.timeseries.ssasupport.Failures;
import weka.classifiers.timeseries.ssasupport.ResultTables;

/**
 * Turns results into Spark's rows: the columns of {@code ssa forecast}, then those for its report.
 */
record ResultRows(ResultTables tables) {
  static final String ERROR = "error";
  static final String NOTES = "notes";
  static final String SUMMARY = "summary";

  private static final List<String> OWN = List.of(ERROR, NOTES, SUMMARY);
  private static final Set<String> COUNTS = Set.of("step", "values", "warnings");
  private static final Set<String> FIGURES = Set.of("rmse", "naive_rmse", "bias");

  /**
   * One series' rows, but for the reader's notes on its table.
   *
   * @param error empty if there is none
   */
  record Lines(
      String series, List<List<?>> cells, String error, List<Note> notes, List<?> summary) {
    List<Row> rows(List<Note> ofTable) {
      String said = error.isEmpty() ? Text.join("\n", Notes.join(ofTable, notes), Note::text) : "";
      List<Row> rows = new ArrayList<>();
      for (List<?> own : cells) {
        List<Object> all = new ArrayList<>(own);
        all.addAll(rows.isEmpty() ? List.of(error, said, row(summary)) : List.of("", "", ""));
        rows.add(row(all));
      }
      return rows;
    }
  }

  StructType schema() {
    StructType summary = struct(tables.header(ResultTables.SUMMARY), List.of());
    List<String> names = new ArrayList<>(tables.header());
    // An id column may not take the name of one of these.
    names.replaceAll(name -> OWN.stream().anyMatch(name::equalsIgnoreCase) ? name + "_id" : name);
    return struct(names, tables.names())
        .add(ERROR, DataTypes.StringType)
        .add(NOTES, DataTypes.StringType)
        .add(SUMMARY, summary);
  }

  private StructType struct(List<String> names, List<String> numbers) {
    StructType struct = new StructType();
    for (String name : names) {
      boolean id = struct.size() >= names.size() - tables.ids().size();
      DataType type =
          COUNTS.contains(name)
              ? DataTypes.IntegerType
              : FIGURES.contains(name) || numbers.contains(name)
                  ? DataTypes.DoubleType
                  : DataTypes.StringType;
      struct = struct.add(name, id ? DataTypes.StringType : type, struct.nonEmpty());
    }
    return struct;
  }

  /** A series that failed has one row. */
  Lines of(SeriesResult<SeriesForecast> result) {
    String name = result.key().name();
    List<List<?>> cells = new ArrayList<>();
    if (result.failure().isEmpty()) {
      tables.forecasts(result.key(), result.value(), cells::add);
      return new Lines(name, cells, "", result.value().notable(), tables.summary(result));
    }
    List<String> blank = new ArrayList<>(List.of(name));
    blank.addAll(Collections.nCopies(tables.names("step", "time").size(), ""));
    cells.add(tables.row(result.key(), blank));
    return new Lines(
        name, cells, Failures.message(result.failure().get()), List.of(), tables.summary(result));
  }

  /** What is empty in a CSV file is null here, but for the series' name. */
  private static Row row(List<?> cells) {
    @Nullable Object[] values = new Object[cells.size()];
    for (int c = 0; c < values.length; c++) {
      Object cell = cells.get(c);
      Object plain = cell instanceof Number || cell instanceof Row ? cell : cell.toString();
      values[c] = c > 0 && (plain.equals("") || plain.equals(Double.NaN)) ? null : plain;
    }
    return RowFactory.create(values);
  }
}
