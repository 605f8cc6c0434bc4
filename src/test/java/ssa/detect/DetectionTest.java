package ssa.detect;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ssa.Samples;
import ssa.adjust.Mark;
import ssa.core.Vectors;
import ssa.data.Series;
import ssa.decompose.Decomposition;
import ssa.select.Settings;

class DetectionTest {
  private static final int SERIES = 40;

  private static List<Finding> find(double[] values, String options) {
    return Detection.of(Series.of(values), Settings.parse(options), Detection.LEAST_SCORE)
        .findings();
  }

  /** A level, a slope for odd seeds, a season, and noise of deviation 1. */
  private static double[] clean(int length, int period, long seed) {
    Random random = new Random(31 * seed + length);
    return Samples.of(
        length,
        t ->
            100
                + seed % 2 * 0.05 * t
                + 10 * Math.sin(2 * Math.PI * t / period)
                + random.nextGaussian());
  }

  private static boolean has(
      List<Finding> findings, Finding.Category kind, int position, int within) {
    return findings.stream()
        .anyMatch(one -> one.kind() == kind && Math.abs(one.position() - position) <= within);
  }

  private static void assertNearlyAlways(IntPredicate holds) {
    long count = IntStream.range(0, SERIES).filter(holds).count();
    assertTrue(count >= SERIES - 2, count + " of " + SERIES);
  }

  @ParameterizedTest
  @CsvSource({"144, 12", "400, 7", "600, 24"})
  void cleanSeriesRaiseUnderOneAlarmIn1000(int length, int period) {
    int alarms =
        IntStream.range(0, SERIES).map(seed -> find(clean(length, period, seed), "").size()).sum();
    assertTrue(alarms < length * SERIES / 1000.0, alarms + " alarms");
  }

  @ParameterizedTest
  @CsvSource({"144, 12", "400, 7", "600, 24"})
  void spikesOfEightDeviationsAreFoundHoweverTheyRecur(int length, int period) {
    assertNearlyAlways(
        seed -> {
          double[] x = clean(length, period, seed);
          int[] spikes = {5 + seed, 5 + seed + period, length - 50, length - 5};
          IntStream.of(spikes).forEach(t -> x[t] += t % 3 == 0 ? -8 : 8);
          List<Finding> found = find(x, "-period " + period);
          return IntStream.of(spikes).allMatch(t -> has(found, Finding.Category.OUTLIER, t, 0));
        });
  }

  @ParameterizedTest
  @CsvSource({"144, 12", "400, 7", "600, 24"})
  void aShiftOfSixDeviationsIsDatedWithinTwoSteps(int length, int period) {
    assertNearlyAlways(
        seed -> {
          double[] x = clean(length, period, seed);
          int at = length / 4 + 2 * seed;
          IntStream.range(at, length).forEach(t -> x[t] += seed % 3 == 0 ? -6 : 6);
          List<Finding> found = find(x, "");
          return has(found, Finding.Category.SHIFT, at, 2)
              && !has(found, Finding.Category.CHANGE, at, length);
        });
  }

  @ParameterizedTest
  @CsvSource({"7, 10, 0", "12, 10, 2", "12, 22, 0", "12, 0, 0"})
  void anotherPeriodPhaseOrAmplitudeIsOneChange(double period, double amplitude, double phase) {
    assertNearlyAlways(
        seed -> {
          double[] x = clean(300, 12, seed);
          int at = 100 + 2 * seed;
          IntStream.range(at, x.length)
              .forEach(
                  t ->
                      x[t] +=
                          amplitude * Math.sin(2 * Math.PI * t / period + phase)
                              - 10 * Math.sin(2 * Math.PI * t / 12));
          List<Finding> found = find(x, "");
          return has(found, Finding.Category.CHANGE, at, 3) && found.size() <= 3;
        });
  }

