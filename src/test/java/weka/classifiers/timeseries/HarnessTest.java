package weka.classifiers.timeseries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.TimeZone;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ssa.Samples;
import ssa.core.SsaException;
import ssa.core.Stats;
import ssa.data.Series;
import ssa.forecast.Model;
import ssa.select.Settings;
import weka.classifiers.timeseries.ssatool.Invocation;
import weka.core.Instances;
import weka.core.SerializationHelper;

/** The command line of {@link SSAForecaster}. */
class HarnessTest {
  @TempDir Path folder;

  static String harness(String options) throws Exception {
    PrintStream out = System.out;
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try {
      System.setOut(new PrintStream(text, true, StandardCharsets.UTF_8));
      SSAForecaster forecaster = new SSAForecaster();
      forecaster.runForecaster(forecaster, options.split(" "));
    } finally {
      System.setOut(out);
    }
    return text.toString(StandardCharsets.UTF_8);
  }

  @Test
  void theHarnessCommandLineIsMended() throws Exception {
    Path model = folder.resolve("saved.model");
    String held =
        harness(
            "-t samples/airline.csv -holdout 0.25 -horizon 2 -future -d "
                + model
                + " "
                + Fixtures.PINNED);
    assertTrue(
        held.contains("Total number of instances: 36") && held.contains("1961-02-01*"), held);
    assertTrue(
        harness("-t samples/airline.arff -F passengers -v -future " + Fixtures.PINNED)
            .matches("(?s).*1961-01-01\\*\\s+462.5227.*"));
    List<String> lines = Files.readAllLines(Samples.file("airline.csv"));
    Path later =
        Files.writeString(
            folder.resolve("later.csv"),
            lines.get(0) + "\n" + String.join("\n", lines.subList(109, 145)));
    assertEquals(
        held.split("on test data")[1],
        harness("-l " + model + " -T " + later + " -horizon 2").split("on test data")[1]);
    assertTrue(
        assertThrows(SsaException.class, () -> harness("-t samples/airline.arff -bogus"))
            .getMessage()
            .contains("-bogus"));
  }

  @Test
  void ourMetricsWorkAsModules() throws Exception {
    String summary =
        harness(
            "-t samples/airline.arff -v -holdout 36 -metrics MASE,sMAPE,MaxError,SpanError,MAE "
                + Fixtures.PINNED);
    ToDoubleFunction<String> shown =
        name ->
            Double.parseDouble(
                summary
                    .lines()
                    .filter(
                        line ->
                            line.strip().startsWith(name + "  ")
                                || line.strip().matches(name + " +[\\d.]+"))
                    .findFirst()
                    .orElseThrow()
                    .replaceAll(".* ", ""));
    Invocation run =
        Invocation.of("backtest samples/airline.arff -horizon 1 -origins 36 " + Fixtures.PINNED);
    double[] scored = Arrays.copyOfRange(Samples.values("airline"), 108, 144);
    double mae = run.numbers("mae")[0];
    assertEquals(
        run.numbers("smape")[0],
        shown.applyAsDouble("Symmetric mean absolute percentage error"),
        1e-4);
    assertEquals(run.numbers("max_error")[0], shown.applyAsDouble("Maximum absolute error"), 1e-4);
    assertEquals(
        mae / (622 - 310), shown.applyAsDouble("Mean absolute error as a share of the span"), 1e-4);
    assertEquals(
        mae / Stats.mean(Samples.of(24, t -> Math.abs(scored[t + 12] - scored[t]))),
        shown.applyAsDouble("Mean absolute scaled error"),
        1e-4);
  }

  private Path file(String name, double[] values, String stamp, int from) throws Exception {
    Instances data = Fixtures.stamped(values, stamp);
    return Files.writeString(
        folder.resolve(name), new Instances(data, from, data.size() - from).toString());
  }

