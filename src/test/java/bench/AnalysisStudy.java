package bench;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.Samples;
import ssa.adjust.Cleaning;
import ssa.adjust.SeriesFeatures;
import ssa.core.Vectors;
import ssa.data.Series;
import ssa.decompose.Components;
import ssa.detect.Detection;
import ssa.detect.Finding;
import ssa.select.Parts;
import ssa.select.Settings;

/**
 * The figures of docs/analysis.md: what detect and the test against red noise find in made-up
 * series.
 */
final class AnalysisStudy {
  private static final int SERIES = 200;

  /**
   * A calendar with a season of amplitude 10, its second harmonic, and maybe a longer season.
   *
   * @param step as {@link Samples#dated} takes it; empty for no dates
   */
  private record Design(String name, String step, int length, double period, double longer) {
    Series series(double[] values) {
      return step.isEmpty() ? Series.of(values) : Samples.dated("2001-01-01", step, values);
    }

    double[] draw(double rise, Random random) {
      return Samples.of(
          length,
          t ->
              100
                  + rise * t / length
                  + 10 * Math.sin(2 * Math.PI * t / period)
                  + 4 * Math.cos(4 * Math.PI * t / period)
                  + (longer > 0 ? 8 * Math.sin(2 * Math.PI * t / longer) : 0)
                  + random.nextGaussian());
    }
  }

  private AnalysisStudy() {}

  static void run() {
    growth();
    Bench.table(
        "detect",
        "Series",
        "False alarms in 1,000",
        "Spikes of 8σ",
        "Shifts of 6σ",
        "Changes of period");
    Stream.of(
            new Design("80 quarters", "P3M", 80, 4, 0),
            new Design("60 months", "P1M", 60, 12, 0),
            new Design("144 months", "P1M", 144, 12, 0),
            new Design("312 weeks", "P7D", 312, 52.18, 0),
            new Design("1,100 days, two seasons", "P1D", 1100, 7, 365.25),
            new Design("1,000 hours, two seasons", "PT1H", 1000, 24, 168),
            new Design("500 undated, period 17.3", "", 500, 17.3, 0))
        .forEach(AnalysisStudy::detect);
    Bench.table(
        "Shares of AR(1) series",
        "Values",
        "Coefficient",
        "With a cycle",
        "With a season",
        "With any significant component");
    for (int length : new int[] {60, 200, 600}) {
      DoubleStream.of(0, 0.5, 0.8, 0.95).forEach(persistence -> redNoise(length, persistence));
    }
  }

  /** The least of several CPU times, taken in turns, of the default's search for anomalies. */
  private static void growth() {
    Random random = new Random(1);
    double[] x =
        Samples.of(
            100_000,
            t ->
                100
                    + 10 * Math.sin(Math.PI * t / 12)
                    + random.nextGaussian()
                    + (random.nextDouble() < 0.05 ? 30 : 0));
    List<Double> periods = List.of(24.0);
    List<Cleaning> series =
        Stream.of(Arrays.copyOf(x, x.length / 10), x)
            .map(Series::of)
            .map(one -> Cleaning.of(one, SeriesFeatures.of(one, periods, false), Optional.empty()))
            .toList();
    double[] least = Vectors.filled(2, Double.POSITIVE_INFINITY);
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    for (int run = 0; run < 60; run++) {
      long start = clock.getCurrentThreadCpuTime();
      series.get(run % 2).repaired(periods, true);
      least[run % 2] = Math.min(least[run % 2], (clock.getCurrentThreadCpuTime() - start) / 1e6);
    }
    Bench.table("The search among 5% spikes", "10,000 values, ms", "100,000 values, ms", "Ratio");
    Bench.row(least, least[1] / least[0]);
  }

  private static void detect(Design design) {
    Random random = new Random(design.length);
    Series calendar = design.series(new double[design.length]);
    Function<double[], List<Finding>> find =
        x ->
            Detection.of(calendar.withValues(x), Settings.defaults(), Detection.LEAST_SCORE)
                .findings();
    int length = design.length;
    double[] shares = new double[4];
    for (int s = 0; s < SERIES; s++) {
      double[] x = design.draw(s % 2 * 10, random);
      int at = length / 5 + random.nextInt(3 * length / 5);
      int spike = (at + length / 7 + random.nextInt(5 * length / 7)) % length;
      double sign = random.nextBoolean() ? 1 : -1;
      List<Finding> faults =
          find.apply(
              Samples.of(
                  length, t -> x[t] + (t == spike ? 8 * sign : 0) + (t >= at ? 6 * sign : 0)));
      double speed = 2 * Math.PI / design.period;
      List<Finding> changed =
          find.apply(
              Samples.of(
                  length,
                  t ->
                      x[t]
                          + (t >= at
                              ? 10 * (Math.sin(1.7 * speed * t) - Math.sin(speed * t))
                              : 0)));
      double[] found = {
        1000.0 * find.apply(x).size() / length,
        has(faults, Finding.Category.OUTLIER, spike, 0),
        has(faults, Finding.Category.SHIFT, at, 2),
        has(changed, Finding.Category.CHANGE, at, (int) design.period)
      };
      Vectors.add(shares, 1.0 / SERIES, found);
    }
    Bench.row(design.name, shares);
  }

  private static int has(List<Finding> findings, Finding.Category kind, int position, int within) {
    return findings.stream()
            .anyMatch(one -> one.kind() == kind && Math.abs(one.position() - position) <= within)
        ? 1
        : 0;
  }

  private static void redNoise(int length, double persistence) {
    List<Parts> all =
        IntStream.range(0, SERIES)
            .mapToObj(
                seed ->
                    Series.of(Vectors.plus(Samples.red(length, persistence, seed), seed % 2 * 30)))
            .map(series -> Parts.of(series, Settings.defaults(), List.of(), List.of()))
            .toList();
    ToDoubleFunction<Predicate<Parts>> share =
        test -> (double) all.stream().filter(test).count() / SERIES;
    Bench.row(
        length,
        persistence,
        share.applyAsDouble(
            parts -> parts.parts().stream().anyMatch(part -> part.name().startsWith("cycle"))),
        share.applyAsDouble(
            parts -> parts.parts().stream().anyMatch(part -> part.name().startsWith("season"))),
        share.applyAsDouble(
            parts ->
                parts
                    .significance()
                    .orElseThrow()
                    .isSignificant(Components.prefix(parts.decomposition().rank()))));
  }
}
