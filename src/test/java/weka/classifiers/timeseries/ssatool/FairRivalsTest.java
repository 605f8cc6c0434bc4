package weka.classifiers.timeseries.ssatool;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ssa.Samples;
import weka.classifiers.timeseries.HoltWinters;
import weka.core.Instances;

/** A rival gets the period and the history, and every model only what its origin knew. */
class FairRivalsTest {
  private static final String QUICK = " -window 4 -grouping 1 ";
  private static final LocalDate MONDAY = LocalDate.of(2024, 1, 1);

  @TempDir Path folder;

  /** The forecasts that a backtest writes for a model. */
  private double[] forecasts(String options, String table, String model) throws IOException {
    Path file = folder.resolve("b.csv");
    Invocation run = Invocation.of("backtest " + options + " -out " + file, table);
    assertEquals(0, run.status(), run.err());
    Invocation out = new Invocation(0, Files.readString(file), run.err());
    List<String> models = out.column("model");
    double[] all = out.numbers("forecast");
    return IntStream.range(0, all.length)
        .filter(i -> models.get(i).equals(model))
        .mapToDouble(i -> all[i])
        .toArray();
  }

  private static String dated(double[] values, String step) {
    StringBuilder text = new StringBuilder("date,v\n");
    for (int t = 0; t < values.length; t++) {
      LocalDate day =
          step.equals("day")
              ? MONDAY.plusDays(t)
              : step.equals("month") ? MONDAY.plusMonths(t) : MONDAY.plusYears(t);
      text.append(day).append(',').append(Double.isNaN(values[t]) ? "" : values[t]).append('\n');
    }
    return text.toString();
  }

  private static double[] cycle(int length, int period) {
    Random random = new Random(period);
    return Samples.of(
        length,
        t -> 100 + 0.1 * t + 30 * Math.sin(2 * Math.PI * t / period) + random.nextGaussian());
  }

  @ParameterizedTest
  @ValueSource(strings = {"day", "month"})
  void holtWintersSmoothsTheWholeHistoryWithItsPeriod(String step) throws Exception {
    int period = step.equals("day") ? 7 : 12;
    double[] x = cycle(120, period);
    double[] expected = new double[3];
    for (int i = 0; i < 3; i++) {
      HoltWinters smoother = new HoltWinters();
      smoother.setSeasonCycleLength(period);
      smoother.reset();
      Arrays.stream(x, 0, 117 + i).forEach(smoother::updateForecaster);
      expected[i] = smoother.forecast();
    }
    String options = "-" + QUICK + "-horizon 1 -origins 3 -against ";
    assertArrayEquals(
        expected, forecasts(options + "HoltWinters", dated(x, step), "HoltWinters"), 1e-9);
    String own = "HoltWinters -cycle-length 5";
    assertNotEquals(expected[0], forecasts(options + '"' + own + '"', dated(x, step), own)[0], 0.1);
  }

  @Test
  void holtWintersForecastsShortSeriesAndWarnsOnlyWhereItsSeasonDoesNotSuit() {
    String line = "backtest -" + QUICK + "-horizon 2 -origins 1 -against HoltWinters";
    Invocation yearly = Invocation.of(line, dated(Samples.of(14, t -> 10 + t), "year"));
    assertTrue(
        yearly.column("model").contains("HoltWinters") && !yearly.err().contains("Warning: Holt"),
        yearly.err());
    assertTrue(
        Invocation.of(line, dated(cycle(20, 12), "month")).err().contains("goes without a season"));
    assertFalse(Invocation.of(line, dated(cycle(60, 12), "month")).err().contains("multiplies"));
    double[] signed = Arrays.stream(cycle(60, 12)).map(value -> value - 90).toArray();
    assertTrue(Invocation.of(line, dated(signed, "month")).err().contains("multiplies"));
  }

  @Test
  void seasonalNaiveFollowsTheDatesFromItsFirstFullPeriod() throws IOException {
    double[] x = cycle(36, 12);
    String options = "-" + QUICK + "-horizon 1 -origins 22 -against seasonal-naive";
    assertArrayEquals(
        Arrays.copyOfRange(x, 2, 24), forecasts(options, dated(x, "month"), "seasonal-naive"));
    assertFalse(
        Invocation.of("backtest " + options, dated(x, "month"))
            .err()
            .contains("Warning: seasonal-naive"));
    assertTrue(
        Invocation.of("backtest " + options, dated(Samples.of(36, t -> t), "year"))
            .err()
            .contains("Warning: seasonal-naive"));
    String given = "seasonal-naive -period 5";
    assertArrayEquals(
        Arrays.copyOfRange(x, 9, 31),
        forecasts(options.replace("seasonal-naive", '"' + given + '"'), dated(x, "month"), given));
  }

