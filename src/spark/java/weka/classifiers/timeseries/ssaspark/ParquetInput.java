package weka.classifiers.timeseries.ssaspark;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeUnit;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.Type;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/**
 * Reads Parquet, also with the times in nanoseconds that pandas writes and Spark has no type for.
 */
final class ParquetInput {
  private ParquetInput() {}

  /**
   * The table under a pattern.
   *
   * @param first one of its files
   */
  static Dataset<Row> read(SparkSession spark, String pattern, Path first) throws IOException {
    spark.conf().set("spark.sql.legacy.parquet.nanosAsLong", true);
    Dataset<Row> table = spark.read().parquet(pattern);
    Configuration hadoop = spark.sparkContext().hadoopConfiguration();
    try (ParquetFileReader file = ParquetFileReader.open(HadoopInputFile.fromPath(first, hadoop))) {
      for (Type field : file.getFileMetaData().getSchema().getFields()) {
        if (field.getLogicalTypeAnnotation() instanceof TimestampLogicalTypeAnnotation time
            && time.getUnit() == TimeUnit.NANOS) {
          String quoted = "`" + field.getName().replace("`", "``") + "`";
          UDF1<@Nullable Long, @Nullable String> asText = ParquetInput::onTheWall;
          Column times =
              time.isAdjustedToUTC()
                  ? functions.expr("timestamp_micros(" + quoted + " div 1000)")
                  : functions.udf(asText, DataTypes.StringType).apply(functions.col(quoted));
          table = table.withColumn(field.getName(), times);
        }
      }
    }
    return table;
  }

  private static @Nullable String onTheWall(@Nullable Long nanos) {
    return nanos == null
        ? null
        : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
            LocalDateTime.ofInstant(Instant.EPOCH.plusNanos(nanos), ZoneOffset.UTC));
  }
}
