package weka.classifiers.timeseries.ssaspark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.classifiers.timeseries.ssaspark.Shops.Invocation;

/** The entry of {@code spark-submit}. */
class CommandIT {
  private static final String MASTER = "-master local[1] ";

  @TempDir Path folder;

  private static Invocation run(String options, Object... files) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    System.setProperty("spark.app.name", "test");
    int status =
        SparkMain.execute(
            Shops.words(MASTER + options, files),
            new PrintStream(err, true, StandardCharsets.UTF_8));
    return new Invocation(status, err.toString(StandardCharsets.UTF_8));
  }

  /** The different lines of a folder's parts, each of which has the header. */
  private static List<String> linesIn(Path output) throws IOException {
    Set<String> lines = new TreeSet<>();
    try (Stream<Path> files = Files.list(output)) {
      for (Path part :
          files.filter(file -> file.getFileName().toString().startsWith("part-")).toList()) {
        lines.addAll(Files.readAllLines(part));
      }
    }
    return List.copyOf(lines);
  }

  @Test
  void csvGivesTheLinesOfTheCommandAndAReport() throws Exception {
    List<String> rows =
        new ArrayList<>(
            Shops.rows(4).stream()
                .map(
                    row ->
                        row.replace(',', ';').replace('.', ',').replace("Nord", "\"=N,\"\"o\"\"\""))
                .toList());
    rows.add("x;1;2023-11-01;many;0;sun");
    Path file =
        Shops.write(folder.resolve("shops.csv"), "\ufeff" + Shops.HEADER.replace(',', ';'), rows);
    String options = "-id region,shop -F sales -horizon 2 -level 0";
    Path output = folder.resolve("out");
    Invocation run =
        Shops.submit(Shops.words(MASTER + options + " -format csv", Shops.JAR, file, output));
    assertEquals(2, run.status(), run.err());
    assertTrue(
        run.err().contains("ssa: x:1 failed: Row")
            && run.err().endsWith("ssa: 1 of 11 series failed.\n"),
        run.err());
    assertEquals(Shops.plain(file, options), linesIn(output));
    String report = linesIn(output.resolve("_report")).toString();
    assertTrue(
        report.contains("x:1 failed: ")
            && report.contains("Süd:2: Warning: in column 'sales', -999"),
        report);
  }

  @Test
  void parquetInAndOut() throws IOException {
    Path file = Shops.write(folder.resolve("shops.csv"), Shops.HEADER, Shops.rows(5));
    Supplier<SparkSession> session = () -> SparkSession.builder().master("local[1]").getOrCreate();
    session
        .get()
        .read()
        .option("header", true)
        .option("inferSchema", true)
        .csv(file.toString())
        .write()
        .partitionBy("shop")
        .parquet(folder + "/in");
    session.get().stop();
    String options = "-id shop -step week -aggregate sum -horizon 2";
    Invocation run = run(options, folder + "/in", folder + "/out");
    assertEquals(0, run.status(), run.err());
    try {
      assertEquals(
          Shops.plain(file, options), Shops.lines(session.get().read().parquet(folder + "/out")));
    } finally {
      session.get().stop();
    }
  }

  @Test
  void partitionsKeepTheirSpelling() throws IOException {
    for (String item : List.of("1.1", "1.10")) {
      Path part = Files.createDirectories(folder.resolve("in/shop=007/item=" + item));
      Shops.write(
          part.resolve("a.csv"), "t,v", List.of("1," + item.length(), "2," + item.length()));
    }
    Invocation run =
        run("-id shop,item -horizon 1 -level 0 -format csv", folder + "/in", folder + "/out");
    assertEquals(
        List.of("007:1.1,1,3,3.0,,", "007:1.10,1,3,4.0,,", "series,step,time,forecast,lower,upper")
            .stream()
            .sorted()
            .toList(),
        linesIn(folder.resolve("out")),
        run.err());
  }

  @Test
  void whatPandasWritesIsReadAndSummedUpAsByTheCommand() throws IOException {
    List<String> rows = new ArrayList<>(Shops.rows(9));
    // Only the command sees an order of the rows, and would note that it sorted them.
    rows.sort(null);
    IntStream.range(0, rows.size()).forEach(i -> rows.set(i, i + "," + rows.get(i)));
    Path file =
        Shops.write(
            folder.resolve("shops [1].csv"),
            "," + Shops.HEADER.replace("promo", "promo; 0 or 1"),
            rows);
    String options = "-id region,shop -horizon 2 -totals region -id-columns -summary " + folder;
    Invocation run = run(options + "/spark.csv -format csv", file, folder.resolve("out"));
    assertEquals(
        Shops.plain(file, options + "/plain.csv"), linesIn(folder.resolve("out")), run.err());
    assertEquals(
        new TreeSet<>(Files.readAllLines(folder.resolve("plain.csv"))),
        new TreeSet<>(Files.readAllLines(folder.resolve("spark.csv"))));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void parquetMayCountNanoseconds(boolean instants) throws IOException {
    MessageType type =
        MessageTypeParser.parseMessageType(
            "message m { required binary id (STRING); required int64 at (TIMESTAMP(NANOS,%s)); required double v; }"
                .formatted(instants));
    try (ParquetWriter<Group> out =
        ExampleParquetWriter.builder(new LocalOutputFile(folder.resolve("in.parquet")))
            .withType(type)
            .build()) {
      for (long hour = 0; hour < 5; hour++) {
        out.write(
            new SimpleGroup(type)
                .append("id", "a")
                .append("at", hour * 3_600_000_000_000L)
                .append("v", 2.0));
      }
    }
    Invocation run =
        run("-id id -horizon 1 -level 0 -format csv", folder + "/in.parquet", folder + "/out");
    assertEquals(0, run.status(), run.err());
    assertEquals("a,1,1970-01-01T05:00:00,2.0,,", linesIn(folder.resolve("out")).get(0));
  }

  @Test
  void inClusterModeAFailedSeriesDoesNotHaveTheJobRunAgain() throws IOException {
    Path file =
        Shops.write(folder.resolve("t.csv"), "id,t,v", List.of("a,1,2", "a,2,2", "b,1,", "c,1,2"));
    System.setProperty("spark.submit.deployMode", "cluster");
    try {
      Invocation run = run("-id id -time t -F v", file, folder.resolve("out"));
      assertEquals(0, run.status(), run.err());
      assertTrue(
          run.err().contains("1 of 3 series failed") && run.err().contains("1 series ends before"),
          run.err());
    } finally {
      System.clearProperty("spark.submit.deployMode");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a,1,2 | -time t | with -id
      a,1,2 | -id id -plot x.png | has no option -plot
      a,1,2 | -id id -previous x.csv | does not take -previous
      a,1,2 | -id id -format json | use parquet or csv
      a,1,2 | -id shop | which the table lacks
      a,1,2,345 | -id id | has 4 fields
      "a~b",1,2 | -id id | ends inside a quote
      Müller,1,2 | -id id | give -encoding
      `` | -id id | has no rows
      a,01/02/2020,1~b,02/01/2020,1 | -id id -time t -F v | give -date-format
      """)
  void badInputGetsOneMessageAndNoOutput(String rows, String options, String expected)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("t.csv"),
            "id,t,v\n" + rows.replace('~', '\n'),
            StandardCharsets.ISO_8859_1);
    Invocation run = run(options, file, folder.resolve("out"));
    assertTrue(
        run.status() == 1 && run.err().lines().count() == 1 && run.err().contains(expected),
        run.err());
    assertFalse(Files.exists(folder.resolve("out")));
  }

  @Test
  void aFolderThatHoldsFilesIsLeftAlone() throws IOException {
    Path file = Shops.write(folder.resolve("shops.csv"), Shops.HEADER, Shops.rows(6));
    assertTrue(run("-id shop", file, folder).err().contains("is not overwritten"));
    assertTrue(
        run("-id shop", folder.resolve("none.csv"), folder.resolve("out"))
            .err()
            .contains("no such file"));
  }
}
