package weka.classifiers.timeseries.ssatool;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ssa.Shop;
import ssa.select.Settings;

/** Overlay columns, holidays and events on the command line. */
class OverlayCommandsTest {
  private static final Shop SHOP = new Shop(1, 420, 21, 0.2, 0.6);

  @TempDir Path folder;

  private static double[] engine(String options) {
    return Settings.parse("-overlay promo " + options).fit(SHOP.series()).forecast(21).values();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "promo",
        "3",
        "PROMO,channel",
        "promo -step day",
        "promo -aggregate sum",
        "promo -holidays DE"
      })
  void theRowsWithoutATargetAreTheFutureAndTheHorizon(String overlay) {
    Invocation run = Invocation.of("forecast - -overlay " + overlay, SHOP.csv());
    assertArrayEquals(
        engine(overlay.contains("DE") ? "-holidays DE" : ""), run.numbers("forecast"), 1e-9);
    assertEquals(Shop.date(420).toString(), run.column("time").get(0));
    assertFalse(run.err().contains("Trimmed"), run.err());
    assertEquals(
        overlay.contains("channel"), run.err().contains("Overlay 'channel': did not help"));
  }

  @Test
  void otherSpellingsOfAFlagMeanTheSame() {
    String csv = SHOP.csv();
    List<String> lines = new ArrayList<>(csv.lines().toList());
    Collections.reverse(lines.subList(1, lines.size()));
    for (String spelt :
        List.of(
            csv.replaceAll(",0,([a-z]+)\n", ",,$1\n"),
            csv.replaceAll(",0,([a-z]+)\n", ",no,$1\n").replaceAll(",1,([a-z]+)\n", ",yes,$1\n"),
            csv.replaceAll(",0,([a-z]+)\n", ",,$1\n").replaceAll(",1,([a-z]+)\n", ",x,$1\n"),
            String.join("\n", lines))) {
      assertArrayEquals(
          engine(""), Invocation.of("forecast - -overlay promo", spelt).numbers("forecast"), 1e-6);
    }
  }

  @Test
  void anOverlayThatEndsEarlyIsNamedWithItsFirstMissingTime() {
    assertTrue(
        Invocation.of("forecast - -overlay promo -horizon 30", SHOP.csv())
            .err()
            .contains("'promo' has no value for " + Shop.date(441)));
    String cut = SHOP.csv().replaceAll("(" + Shop.date(430) + ",),\\d", "$1,");
    Invocation run = Invocation.of("forecast - -overlay channel,promo", cut);
    assertEquals(1, run.status());
    assertTrue(
        run.err().contains("'promo' has no value for " + Shop.date(430))
            && run.err().contains("-horizon 10"),
        run.err());
    assertEquals(
        10, Invocation.of("forecast - -overlay promo -horizon 10", cut).numbers("forecast").length);
  }

  @Test
  void gapsInItsPastAreFilledAndReported() {
    String gappy = SHOP.csv().replaceAll("(2021-04-1\\d,[\\d.]+),\\d", "$1,");
    for (String command : List.of("forecast", "backtest")) {
      Invocation run = Invocation.of(command + " - -overlay promo", gappy);
      assertEquals(0, run.status(), run.err());
      assertTrue(
          run.err().contains("Filled 10 missing values of the overlay column 'promo'")
              && !run.err().contains("failed"),
          run.err());
    }
  }

  @Test
  void withoutTheOptionSuchRowsGetAHintThatWorks() {
    Matcher hint =
        Pattern.compile("(-overlay \\S+) lets")
            .matcher(Invocation.of("forecast - -F sales", SHOP.csv()).err());
    assertTrue(hint.find());
    assertArrayEquals(
        engine(""),
        Invocation.of("forecast - " + hint.group(1), SHOP.csv()).numbers("forecast"),
        1e-9);
  }

  @Test
  void eachIdHasItsOwnOverlayAndFuture() {
    Shop other = new Shop(2, 300, 5, 1, 1);
    String csv =
        "id,"
            + SHOP.csv().replaceAll("\n(?=.)", "\nA,")
            + other.csv().replaceFirst(".*", "").replaceAll("\n(?=.)", "\nB,").substring(1);
    double[] both = Invocation.of("forecast - -id id -overlay promo", csv).numbers("forecast");
    assertArrayEquals(engine(""), Arrays.copyOf(both, 21), 1e-9);
    assertArrayEquals(
        Settings.parse("-overlay promo").fit(other.series()).forecast(5).values(),
        Arrays.copyOfRange(both, 21, both.length),
        1e-9);
  }

  @Test
  void aSavedModelKnowsItsColumnsAndTakesNewDatesOfItsEvents() throws IOException {
    String past = "name,date\nclosed,2020-05-01\nclosed,2020-12-25\nclosed,2021-01-01\n";
    Path events = Files.writeString(folder.resolve("events.csv"), past);
    Path model = folder.resolve("shop.model");
    Invocation fitted =
        Invocation.of(
            "forecast - -overlay promo -events " + events + " -save " + model, SHOP.csv());
    Files.delete(events);
    assertEquals(fitted.out(), Invocation.of("forecast - -load " + model, SHOP.csv()).out());
    Files.writeString(events, past + "closed," + Shop.date(426) + "\n");
    double[] dated =
        Invocation.of("forecast - -load " + model + " -events " + events, SHOP.csv())
            .numbers("forecast");
    assertEquals(SHOP.expected[426], dated[6], 0.1 * SHOP.usual[426]);
  }

  @Test
  void aBacktestSaysThatItUsesActualValuesAndHandsThemToWeka() {
    String line =
        "backtest - -F sales -horizon 7 -origins 8 -every 7 -against LinearRegression,ssa -overlay ";
    Invocation with = Invocation.of(line.replace(",ssa", "") + "promo", SHOP.csv());
    Invocation without = Invocation.of(line.replace(",ssa", "") + "none", SHOP.csv());
    assertTrue(
        with.err().contains("uses the actual values of the overlay")
            && !without.err().contains("actual values"));
    for (int row : new int[] {7, 15}) {
      assertTrue(
          with.numbers("mae")[row] < 0.8 * without.numbers("mae")[row], with.out() + without.out());
    }
  }
}
