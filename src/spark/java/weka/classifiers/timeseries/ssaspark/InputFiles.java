package weka.classifiers.timeseries.ssaspark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.input_file_name;
import static org.apache.spark.sql.functions.max;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.api.java.function.FilterFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.table.DelimitedText;
import ssa.table.Reading;
import ssa.table.TextFile;
import weka.classifiers.timeseries.ssasupport.Failures;

/**
 * The table in a file, a folder or a pattern: Parquet or CSV, as its first bytes show.
 *
 * @param delimiter that of the CSV; a comma for Parquet
 */
record InputFiles(Dataset<Row> table, char delimiter) {
  private static final int HEAD = 1 << 16;

  /** A delimiter stands in the first line, and in most of this many. */
  private static final int SAMPLE = 100;

  static InputFiles read(
      SparkSession spark, String name, Optional<String> delimiter, Optional<String> encoding) {
    // Spark takes every path for a pattern, and would make numbers of the names of partitions.
    spark.conf().set("spark.sql.sources.partitionColumnTypeInference.enabled", false);
    Configuration hadoop = spark.sparkContext().hadoopConfiguration();
    try {
      FileSystem files = new Path(name).getFileSystem(hadoop);
      String pattern =
          files.exists(new Path(name)) ? name.replaceAll("[\\[\\]{}*?]", "\\\\$0") : name;
      Path first =
          firstFile(
                  files,
                  Objects.requireNonNullElse(
                      files.globStatus(new Path(pattern)), new FileStatus[0]))
              .orElseThrow(() -> new IOException("there is no such file, or it is empty"));
      String start = head(first, hadoop);
      return start.startsWith("PAR1")
          ? new InputFiles(ParquetInput.read(spark, pattern, first), ',')
          : text(spark, pattern, start, delimiter, encoding);
    } catch (IOException e) {
      throw Failures.ofFile("read", name, e);
    }
  }

  private static InputFiles text(
      SparkSession spark,
      String name,
      String start,
      Optional<String> delimiter,
      Optional<String> encoding) {
    if (start.contains("\0") || start.matches("(?is)(%.*\\n)?\\s*@relation.*")) {
      throw SsaException.of(
          "%s is neither Parquet nor CSV with one byte for each delimiter; save it as one of them, or use 'ssa forecast'.",
          name);
    }
    List<String> lines =
        start
            .replaceAll("\"[^\"]*\"", "")
            .lines()
            .filter(line -> !line.isBlank())
            .limit(SAMPLE)
            .toList();
    char separator =
        delimiter
            .map(DelimitedText::delimiterNamed)
            .orElseGet(
                () ->
                    Stream.of('\t', ';', '|')
                        .filter(c -> !lines.isEmpty() && lines.get(0).indexOf(c) >= 0)
                        .filter(
                            c ->
                                2 * lines.stream().filter(line -> line.indexOf(c) >= 0).count()
                                    > lines.size())
                        .findFirst()
                        .orElse(','));
    return new InputFiles(csv(spark, name, separator, encoding.map(TextFile::named)), separator);
  }

  /** The first bytes of a file, unzipped. */
  private static String head(Path first, Configuration hadoop) throws IOException {
    FileSystem files = first.getFileSystem(hadoop);
    CompressionCodec codec = new CompressionCodecFactory(hadoop).getCodec(first);
    try (InputStream raw = files.open(first);
        InputStream in = codec == null ? raw : codec.createInputStream(raw)) {
      return new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1);
    }
  }

  private static Optional<Path> firstFile(FileSystem files, FileStatus[] entries)
      throws IOException {
    for (FileStatus entry : entries) {
      Optional<Path> found =
          entry.isDirectory()
              ? firstFile(
                  files,
                  files.listStatus(entry.getPath(), path -> !path.getName().matches("[._][^=]*")))
              : Optional.of(entry.getPath()).filter(path -> entry.getLen() > 0);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** All cells stay text. A line that Spark would cut or garble in silence is refused. */
  private static Dataset<Row> csv(
      SparkSession spark, String name, char delimiter, Optional<Charset> charset) {
    DataFrameReader reader =
        spark
            .read()
            .option("header", true)
            .option("sep", String.valueOf(delimiter))
            .option("escape", "\"")
            .option("encoding", charset.orElse(StandardCharsets.UTF_8).name());
    Dataset<Row> table = reader.csv(name);
    String[] names = table.columns();
    Arrays.setAll(names, c -> names[c].equals("_c" + c) ? "column" + (c + 1) : names[c]);
    if (Arrays.equals(names, table.columns())) {
      table = reader.option("enforceSchema", false).csv(name);
    } else {
      requireOneHeader(spark.read().text(name), name);
      table = table.toDF(names);
    }
    int width = table.columns().length;
    boolean decoded = charset.isPresent();
    FilterFunction<String> faulty = line -> fault(line, delimiter, width, decoded).isPresent();
    for (String line : spark.read().textFile(name).filter(faulty).takeAsList(1)) {
      throw SsaException.of(
          "%s: the line %s %s.",
          name, Reading.quote(line), fault(line, delimiter, width, decoded).orElseThrow());
    }
    return table;
  }

  /** Spark's own check of the files' headers refuses an empty heading. */
  private static void requireOneHeader(Dataset<Row> all, String name) {
    Dataset<Row> lines =
        all.select(col("value"), input_file_name().as("file")).filter("trim(value) != ''");
    Column header = col("value").equalTo(lines.first().getString(0));
    if (!lines.groupBy("file").agg(max(header).as("has")).filter("not has").isEmpty()) {
      throw SsaException.of("The files of %s have different headers; make them alike.", name);
    }
  }

  private static Optional<String> fault(String line, char delimiter, int width, boolean decoded) {
    int field = 1;
    int filled = 0;
    boolean quoted = false;
    boolean open = false;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == delimiter && !open) {
        field++;
        quoted = false;
      } else if (c == '"') {
        quoted |= i == 0 || line.charAt(i - 1) == delimiter;
        open ^= quoted;
      } else if (c > ' ') {
        filled = field;
      }
    }
    if (open) {
      return Optional.of(
          "ends inside a quote; close it, or if cells hold line breaks, save the table as Parquet");
    }
    if (filled > width) {
      return Optional.of(
          Text.format(
              "has %d fields, and the first line has %d; put the header first, quote the values that hold the delimiter, or give -delimiter",
              filled, width));
    }
    return Optional.of("is not UTF-8; give -encoding, such as windows-1252")
        .filter(text -> !decoded && line.indexOf('\ufffd') >= 0);
  }
}
