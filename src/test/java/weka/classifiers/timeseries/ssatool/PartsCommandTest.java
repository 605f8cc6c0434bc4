package weka.classifiers.timeseries.ssatool;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ssa.Samples;
import ssa.batch.Tables;
import ssa.core.Stats;
import ssa.core.Vectors;

class PartsCommandTest {
  private static final List<String> PARTS = List.of("trend", "season", "calendar", "overlay");
  private static final String SHOP = "forecast samples/shop.csv -overlay promotion -holidays DE";
  private static final String STORES =
      "forecast samples/stores.csv -id store,item -totals all -horizon 9";

  @TempDir Path folder;

  private static void assertAddsUp(Invocation run) {
    double[] sum = new double[run.column("step").size()];
    PARTS.forEach(part -> Vectors.add(sum, 1, run.numbers(part)));
    Samples.assertClose(run.numbers("forecast"), sum, 1e-12);
  }

  /** The shop is made with promotions that add 70%, and is closed on holidays. */
  @Test
  void theShopsTrendIsLevelAndItsDaysAreExplained() throws IOException {
    Path picture = folder.resolve("why.svg");
    Invocation run = Invocation.of(SHOP + " -parts -plot " + picture);
    assertEquals(
        "series,step,time,forecast,lower,upper,trend,season,calendar,overlay", run.header());
    assertAddsUp(run);
    assertEquals(Invocation.of(SHOP).column("forecast"), run.column("forecast"));
    double[] trend = run.numbers("trend");
    assertEquals(1, Stats.max(trend) / Stats.min(trend), 0.02);
    List<String> days = run.column("time");
    for (int h = 0; h < trend.length; h++) {
      double usual = trend[h] + run.numbers("season")[h];
      double overlay = days.get(h).matches("2024-03-2[123]") ? 0.7 : 0;
      assertEquals(overlay, run.numbers("overlay")[h] / usual, overlay / 10, days.get(h));
      if (!days.get(h).matches("2024-03-(28|31)")) {
        double closed = days.get(h).matches("2024-03-29|2024-04-01") ? -1 : 0;
        assertEquals(closed, run.numbers("calendar")[h] / usual, 0.02, days.get(h));
      }
    }
    String drawn = Files.readString(picture);
    Stream.concat(PARTS.stream(), Stream.of("promotion"))
        .forEach(word -> assertTrue(drawn.contains(">" + word + "<"), word));
  }

  @Test
  void aSavedModelGivesTheSameParts() {
    Path saved = folder.resolve("shop.model");
    Invocation fitted = Invocation.of(SHOP + " -parts -save " + saved);
    assertEquals(
        fitted.out(), Invocation.of("forecast samples/shop.csv -parts -load " + saved).out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " -sum quarter", " -sum year -horizon 30 -point median"})
  void thePartsOfATotalAreTheSumsOfItsSeries(String sums) {
    Invocation run =
        Invocation.of(
            (sums.contains("-horizon") ? STORES.replace(" -horizon 9", "") : STORES)
                + sums
                + " -parts -id-columns");
    assertTrue(run.header().endsWith("overlay,store,item"), run.header());
    assertAddsUp(run);
    List<String> names = run.column("series");
    List<String> steps = run.column("step");
    double[] season = run.numbers("season");
    double series =
        IntStream.range(0, names.size())
            .filter(row -> steps.get(row).equals("1") && !names.get(row).contains("*"))
            .mapToDouble(row -> season[row])
            .sum();
    assertEquals(series, season[names.indexOf("*:*")], 1e-8);
  }

  @Test
  void aSeasonThatANewItemBorrowsIsSeason() {
    Invocation run = Invocation.of(STORES.replace("9", "12") + " -parts");
    int first = run.column("series").indexOf("west:candles");
    double[] trend = Arrays.copyOfRange(run.numbers("trend"), first, first + 12);
    double[] season = Arrays.copyOfRange(run.numbers("season"), first, first + 12);
    assertTrue(Stats.deviation(season) > 5 * Stats.deviation(trend), Arrays.toString(trend));
  }

  @Test
  void aSeriesThatEndedEarlyHasPartsForTheTablesDates() {
    String table =
        new Tables("item")
            .add("old", Tables.MONTHS, 0, 40, t -> 50 + t % 12)
            .add("new", Tables.MONTHS, 0, 48, t -> 80 + t * t % 7)
            .add("one", Tables.MONTHS, 47, 48, t -> 3)
            .toString();
    assertAddsUp(Invocation.of("forecast - -id item -totals grand -sum 5 -parts", table));
  }
}