  @Test
  void aRivalTakesTheLagMakersOptionsOrIsAnyForecaster() {
    Invocation run =
        Invocation.of(
            "compare samples/airline.csv -origins 2 -window 24 -grouping 1-6 -models"
                + " \"ssa,LinearRegression,LinearRegression -M 3,WekaForecaster -M 3 -W LinearRegression,"
                + "weka.classifiers.timeseries.SSAForecaster -window 24 -grouping 1-6\"");
    List<String> cells = List.of(run.out().lines().toList().get(1).split(",", -1));
    assertNotEquals(cells.get(2), cells.get(3), run.toString());
    assertEquals(cells.get(3), cells.get(4));
    assertEquals(Double.parseDouble(cells.get(1)), Double.parseDouble(cells.get(5)), 1e-9);
  }

  /** Two shops; the second opens on Sundays from day 126. */
  private static String shops(IntPredicate days) {
    StringBuilder text = new StringBuilder("shop,date,v\n");
    double[] x = cycle(140, 7);
    for (String shop : List.of("a", "b")) {
      IntStream.range(0, 140)
          .filter(days)
          .filter(
              t ->
                  shop.equals("a")
                      || t >= 126
                      || MONDAY.plusDays(t).getDayOfWeek() != DayOfWeek.SUNDAY)
          .forEach(t -> text.append(shop + "," + MONDAY.plusDays(t) + "," + x[t] + "\n"));
    }
    return text.toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-origin table", "-origin own", "-totals all"})
  void sundaysThatComeLaterAreUnknownAtTheOrigin(String scope) throws IOException {
    String options = "- -id shop " + scope;
    Invocation cut = Invocation.of("forecast " + options + " -horizon 17", shops(t -> t < 123));
    Path file = folder.resolve("b.csv");
    Invocation.of("backtest " + options + " -horizon 17 -origins 1 -out " + file, shops(t -> true));
    Invocation test = new Invocation(0, Files.readString(file), "");
    int compared = 0;
    for (int row = 0; row < cut.column("time").size(); row++) {
      for (int other = 0; other < test.column("time").size(); other++) {
        if (cut.column("series").get(row).equals(test.column("series").get(other))
            && cut.column("time").get(row).equals(test.column("time").get(other))) {
          assertEquals(cut.numbers("forecast")[row], test.numbers("forecast")[other], 1e-9);
          compared++;
        }
      }
    }
    assertTrue(compared >= 17 + 14, "" + compared);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-origin table", "-sum 2"})
  void aGapAtTheOriginDoesNotShiftTheSteps(String scope) throws IOException {
    double[] line = Samples.of(40, t -> t == 35 ? Double.NaN : 10 + t);
    double[] made =
        forecasts(
            "- -window 6 -grouping 1-2 -horizon 4 -origins 1 " + scope, dated(line, "day"), "ssa");
    assertArrayEquals(
        scope.contains("sum") ? new double[] {93, 97} : new double[] {46, 47, 48, 49}, made, 1e-6);
  }

  @Test
  void aTableHasTheFormatOfItsName() throws IOException {
    String line =
        "backtest samples/airline.csv"
            + QUICK
            + "-horizon 2 -origins 2 -against \"SMOreg -C 2\" -out "
            + folder;
    List.of("/b.arff", "/b.csv", "/b.tsv").forEach(name -> Invocation.of(line + name));
    String csv = Files.readString(folder.resolve("b.csv"));
    assertEquals(csv.replace(',', '\t'), Files.readString(folder.resolve("b.tsv")));
    Instances data = new Instances(new StringReader(Files.readString(folder.resolve("b.arff"))));
    assertArrayEquals(
        new Invocation(0, csv, "").numbers("forecast"), data.attributeToDoubleArray(6));
    assertEquals("SMOreg -C 2", data.lastInstance().stringValue(1));
    assertEquals("1960-12-01", data.lastInstance().stringValue(4));
    assertTrue(data.attribute("time").isDate() && data.lastInstance().isMissing(7));
    Invocation.of(line + "/b.json").assertRefused("in the format that its name says");
  }
}
