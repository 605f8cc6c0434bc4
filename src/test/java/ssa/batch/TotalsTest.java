package ssa.batch;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static ssa.batch.Tables.DAYS;
import static ssa.batch.Tables.MONTHS;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ssa.core.Note;
import ssa.core.Progress;
import ssa.core.SsaException;
import ssa.core.Stats;
import ssa.core.Vectors;
import ssa.forecast.Forecast;
import ssa.forecast.Model;
import ssa.select.Settings;
import weka.classifiers.timeseries.ssatool.Invocation;

class TotalsTest {
  private static TableForecaster totals(String levels, String options) {
    return TableForecaster.of(Settings.parse(options)).with(TableOption.TOTALS, levels);
  }

  /** Three stores and three items of very different sizes: one sparse, one falling to zero. */
  private static Tables crossed(int seed) {
    Random random = new Random(seed);
    Tables table = new Tables("store,item");
    for (String store : List.of("a", "b", "c")) {
      table.add(
          store + ",big",
          MONTHS,
          0,
          40,
          t -> 5000 + 900 * Math.sin(t * Math.PI / 6) + 200 * random.nextGaussian());
      table.add(
          store + ",rare", MONTHS, 0, 40, t -> random.nextInt(3) == 0 ? 1 + random.nextInt(3) : 0);
      table.add(
          store + ",falling",
          MONTHS,
          0,
          store.equals("c") ? 38 : 40,
          t -> Math.max(0.1, 42 - t + random.nextGaussian()));
    }
    return table;
  }

  private static void assertAddsUp(
      Map<String, SeriesForecast> all, Function<SeriesForecast, Forecast> rows) {
    all.forEach(
        (name, total) -> {
          double[] sum = new double[rows.apply(total).horizon()];
          all.forEach(
              (other, part) -> {
                if (!part.isTotal() && other.matches(name.replace("*", "[^:]*"))) {
                  Vectors.add(sum, 1, rows.apply(part).values());
                }
              });
          assertArrayEquals(sum, rows.apply(total).values(), 1e-9, name);
        });
  }

  @Test
  void aTotalOfRareSalesKeepsItsOwnMedian() {
    Random random = new Random(1);
    Tables table = new Tables("store,item");
    for (int part = 0; part < 40; part++) {
      table.add(
          "a,p" + part, MONTHS, 0, 48, t -> random.nextInt(5) == 0 ? 1 + random.nextInt(4) : 0);
    }
    Map<String, SeriesForecast> all = table.forecast(totals("grand", "-point median"));
    assertAddsUp(all, SeriesForecast::forecast);
    // Each part sells 0.5 in the mean, and nothing in most months.
    assertEquals(20, Stats.mean(all.get("*:*").forecast().quantile(0.5)), 3);
    assertEquals(20, Stats.mean(all.get("*:*").forecast().values()), 4);
    assertEquals(0, Stats.median(all.get("a:p0").forecast().quantile(0.5)));
  }

  @ParameterizedTest
  @CsvSource({
    "1,-quantiles 0.1",
    "2,-point median",
    "3,-window 12 -grouping 1-3",
    "4,'-bounds 0,5500'"
  })
  void allAddsUpAndNothingTurnsNegative(int seed, String options) {
    Map<String, SeriesForecast> all =
        crossed(seed).forecast(totals("all", options).with(TableOption.SUM, "year"));
    assertEquals(
        List.of("*:*", "a:*", "b:*", "c:*", "*:big", "*:rare", "*:falling"),
        List.copyOf(all.keySet()).subList(9, all.size()));
    assertAddsUp(all, SeriesForecast::forecast);
    assertAddsUp(all, forecastRecord -> forecastRecord.sums().orElseThrow().forecast());
    for (SeriesForecast forecastRecord : all.values()) {
      Forecast next = forecastRecord.forecast();
      for (int h = 0; h < 12; h++) {
        assertTrue(next.lower()[h] <= next.values()[h] && next.values()[h] <= next.upper()[h]);
        assertTrue(next.quantile(0.2)[h] <= next.quantile(0.8)[h]);
        assertTrue(
            options.contains("window") || next.lower()[h] >= 0, forecastRecord.history().name());
        assertTrue(
            !options.contains("bounds") || forecastRecord.isTotal() || next.upper()[h] <= 5500);
      }
    }
    assertEquals(15_000, Vectors.sum(all.get("*:big").forecast().values()) / 12, 600);
  }

