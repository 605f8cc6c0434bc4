package ssa.prepare;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ssa.Samples;
import ssa.core.Stats;
import ssa.core.Vectors;

class PreparationsTest {
  @ParameterizedTest
  @ValueSource(ints = {4, 7})
  void seasonalMeansRecoverAPatternOnALineAndIgnoreNoise(int period) {
    double[] raw = new Random(1).doubles(period).toArray();
    double[] pattern = Vectors.plus(raw, -Stats.mean(raw));
    assertArrayEquals(
        pattern,
        SeasonalMeans.of(Samples.of(30, t -> 5 + 0.3 * t + pattern[t % period]), period),
        1e-12);
    Random random = new Random(2);
    assertTrue(
        Stats.maxAbs(SeasonalMeans.of(Samples.of(2000, t -> random.nextGaussian()), period))
            < 0.08);
  }

  @Test
  void anyOrderOfPreparationsPutsBackWhatItTookOut() {
    double[] all = Samples.of(60, t -> Math.exp(1 + 0.01 * t + (t % 4 == 1 ? 0.3 : 0)));
    Preparation means = new SeasonalMeans(4, 48);
    for (List<Preparation> steps :
        List.of(
            List.of(new Logarithm(0), means, new Trend(Trend.Removal.LINEAR, 48, 0)),
            List.of(new Logarithm(0), means, new Trend(Trend.Removal.DIFFERENCE, 48, 0)),
            List.of(new Logarithm(0), new Trend(Trend.Removal.DIFFERENCE, 49, 0), means))) {
      Prepared prepared = new Preparations(steps).apply(new History(all), 49);
      assertEquals(0, Stats.maxAbs(prepared.last(40)), 1e-12);
      Samples.assertClose(Arrays.copyOfRange(all, 49, 60), prepared.restore(new double[11]), 1e-12);
    }
  }
}