  /**
   * Rssa 1.1: hmatr(AirPassengers, B = 48, T = 36, L = 24, neig = 5), whose bases hold B + 1
   * values.
   */
  @ParameterizedTest
  @CsvSource({
    "1, 1, 0.00223437884894",
    "60, 1, 0.00156890938905",
    "1, 60, 0.00262997357878",
    "90, 30, 0.00247442821515"
  })
  void theHeterogeneityIsRssas(int test, int base, double expected) {
    double[] x = Samples.values("airline");
    Decomposition parts = Decomposition.of(Arrays.copyOfRange(x, base - 1, base + 48), 24, 5);
    double length = new Structure(x, parts, 0).distance(test - 1, test + 35);
    assertEquals(
        expected, new Structure(x, parts, 5).distance(test - 1, test + 35) / length, 1e-12);
  }

  @ParameterizedTest
  @CsvSource({"'7,365.25', 7, 365.25", "'24,168', 24, 168", "17.3, 17.3, 8.65"})
  void aSecondOrFractionalSeasonHidesNothing(String periods, double first, double second) {
    int alarms = 0;
    for (int seed = 0; seed < 8; seed++) {
      Random random = new Random(seed);
      int at = 300 + 60 * seed;
      double[] x =
          Samples.of(
              1100,
              t ->
                  100
                      + 10 * Math.sin(2 * Math.PI * t / first)
                      + 8 * Math.sin(2 * Math.PI * t / second)
                      + (t >= at ? 6 : 0)
                      + (t == 99 ? 8 : 0)
                      + random.nextGaussian());
      List<Finding> found = find(x, "-period " + periods);
      assertTrue(
          has(found, Finding.Category.OUTLIER, 99, 0) && has(found, Finding.Category.SHIFT, at, 2),
          found.toString());
      alarms += found.size() - 2;
    }
    assertTrue(alarms <= 8, alarms + " alarms");
  }

  @Test
  void whatTheDefaultSetsAsideIsListed() {
    double[] x = clean(200, 12, 1);
    x[40] += 30;
    IntStream.range(120, 128).forEach(t -> x[t] -= 50);
    x[199] = 20;
    Set<Integer> listed =
        find(x, "-period 12").stream().map(Finding::position).collect(Collectors.toSet());
    List<Mark> aside = Settings.parse("-period 12").fit(Series.of(x)).marks(1);
    assertEquals(10, aside.size());
    aside.forEach(mark -> assertTrue(listed.contains(mark.from()), mark.toString()));
  }

  @Test
  void theUnitsChangeOnlyWhatIsExpected() {
    double[] x = clean(300, 12, 3);
    x[50] += 12;
    IntStream.range(180, 300).forEach(t -> x[t] += 9 * Math.sin(t));
    List<Finding> plain = find(x, "");
    List<Finding> scaled = find(Vectors.scale(x.clone(), 1e-120), "");
    assertEquals(
        List.of(Finding.Category.OUTLIER, Finding.Category.CHANGE),
        plain.stream().map(Finding::kind).toList(),
        plain.toString());
    assertEquals(x[50] - 12, plain.get(0).expected(), 3);
    assertArrayEquals(
        plain.stream().mapToDouble(Finding::score).toArray(),
        scaled.stream().mapToDouble(Finding::score).toArray(),
        1e-6);
    Samples.assertClose(
        plain.stream().mapToDouble(one -> 1e-120 * one.expected()).toArray(),
        scaled.stream().mapToDouble(Finding::expected).toArray(),
        1e-9);
  }

  @Test
  void regularSeriesGapsAndGrowthAreNoAnomalies() {
    double[] gaps = clean(300, 12, 2);
    Arrays.fill(gaps, 100, 190, Double.NaN);
    Arrays.fill(gaps, 0, 5, Double.NaN);
    for (double[] x :
        List.of(
            gaps,
            new double[100],
            Vectors.filled(100, 7),
            new double[] {1, 9},
            Samples.of(200, t -> t),
            Samples.of(200, t -> t * t),
            Samples.of(200, t -> Math.pow(1.03, t)),
            Samples.of(300, t -> Math.sin(t / 3.0)),
            Samples.of(300, t -> t % 12),
            Samples.values("airline"),
            Samples.values("co2"),
            Samples.rain(400, 1))) {
      assertEquals(List.of(), find(x, ""), Arrays.toString(Arrays.copyOf(x, 9)));
    }
  }
}