  @Test
  void aTotalHasItsOwnIntervalAndNotTheSumOfBounds() {
    Random random = new Random(1);
    Tables table = new Tables("id");
    IntStream.range(0, 16)
        .forEach(s -> table.add("s" + s, DAYS, 0, 300, t -> 200 + 20 * random.nextGaussian()));
    Forecast total = table.forecast(totals("grand", "")).get("*").forecast();
    assertEquals(1.96 * 20 * 4, (total.upper()[0] - total.lower()[0]) / 2, 40);
  }

  @Test
  void levelsThatRepeatTheSeriesAreLeftOut() {
    Tables table = new Tables("region,shop");
    List.of("n,1", "n,2", "s,3").forEach(id -> table.add(id, MONTHS, 0, 8, t -> 5));
    assertEquals(
        List.of("n:1", "n:2", "s:3", "*:*", "n:*", "s:*"),
        List.copyOf(table.forecast(totals("all", "")).keySet()));
    assertTrue(
        assertThrows(SsaException.class, () -> table.forecast(totals("town", "")))
            .getMessage()
            .contains("'region', 'shop'"));
    table.add("*,4", MONTHS, 0, 8, t -> 5);
    assertThrows(SsaException.class, () -> table.forecast(totals("grand", "")));
  }

  @Test
  void eachTotalNamesTheSeriesThatItLacks() {
    Tables table =
        crossed(5).add("a,twice", MONTHS, 0, 3, t -> 1).add("a,twice", MONTHS, 2, 3, t -> 2);
    table.add("b,daily", DAYS, 0, 30, t -> t);
    Map<String, SeriesForecast> all = table.forecast(totals("store", ""));
    assertAddsUp(all, SeriesForecast::forecast);
    assertTrue(all.get("*:*").report().contains("lacks 'a:twice', 'b:daily'"));
    assertTrue(all.get("a:*").report().contains("lacks 'a:twice',"));
    assertFalse(Tables.kinds(all.get("c:*")).contains(Note.Kind.INCOMPLETE));
  }

  @Test
  void aShopWithoutWeekendsAddsNothingToThem() {
    Random random = new Random(1);
    Tables table = new Tables("id").add("always", DAYS, 0, 70, t -> 100 + random.nextGaussian());
    List.of("a", "b")
        .forEach(
            id ->
                table.add(
                    id, DAYS, 0, 70, t -> t % 7 > 4 ? Double.NaN : 50 + random.nextGaussian()));
    Map<String, SeriesForecast> all = table.forecast(totals("grand", "").withHorizon(7));
    assertArrayEquals(
        new double[] {200, 200, 200, 200, 200, 100, 100}, all.get("*").forecast().values(), 3);
    assertEquals(0, all.get("a").forecast().values()[5]);
  }

  @Test
  void countedTimesLineUp() {
    Tables table =
        new Tables("id").add("a", t -> t, 1, 21, t -> t).add("b", t -> t, 11, 19, t -> 100 + t);
    assertArrayEquals(
        new double[] {142, 144},
        table.forecast(totals("grand", "").withHorizon(2)).get("*").forecast().values(),
        0.5);
  }

