package ssa.select;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ssa.Samples;
import ssa.core.Stats;
import ssa.core.Vectors;
import ssa.data.Series;
import ssa.decompose.Components;
import ssa.decompose.Decomposition;
import ssa.decompose.LagSpectrum;

class SignificanceTest {

  private static Parts split(double[] x, String options) {
    return Parts.of(Series.of(x), Settings.parse(options), List.of(), List.of());
  }

  private static List<Part> cycles(Parts parts) {
    return parts.parts().stream().filter(part -> part.name().startsWith("cycle")).toList();
  }

  @ParameterizedTest
  @CsvSource({"150, 0", "150, 0.7", "300, 0.9", "200, -0.5"})
  void redNoiseSeldomHasASignificantComponent(int length, double persistence) {
    int series = 50;
    int alarms = 0;
    for (int seed = 0; seed < series; seed++) {
      Parts parts = split(Vectors.plus(Samples.red(length, persistence, seed), 20), "-period 1");
      Significance test = parts.significance().orElseThrow();
      boolean any = test.isSignificant(Components.prefix(parts.decomposition().rank()));
      alarms += any || !cycles(parts).isEmpty() ? 1 : 0;
    }
    assertTrue(alarms <= series / 10, alarms + " of " + series);
  }

  @Test
  void aWeakCycleIsFoundBesideAStrongOneInRedNoise() {
    double[] x = Samples.red(500, 0.6, 1);
    Vectors.add(
        x,
        1,
        Samples.of(
            500,
            t -> 30 * Math.sin(2 * Math.PI * t / 4.3) + 1.2 * Math.sin(2 * Math.PI * t / 7.7)));
    Parts parts = split(x, "-period 1");
    assertArrayEquals(
        new double[] {7.7, 4.3},
        cycles(parts).stream().mapToDouble(Part::period).toArray(),
        0.05,
        parts.report());
    Significance test = parts.significance().orElseThrow();
    double[] limits = test.limits();
    for (int k = 1; k <= limits.length; k++) {
      assertEquals(k <= 4, test.isSignificant(Components.of(k)), "component " + k);
      assertTrue(k > 4 || parts.decomposition().sigma(k) > limits[k - 1]);
    }
  }

  @Test
  void theNoiseIsEstimatedThoughASignalWasFilteredOut() {
    double[] x = Samples.red(20_000, 0.8, 2);
    LagSpectrum spectrum = new LagSpectrum(40);
    Decomposition parts = Decomposition.of(x, 40, 1);
    Vectors.add(x, -1, parts.reconstruct(Components.of(1)));
    double[] kept =
        DoubleStream.of(spectrum.gain(parts.eigenvector(1)))
            .map(gain -> (1 - gain) * (1 - gain))
            .toArray();
    RedNoise noise = RedNoise.fit(x, kept, spectrum);
    assertEquals(0.8, noise.persistence(), 0.03);
    assertEquals(1, noise.innovation(), 0.03);
  }

  @Test
  void theSpectrumIsThePowerOfPaddedLaggedVectorsAlongASine() {
    double[] x = Samples.red(50, 0.5, 3);
    double mean = Stats.mean(x);
    LagSpectrum spectrum = new LagSpectrum(9);
    double[] literal = new double[spectrum.size()];
    for (int i = 0; i < literal.length; i++) {
      for (int start = -8; start < x.length; start++) {
        double real = 0;
        double imaginary = 0;
        for (int t = Math.max(0, start); t < Math.min(x.length, start + 9); t++) {
          real += (x[t] - mean) * Math.cos(2 * Math.PI * spectrum.frequency(i) * t);
          imaginary += (x[t] - mean) * Math.sin(2 * Math.PI * spectrum.frequency(i) * t);
        }
        literal[i] += (real * real + imaginary * imaginary) / 9 / x.length;
      }
    }
    Samples.assertClose(literal, spectrum.ofSeries(x), 1e-12);
  }

  @Test
  void theSeedFixesThePValuesAndTheUnitsDoNot() {
    double[] x = Samples.red(200, 0.5, 4);
    Function<Parts, List<Double>> all =
        parts ->
            IntStream.rangeClosed(1, 10)
                .mapToObj(k -> parts.significance().orElseThrow().pValue(Components.of(k)))
                .toList();
    List<Double> first = all.apply(split(x, ""));
    assertEquals(first, all.apply(split(Vectors.scale(x.clone(), 1e-150), "")));
    assertNotEquals(first, all.apply(split(x, "-seed 2")));
  }

  @Test
  void theSideBandsOfTheAirlineSeasonAreNoCycles() {
    Parts parts = Parts.of(Samples.series("airline"), Settings.defaults(), List.of(), List.of());
    assertEquals(List.of(), cycles(parts));
    assertTrue(parts.report().matches("(?s).*season_12: [^\n]*, p = 0.002\n.*"), parts.report());
  }

  @Test
  void sharesAreOfTheVarianceAboutTheMean() {
    double[] x =
        Samples.of(
            239, t -> 1000 + 2 * Math.sin(2 * Math.PI * t / 12) + Math.sin(2 * Math.PI * t / 5));
    assertArrayEquals(
        new double[] {0, 0.8, 0.2},
        split(x, "-window 120 -period 12").parts().stream().mapToDouble(Part::share).toArray(),
        0.005);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 7, 40})
  void shortAndConstantSeriesGetAReport(int length) {
    for (double[] x :
        List.of(
            new double[length],
            Vectors.filled(length, 5),
            Samples.red(length, 0.3, 1),
            Samples.of(length, t -> t))) {
      Parts parts = split(x, "");
      assertTrue(Vectors.finite(parts.significance().orElseThrow().limits()));
      assertFalse(parts.report().matches("(?s).*(share|p =) (n/a|inf).*"), parts.report());
    }
  }
}