  private static double future(String output) {
    List<String> rows = output.lines().filter(line -> line.matches("\\S+\\*\\s.*")).toList();
    return Double.parseDouble(rows.get(rows.size() - 1).strip().split("\\s+")[1]);
  }

  @ParameterizedTest
  @CsvSource({"daily, 0", "weekdays, 0", "none, 0", "daily, 112", "none, 112", "daily, 120"})
  void aLoadedModelReadsAllOfANewerFileWhoseLastOldValueWasRevised(String stamp, int from)
      throws Exception {
    double[] x = Samples.of(130, t -> Math.round(100 * Samples.seasonal(130, 2)[t]));
    String options = "-window 20 -grouping 1-3 -detrend mean";
    Path model = folder.resolve("saved.model");
    harness(
        "-t "
            + file("old.arff", Arrays.copyOf(x, 120), stamp, 0)
            + " -v -d "
            + model
            + " "
            + options);
    Model fitted = Settings.parse(options).fit(Series.of(x).head(120));
    x[119] += from < 120 ? 700 : 0;
    String load = "-l " + model + " -t " + file("new.arff", x, stamp, from) + " -future";
    for (String more : List.of(" -v", "", " -v -holdout 3", " -holdout 3 -prime 2")) {
      assertEquals(
          fitted.forecast(Series.of(x), 1).values()[0], future(harness(load + more)), 1e-3, more);
    }
  }

  @Test
  void theFutureOfWorkingDaysHasNoWeekend() throws Exception {
    Path file = file("days.arff", Samples.seasonal(63, 1), "weekdays", 0);
    String output = harness("-t " + file + " -v -future -horizon 1 -window 20 -grouping 1-3");
    // The last row is Friday, 28 March 2003.
    assertTrue(output.contains("2003-03-31*"), output);
  }

  @Test
  void hoursWithoutAZoneKeepTheirClockWhenTheMachinesChanges() throws Exception {
    StringBuilder text = new StringBuilder("time,v\n");
    double[] x = Samples.seasonal(200, 1);
    for (int t = 0; t < x.length; t++) {
      text.append(LocalDateTime.of(2021, 3, 24, 0, 0).plusHours(t))
          .append(',')
          .append(x[t])
          .append('\n');
    }
    Path file = Files.writeString(folder.resolve("hours.csv"), text);
    Path model = folder.resolve("saved.model");
    TimeZone machine = TimeZone.getDefault();
    try {
      TimeZone.setDefault(TimeZone.getTimeZone("Europe/Berlin"));
      harness("-t " + file + " -v -window 20 -grouping 1-3 -d " + model);
      SSAForecaster saved = (SSAForecaster) SerializationHelper.read(model.toString());
      assertEquals(
          LocalDateTime.of(2021, 4, 1, 8, 0),
          saved.fitted().timeline().dateTime(200).orElseThrow());
    } finally {
      TimeZone.setDefault(machine);
    }
  }

  @Test
  void theFutureComesWithItsIntervals() throws Exception {
    String options = "-t samples/airline.arff -F passengers -window 36 -grouping 1-13 -future ";
    double upper =
        Invocation.of("forecast samples/airline.arff -window 36 -grouping 1-13")
            .numbers("upper")[2];
    String out = harness(options + "-conf 3");
    String bounds = out.substring(out.indexOf("95% prediction intervals of passengers"));
    assertTrue(
        bounds.matches("(?s).*1961-03-01 .* " + (int) upper + "\\..*")
            && !bounds.contains("1961-04"),
        bounds);
    assertTrue(
        harness(options + "-conf 2 -holdout 12")
            .matches("(?s).*prediction intervals.*1961-02-01.*"));
    assertFalse(harness(options + "-conf 0").contains("prediction intervals"));
  }

  @Test
  void theTimeMayBeNamedTwiceButNotInTwoWays() throws Exception {
    assertEquals("d", Fixtures.forecaster("-time d -G d").getTimeStampField());
    assertThrows(SsaException.class, () -> Fixtures.forecaster("-time d -G e"));
  }
}