  private static Tables withNewItem(Random random, double noise, int from, boolean alike) {
    Tables table = new Tables("id");
    for (int s = 0; s < 9; s++) {
      double level = s == 8 ? 80 : 50 + 30 * s;
      boolean peaks = s < 8 || alike;
      table.add(
          "i" + s,
          MONTHS,
          s == 8 ? from : 0,
          45,
          t -> level * (t % 12 == 11 && peaks ? 2.2 : 1) * (1 + noise * random.nextGaussian()));
    }
    return table;
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9})
  void aNewItemGetsItsSiblingsDecember(int seed) {
    Tables table = withNewItem(new Random(seed), seed == 0 ? 0 : 0.05, 38, true);
    Map<String, SeriesForecast> all = table.forecast(totals("grand", "").withModelsKept(true));
    SeriesForecast item = all.get("i8");
    assertEquals(176, item.forecast().values()[2], 0.15 * 176);
    assertEquals(80, item.forecast().values()[3], 0.15 * 80);
    assertTrue(item.report().contains("takes its season of 12 from the total *"), item.report());
    Map<String, Model> saved = new HashMap<>();
    all.forEach(
        (name, forecastRecord) ->
            saved.put(name, Model.fromBytes(forecastRecord.model().orElseThrow().toBytes())));
    table
        .forecast(TableForecaster.ofModels(saved).with(TableOption.TOTALS, "grand"))
        .forEach(
            (name, forecastRecord) ->
                assertArrayEquals(
                    all.get(name).forecast().upper(), forecastRecord.forecast().upper(), 1e-9));
    // One month later, and from a later start, December is still December.
    Tables later = new Tables("id").add("i8", MONTHS, 39, 46, t -> 80);
    assertEquals(
        176,
        later.forecast(TableForecaster.ofModels(saved)).get("i8").forecast().values()[1],
        0.15 * 176);
  }

  @Test
  void anItemThatHasShownAnotherSeasonKeepsIt() {
    SeriesForecast item =
        withNewItem(new Random(1), 0.05, 30, false).forecast(totals("grand", "")).get("i8");
    assertEquals(80, item.forecast().values()[2], 15);
    assertFalse(Tables.kinds(item).contains(Note.Kind.BORROWED));
  }

  @Test
  void aNewItemOfDaysGetsTheYear() {
    Random random = new Random(1);
    Tables table = new Tables("id");
    for (int s = 0; s < 4; s++) {
      table.add(
          "i" + s,
          DAYS,
          s == 3 ? 900 : 0,
          1040,
          t ->
              (DAYS.apply(t).getMonthValue() == 12 ? 220 : 100) * (t % 7 == 5 ? 1.5 : 1)
                  + 5 * random.nextGaussian());
    }
    double[] next =
        table.forecast(totals("grand", "").withHorizon(45)).get("i3").forecast().values();
    assertEquals(220, next[38], 33);
    assertEquals(100, next[10], 15);
  }

  @Test
  void oneOriginMovesASeriesThatEndsEarlyAndWithoutItOneWarningCountsThem() {
    Tables table =
        new Tables("id")
            .add("on", MONTHS, 0, 40, t -> t)
            .add("gone", MONTHS, 0, 23, t -> 10 + t)
            .add("late", MONTHS, 0, 39, t -> 1);
    TableForecaster own = TableForecaster.of(Settings.defaults()).withHorizon(2);
    List<Note> warnings = new ArrayList<>();
    own.forecast(table.table(), Progress.SILENT, result -> {}, warnings::add);
    assertEquals(1, warnings.size());
    assertTrue(
        warnings
            .get(0)
            .text()
            .matches("Warning: 2 series end before .*2023-04-01.*gone, at 2021-11-01.*"));
    SeriesForecast gone = table.forecast(own.with(TableOption.ORIGIN, "table")).get("gone");
    assertEquals("2023-05-01", gone.history().timeline().label(gone.history().size()));
    assertArrayEquals(new double[] {50, 51}, gone.forecast().values(), 1e-6);
    assertTrue(Tables.kinds(gone).contains(Note.Kind.ENDED));
  }

  @ParameterizedTest
  @CsvSource({"0,true", "9,false"})
  void aSeriesThatIsTheSumOfTheOthersIsNamed(int apart, boolean named) {
    StringBuilder text = new StringBuilder("store,t,v\n");
    for (int t = 1; t <= 20; t++) {
      int a = 100 + t * 7 % 11;
      int b = 200 + t * 5 % 13;
      text.append(
          "a," + t + "," + a + "\nb," + t + "," + b + "\nall," + t + "," + (a + b + apart) + "\n");
    }
    String report =
        Invocation.of("forecast - -id store -time t -totals grand -horizon 1", text.toString())
            .err();
    assertEquals(named, report.contains("'all' is the sum of the other series"), report);
  }
}
