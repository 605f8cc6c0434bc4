package ssa.select;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ssa.Samples;
import ssa.Shop;
import ssa.core.Note;
import ssa.core.Stats;
import ssa.data.Series;
import ssa.forecast.Forecast;
import ssa.forecast.Model;

/** What a model says is so, of the observed values, on its own history and on later ones. */
class TrueReportTest {
  @TempDir Path folder;

  private static Series daily(double[] values) {
    return Samples.dated("2022-01-01", "P1D", values);
  }

  private static double[] stepped(int length, int at, double after) {
    Random random = new Random(length + at);
    return Samples.of(length, t -> (t < at ? 100 : after) + 2 * random.nextGaussian());
  }

  private static Note note(List<Note> notes, Note.Kind kind) {
    return notes.stream()
        .filter(note -> note.kind() == kind)
        .findFirst()
        .orElseThrow(() -> new AssertionError(kind + " in " + notes));
  }

  private static double[] numbers(Model model, Note.Kind kind) {
    return Pattern.compile("\\d+(\\.\\d+)?")
        .matcher(note(model.notes(), kind).text())
        .results()
        .mapToDouble(one -> Double.parseDouble(one.group()))
        .toArray();
  }

  private static Model saved(String name) throws IOException {
    Path file = Path.of("src/test/resources/saved/format-2/models", name + ".gz");
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      return Model.fromBytes(in.readAllBytes());
    }
  }

  private Settings withEvent(int length, IntPredicate on) throws IOException {
    StringBuilder csv = new StringBuilder("name,date\n");
    IntStream.range(0, length)
        .filter(on)
        .forEach(
            t -> csv.append("sale,").append(LocalDate.of(2022, 1, 1).plusDays(t)).append('\n'));
    return Settings.defaults().withEvents(Files.writeString(folder.resolve("events.csv"), csv));
  }

  @ParameterizedTest
  @CsvSource({"400, 370, 200", "600, 570, 50", "300, 280, 160"})
  void theTrendAndTheErrorAreThoseOfTheObservedValues(int length, int at, double after) {
    double[] x = stepped(length, at, after);
    Model model = Settings.defaults().fit(daily(x));
    assertEquals(OptionalInt.of(at), note(model.notes(), Note.Kind.SHIFT).position());
    String trend = note(model.notes(), Note.Kind.TREND).text();
    assertTrue(trend.startsWith(after > 100 ? "Trend: rising" : "Trend: falling"), trend);
    assertEquals(100, numbers(model, Note.Kind.TREND)[1], 2, trend);
    assertEquals(after, numbers(model, Note.Kind.TREND)[5], 3, trend);
    // Nothing foretold the step, so the model cannot have done much better than the last week.
    double[] errors = numbers(model, Note.Kind.ACCURACY);
    assertTrue(errors[0] > Math.abs(after - 100) / 6, model.report());
    assertEquals(errors[1], errors[0], errors[1] / 2, model.report());
    assertFalse(model.report().contains("SSA models"), model.report());
  }

  @Test
  void anEventThatCameOnceEarnsTheRetrospectNothing() throws IOException {
    double[] x = stepped(400, 400, 0);
    Arrays.fill(x, 385, 390, 600);
    Model model = withEvent(400, t -> t >= 385 && t < 390).fit(daily(x));
    assertTrue(numbers(model, Note.Kind.ACCURACY)[0] > 100, model.report());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void aSparseSeriesKeepsItsRatesUnderEvents(int seed) throws IOException {
    RandomDataGenerator random = new RandomDataGenerator(new Well19937c(seed));
    IntPredicate sale = t -> t % 45 >= 42;
    double[] x = Samples.of(1080, t -> random.nextPoisson(sale.test(t) ? 2 : 0.3));
    double[] forecast = withEvent(1200, sale).fit(daily(x)).forecast(45).values();
    assertEquals(0.3, Stats.mean(Arrays.copyOf(forecast, 42)), 0.07);
    assertEquals(2, Stats.mean(Arrays.copyOfRange(forecast, 42, 45)), 0.6);
  }

  @Test
  void aDiscontinuedItemSellsNothingOnAHoliday() {
    double[] x = stepped(1070, 1070, 0);
    Arrays.setAll(
        x,
        t -> t > 1000 ? 0 : Shop.isHoliday(LocalDate.of(2022, 1, 1).plusDays(t)) ? 4 * x[t] : x[t]);
    Model model = Settings.defaults().withHolidays("DE").fit(daily(x));
    assertEquals(OptionalInt.of(1001), note(model.notes(), Note.Kind.DISCONTINUED).position());
    assertEquals(0, Stats.maxAbs(model.forecast(60).upper()));
  }

  @Test
  void aShiftSurvivesRevisionsAndLapsesWithAWarning() throws IOException {
    for (Model model :
        List.of(saved("shift"), Settings.defaults().fit(daily(stepped(400, 370, 200))))) {
      double[] x = model.trainingValues();
      x[370] += 0.1;
      x[365] -= 30;
      Series later = Samples.dated("2022-01-11", "P1D", Arrays.copyOfRange(x, 10, 400));
      for (Series history : List.of(daily(x), later, Series.of(x))) {
        Forecast forecast = model.forecast(history, 14);
        assertEquals(200, Stats.mean(forecast.values()), 3);
        assertEquals(List.of(), forecast.notes());
      }
      // The earlier values have been restated at the new level, and must not be doubled again.
      Forecast restated =
          model.forecast(daily(Samples.of(400, t -> t < 370 ? 2 * x[t] : x[t])), 14);
      assertEquals(200, Stats.mean(restated.values()), 3);
      assertEquals(OptionalInt.of(370), note(restated.notes(), Note.Kind.LAPSED).position());
    }
  }

  @Test
  void aLaunchSurvivesARevisionAndLapsesWithAWarning() throws IOException {
    Model model = saved("launch");
    double[] x = model.trainingValues();
    x[20] += 0.1;
    x[45] += 0.1;
    Forecast revised = model.forecast(Samples.dated("2015-01-01", "P1M", x), 12);
    Samples.assertClose(model.forecast(12).values(), revised.values(), 1e-3);
    assertEquals(List.of(), revised.notes());
    Arrays.fill(x, 0, 20, 50);
    x[45] = 48;
    assertEquals(
        List.of(OptionalInt.of(20), OptionalInt.of(45)),
        model.forecast(Samples.dated("2015-01-01", "P1M", x), 12).notes().stream()
            .map(Note::position)
            .toList());
  }

  @Test
  void notesAreTheReportsLinesInEveryFormat() throws IOException {
    Model fresh =
        Settings.defaults()
            .fit(Samples.dated("2015-01-01", "P1M", saved("launch").trainingValues()));
    assertEquals(fresh.notes(), Model.fromBytes(fresh.toBytes()).notes());
    for (Model model : List.of(fresh, saved("launch"))) {
      assertEquals(
          model.report().lines().skip(1).map(String::strip).toList(),
          model.notes().stream().map(Note::text).toList());
      assertEquals(
          List.of(Note.Kind.LAUNCH, Note.Kind.OUTLIER),
          model.notes().stream()
              .map(Note::kind)
              .filter(kind -> kind.severity() == Note.Severity.REPAIR)
              .toList());
    }
  }

  @Test
  void aTextbookForecastThatRunsAwayWarnsAndStaysExact() {
    double[] x = Samples.of(30, t -> 1000 + 10 * Math.sin(t) - Math.pow(1.5, t - 18));
    Model model = Settings.parse("-window 10 -grouping 1-4").fit(Series.of(x));
    Forecast forecast = model.forecast(12);
    Samples.assertClose(
        Samples.of(12, h -> 1000 + 10 * Math.sin(30 + h) - Math.pow(1.5, 12 + h)),
        forecast.values(),
        1e-6);
    assertEquals(OptionalInt.of(33), note(forecast.notes(), Note.Kind.RUNAWAY).position());
    assertEquals(List.of(), model.forecast(2).notes());
  }
}
