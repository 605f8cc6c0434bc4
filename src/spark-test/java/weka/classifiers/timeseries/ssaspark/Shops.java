package weka.classifiers.timeseries.ssaspark;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import weka.classifiers.timeseries.ssatool.SSATool;

/** A made-up long table, and what {@code ssa forecast} makes of it. */
final class Shops {
  static final String JAR = Path.of("target/ssaForecasting-spark.jar").toAbsolutePath().toString();
  static final String HEADER = "region,shop,day,sales,promo,weather";
  static final int COUNT = 10;
  static final LocalDate START = LocalDate.of(2023, 10, 16);
  static final List<LocalDate> FAIRS =
      IntStream.of(12, 25, 41, 52, 67).mapToObj(START::plusDays).toList();

  /** An exit status, and what was printed. */
  record Invocation(int status, String err) {}

  private Shops() {}

  /**
   * Shuffled rows of ten weeks or so. Some days are absent, one value is a code, and the last four
   * days are the future.
   */
  static List<String> rows(long seed) {
    Random random = new Random(seed);
    List<String> rows = new ArrayList<>();
    for (int shop = 0; shop < COUNT; shop++) {
      for (int t = shop; t < 70; t++) {
        boolean promo = random.nextInt(5) == 0;
        String weather = List.of("sun", "rain", "snow").get(random.nextInt(3));
        double sales =
            shop == 2 && t == 30
                ? -999
                : 50
                    + shop
                    + 9 * Math.sin(2 * Math.PI * t / 7)
                    + (promo ? 20 : 0)
                    - (weather.equals("snow") ? 12 : 0)
                    + (FAIRS.contains(START.plusDays(t)) ? 15 : 0)
                    + random.nextGaussian();
        if (shop != 4 || t % 20 != 0) {
          rows.add(
              String.join(
                  ",",
                  shop % 2 == 0 ? "Süd" : "Nord",
                  "" + shop,
                  START.plusDays(t).toString(),
                  t < 66 ? "" + sales : "",
                  promo ? "1" : "0",
                  weather));
        }
      }
    }
    Collections.shuffle(rows, random);
    return rows;
  }

  static Path write(Path file, String header, List<String> rows) throws IOException {
    return Files.write(file, Stream.concat(Stream.of(header), rows.stream()).toList());
  }

  static List<String> words(String options, Object... first) {
    return Stream.concat(Stream.of(first).map(Object::toString), Stream.of(options.split(" ")))
        .toList();
  }

  /** The lines of {@code ssa forecast}, the header among them, sorted. */
  static List<String> plain(Path file, String options) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    SSATool.execute(
        words(options, "forecast", file).toArray(String[]::new),
        InputStream.nullInputStream(),
        out,
        new PrintStream(err));
    assertTrue(out.size() > 0, err::toString);
    return out.toString(StandardCharsets.UTF_8).lines().sorted().toList();
  }

  /** The same lines from forecasts on Spark. */
  static List<String> lines(String[] columns, List<Row> rows) {
    Stream<String> body =
        rows.stream()
            .map(
                row ->
                    IntStream.range(0, row.size())
                        .mapToObj(c -> row.isNullAt(c) ? "" : row.get(c).toString())
                        .collect(Collectors.joining(",")));
    return Stream.concat(Stream.of(String.join(",", columns)), body).sorted().toList();
  }

  static List<String> lines(Dataset<Row> result) {
    Dataset<Row> forecasts = result.drop("error", "notes");
    return lines(forecasts.columns(), forecasts.collectAsList());
  }

  /** Runs the launcher's {@code spark-submit}, which fetches Spark if it is not there. */
  static Invocation submit(List<String> words) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder("plugin-build/spark-submit").redirectErrorStream(true);
    builder.command().addAll(words);
    builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    Process process = builder.start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Invocation(process.waitFor(), printed);
  }
}
