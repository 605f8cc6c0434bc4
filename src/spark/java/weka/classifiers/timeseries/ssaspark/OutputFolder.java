package weka.classifiers.timeseries.ssaspark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;

import java.io.IOException;
import java.io.PrintStream;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.FileUtil;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import ssa.core.SsaException;
import ssa.core.Text;
import weka.classifiers.timeseries.ssasupport.CsvOutput;
import weka.classifiers.timeseries.ssasupport.Failures;
import weka.classifiers.timeseries.ssasupport.RowSink;

/** Writes a job's forecasts and its report, and sums the report up. */
final class OutputFolder {
  /** Spark skips a name with an underscore when it reads the folder again. */
  private static final String REPORT = "_report";

  /** The most failures, and the most different notes, that are printed. */
  private static final int PRINTED = 20;

  /** The constants of -format. */
  enum Format {
    PARQUET,
    CSV
  }

  private final String name;
  private final Optional<String> summary;
  private final Configuration hadoop;
  private final Format format;
  private final PrintStream err;

  /** Refuses a folder that holds anything, before any work is done. */
  OutputFolder(
      SparkSession spark, String name, Optional<String> summary, Format format, PrintStream err) {
    this.summary = summary;
    this.hadoop = spark.sparkContext().hadoopConfiguration();
    this.name = name;
    this.format = format;
    this.err = err;
    Path folder = new Path(name);
    try {
      FileSystem files = folder.getFileSystem(hadoop);
      for (Path file : summary.map(Path::new).stream().toList()) {
        if (file.getFileSystem(hadoop).exists(file) || file.getName().matches("(?i).*\\.xlsx")) {
          throw SsaException.of("-summary writes a new CSV file here; name another than %s.", file);
        }
      }
      if (files.exists(folder) && files.listStatus(folder).length > 0) {
        throw SsaException.of(
            "%s exists, and is not overwritten; name a new folder, or remove it.", name);
      }
      if (!files.exists(folder) && !(files.mkdirs(folder) && files.delete(folder, false))) {
        throw new IOException("the folder cannot be made");
      }
    } catch (IOException e) {
      throw Failures.ofFile("write", name, e);
    }
  }

  /**
   * Takes the result of a {@link SparkForecaster}, and returns the exit status of {@code ssa
   * forecast}.
   */
  int write(Dataset<Row> result) {
    result.persist(StorageLevel.DISK_ONLY());
    Column failed = col(ResultRows.ERROR).isNotNull();
    Row counts =
        result
            .filter(failed.or(col("step").equalTo(1)))
            .agg(
                functions.count(lit(1)),
                functions.count(col(ResultRows.ERROR)),
                functions.count(col(ResultRows.NOTES)))
            .first();
    long total = counts.getLong(0);
    long failures = counts.getLong(1);
    if (total == 0) {
      throw new SsaException("The table has no rows of numbers; add some.");
    }
    Dataset<Row> errors =
        result.filter(failed).select(col("series"), col(ResultRows.ERROR).as("text"));
    Dataset<Row> notes =
        result.select(
            col("series"),
            functions.explode(functions.split(col(ResultRows.NOTES), "\n")).as("text"));
    if (failures == total && errors.select("text").distinct().count() == 1) {
      throw new SsaException(errors.first().getString(1));
    }
    if (failures < total) {
      save(
          result
              .filter(functions.not(failed))
              .drop(ResultRows.ERROR, ResultRows.NOTES, ResultRows.SUMMARY));
    }
    summary.ifPresent(file -> summarise(result, new Path(file)));
    err.println(Text.format("Forecast %d series into %s.", total - failures, name));
    if (counts.getLong(2) > 0) {
      printNotes(notes);
    }
    if (failures + counts.getLong(2) > 0) {
      String report = new Path(name, REPORT).toString();
      lines(errors, " failed: ").union(lines(notes, ": ")).coalesce(1).write().text(report);
      err.println("Every failure and repair is listed in " + report + ".");
    }
    if (failures == 0) {
      return 0;
    }
    lines(errors.orderBy("series"), " failed: ")
        .takeAsList(PRINTED)
        .forEach(line -> err.println("ssa: " + line.getString(0)));
    err.println("ssa: " + failures + " of " + total + " series failed.");
    return failures == total ? 1 : 2;
  }

  private static Dataset<Row> lines(Dataset<Row> texts, String between) {
    return texts.select(functions.concat(col("series"), lit(between), col("text")));
  }

  /** The commonest notes, each with the first series that has it. */
  private void printNotes(Dataset<Row> notes) {
    Dataset<Row> alike =
        notes
            .groupBy("text")
            .agg(functions.min("series").as("first"), functions.count(lit(1)).as("count"));
    for (Row note :
        alike.orderBy(col("count").desc(), col("first"), col("text")).takeAsList(PRINTED)) {
      long others = note.getLong(2) - 1;
      err.println(
          note.getString(1)
              + (others > 0 ? " and " + others + " more" : "")
              + ": "
              + note.getString(0));
    }
  }

  private void save(Dataset<Row> forecasts) {
    // The folder is empty, if it is there.
    if (format == Format.PARQUET) {
      forecasts.write().mode(SaveMode.Append).parquet(name);
      return;
    }
    csv(forecasts, name);
  }

  /** Text that begins like a formula is guarded, as in {@code ssa forecast}. */
  private static void csv(Dataset<Row> table, String folder) {
    StructField[] fields = table.schema().fields();
    Column[] columns = new Column[fields.length];
    for (int c = 0; c < columns.length; c++) {
      String own = fields[c].name();
      boolean id = c > 0;
      UDF1<@Nullable String, @Nullable String> guard =
          text -> text == null ? null : CsvOutput.spelt(id ? new RowSink.Id(text) : text);
      Column column = col("`" + own.replace("`", "``") + "`");
      boolean text = fields[c].dataType().equals(DataTypes.StringType);
      columns[c] =
          (text ? functions.udf(guard, DataTypes.StringType).apply(column) : column)
              .as(CsvOutput.text(own));
    }
    table
        .select(columns)
        .write()
        .mode(SaveMode.Append)
        .option("header", true)
        .option("escape", "\"")
        .csv(folder);
  }

  /** One task writes it, and the driver only moves the file. */
  private void summarise(Dataset<Row> result, Path file) {
    Path draft = new Path(name, "_summary");
    csv(
        result
            .filter(col(ResultRows.SUMMARY).isNotNull())
            .select(ResultRows.SUMMARY + ".*")
            .repartition(1)
            .sortWithinPartitions("series"),
        draft.toString());
    try {
      FileSystem files = draft.getFileSystem(hadoop);
      Path part = files.listStatus(draft, path -> path.getName().startsWith("part-"))[0].getPath();
      FileSystem target = file.getFileSystem(hadoop);
      FileUtil.copy(
          files,
          part,
          target instanceof LocalFileSystem local ? local.getRaw() : target,
          file,
          true,
          hadoop);
      files.delete(draft, true);
    } catch (IOException e) {
      throw Failures.ofFile("write", file.toString(), e);
    }
  }
}
