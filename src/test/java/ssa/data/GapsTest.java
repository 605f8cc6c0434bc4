package ssa.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import ssa.Samples;
import ssa.core.Stats;

class GapsTest {
  @Test
  void runsOfSixAreFilledFarBetterThanByLines() {
    Series nottem = Samples.series("nottem");
    double[] hidden =
        Samples.of(240, t -> t % 55 >= 20 && t % 55 < 26 ? Double.NaN : nottem.value(t));
    Series filled = Gaps.fill(nottem.withValues(hidden));
    double ours = 0;
    double lines = 0;
    for (int t = 0; t < 240; t++) {
      int left = t - t % 55 + 19;
      ours += Math.abs(filled.value(t) - nottem.value(t));
      lines +=
          Double.isNaN(hidden[t])
              ? Math.abs(
                  nottem.value(left)
                      + (nottem.value(left + 7) - nottem.value(left)) * (t - left) / 7
                      - nottem.value(t))
              : 0;
    }
    assertTrue(ours < lines / 2, ours + " against " + lines);
    assertTrue(filled.notes().get(0).startsWith("Filled 24 missing values in 4 gaps"));
  }

  @Test
  void aCleanSignalIsRecovered() {
    double[] x = Samples.of(200, t -> 10 + 0.05 * t + Math.sin(t / 2.0));
    Samples.assertClose(
        x,
        Gaps.fill(Series.of(Samples.of(200, t -> t % 40 > 34 && t < 190 ? Double.NaN : x[t])))
            .values(),
        1e-3);
  }

  @Test
  void endsAreTrimmedAndCountsStayPositive() {
    Series filled = Gaps.fill(Series.of(Double.NaN, 1, Double.NaN, 3, Double.NaN));
    assertArrayEquals(new double[] {1, 2, 3}, filled.values());
    assertEquals("4", filled.timeline().label(2));
    double[] rain = Samples.rain(300, 1);
    assertEquals(
        0,
        Stats.min(
            Gaps.fill(Series.of(Samples.of(300, t -> t % 7 == 3 ? Double.NaN : rain[t])))
                .values()));
  }
}
