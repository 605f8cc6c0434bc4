package ssa.evaluate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import ssa.Samples;
import ssa.core.Progress;
import ssa.core.SsaException;
import ssa.core.Vectors;
import ssa.core.Workers;
import ssa.data.Series;
import ssa.forecast.Forecast;
import ssa.select.Settings;
import weka.classifiers.timeseries.ssatool.Invocation;

/** The rivals of R, against R called directly. Those that need R are skipped without it. */
class RModelTest {
  private static final RProcess R = new RProcess();
  private static final Series AIRLINE = Samples.series("airline");

  @AfterAll
  static void endR() {
    R.close();
  }

  private static void assumeR() {
    R.problem()
        .ifPresent(problem -> System.err.println("Skipping a test of the R rivals: " + problem));
    assumeTrue(R.problem().isEmpty(), () -> R.problem().orElseThrow());
  }

  @Test
  void forecastsIntervalsAndQuantilesAreRs() throws Exception {
    assumeR();
    String script =
        "suppressMessages(library(forecast)); y <- head(AirPassengers, 60); z <- head(AirPassengers, 63);"
            + "for (f in list(forecast(Arima(z, model = auto.arima(y)), 6, 80),"
            + " forecast(ets(z, model = ets(y), use.initial.values = TRUE), 6, 80), thetaf(z, 6, 80), stlf(z, 6, level = 80)))"
            + " writeLines(paste(c(f$mean, f$lower, f$upper), collapse = ' '))";
    List<String> lines;
    try (InputStream out = new ProcessBuilder("Rscript", "-e", script).start().getInputStream()) {
      lines = new String(out.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    }
    for (RModel model : RModel.values()) {
      Forecast ours =
          model
              .with(Settings.parse("-level 80"), R)
              .fit(AIRLINE.head(60), List.of())
              .forecast(AIRLINE.head(63), 6);
      double[] expected =
          Stream.of(lines.get(model.ordinal()).split(" "))
              .mapToDouble(Double::parseDouble)
              .toArray();
      Samples.assertClose(
          expected,
          Stream.of(ours.values(), ours.lower(), ours.upper())
              .flatMapToDouble(DoubleStream::of)
              .toArray(),
          1e-8);
      Samples.assertClose(ours.upper(), ours.quantile(0.9), 1e-12);
    }
  }

  @Test
  void oneProcessServesEveryFitAndSurvivesAnError() {
    assumeR();
    List<Long> before = children();
    Forecaster theta = RModel.THETA.with(Settings.defaults(), R);
    Forecaster.Fitted first = theta.fit(AIRLINE.head(50), List.of());
    double[] expected = first.forecast(AIRLINE.head(50), 3).values();
    SsaException failure =
        assertThrows(
            SsaException.class,
            () -> R.fit(4, new double[] {1}, AIRLINE.values()).forecast(AIRLINE.values(), 3));
    assertTrue(failure.getMessage().startsWith("R says: "), failure.getMessage());
    Workers.map(70, 2, k -> theta.fit(AIRLINE.head(20), List.of()).forecast(AIRLINE.head(20), 1));
    assertArrayEquals(expected, first.forecast(AIRLINE.head(50), 3).values());
    assertEquals(before, children());
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Java cannot read a process's arguments there")
  void anInterruptEndsTheProcessThatWorks() throws Exception {
    assumeR();
    List<Long> before = children();
    try (RProcess own = new RProcess()) {
      assertTrue(own.problem().isEmpty());
      ProcessHandle process =
          children().stream()
              .filter(pid -> !before.contains(pid))
              .flatMap(pid -> ProcessHandle.of(pid).stream())
              .findFirst()
              .orElseThrow();
      Series series = Series.of(Samples.seasonal(5000, 1));
      Forecaster.Fitted slow =
          RModel.ARIMA.with(Settings.parse("-period 48"), own).fit(series, List.of());
      FutureTask<Forecast> task = new FutureTask<>(() -> slow.forecast(series, 3));
      Thread thread = new Thread(task);
      thread.start();
      while (thread.isAlive() && thread.getState() != Thread.State.WAITING) {
        Thread.sleep(10);
      }
      thread.interrupt();
      assertTrue(
          assertThrows(ExecutionException.class, task::get).getCause()
              instanceof CancellationException);
      assertFalse(process.onExit().get().isAlive());
    }
  }

  @Test
  void theCommandScoresThemAndLeavesNoProcess() {
    assumeR();
    List<Long> before = children();
    StringBuilder csv = new StringBuilder("\"y'); quit() #\"\n");
    double[] values = Samples.seasonal(60, 1);
    IntStream.range(0, values.length)
        .forEach(t -> csv.append(t == 30 || t == 56 ? "NA" : values[t]).append('\n'));
    Invocation run =
        Invocation.of(
            "backtest - -period 12 -horizon 2 -origins 3 -quantiles 0.5 -against theta,stlf",
            csv.toString());
    assertEquals(
        List.of("ssa", "theta", "stlf"),
        run.column("model").stream().distinct().toList(),
        run.err());
    assertTrue(Vectors.finite(run.numbers("msis")) && Vectors.finite(run.numbers("wql")));
    assertTrue(before.containsAll(children()));
  }

  @Test
  void withoutRTheOthersGoOn(@TempDir Path folder) {
    Settings settings = Settings.defaults();
    try (RProcess absent = new RProcess(List.of(folder.resolve("Rscript").toString()))) {
      List<Forecaster> both =
          List.of(RModel.ARIMA.with(settings, absent), Baseline.CONSTANT.with(settings));
      List<Backtest.Run> runs =
          Backtest.run(
                  new Backtest.Setup(both, 2, 2, 0, settings), AIRLINE, List.of(), Progress.SILENT)
              .runs();
      assertTrue(runs.get(0).report().contains("r-cran-forecast"), runs.get(0).report());
      assertFalse(runs.get(1).failed());
    }
  }

  @Test
  void stlfSaysThatItNeedsASeason() {
    Forecaster stlf = RModel.STLF.with(Settings.parse("-period 1"), R);
    assertTrue(
        assertThrows(SsaException.class, () -> stlf.fit(AIRLINE, List.of()))
            .getMessage()
            .contains("needs a season"));
  }

  /** The R processes of this Java. */
  private static List<Long> children() {
    return ProcessHandle.current()
        .children()
        .filter(child -> child.info().commandLine().orElse("").contains("ssa-rivals"))
        .map(ProcessHandle::pid)
        .sorted()
        .toList();
  }
}
