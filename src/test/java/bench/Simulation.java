package bench;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import ssa.Samples;
import ssa.core.Workers;

/** A signal of the papers' simulations, at times 1 to 100, with its rank. */
record Simulation(String name, int rank, IntToDoubleFunction signal) {
  static final int REPEATS = 1000;
  static final Simulation EXPONENTIAL = new Simulation("exponential", 1, t -> Math.exp(0.01 * t));

  static Simulation sine(int period) {
    return new Simulation("sine", 2, t -> Math.sin(2 * Math.PI * t / period));
  }

  double[] clean() {
    return Samples.of(100, t -> signal.applyAsDouble(t + 1));
  }

  /** A measurement of each noisy repeat. */
  <T> List<T> repeat(double deviation, Function<double[], T> measure) {
    return Workers.map(
        REPEATS,
        0,
        repeat -> {
          SplittableRandom random = new SplittableRandom(repeat);
          return measure.apply(
              DoubleStream.of(clean())
                  .map(value -> value + deviation * random.nextGaussian())
                  .toArray());
        });
  }

  /** The RMSE at one step over the origins from {@code first} on that have that step. */
  static double rmse(double[] x, int first, int step, IntToDoubleFunction forecastFrom) {
    return Math.sqrt(
        IntStream.rangeClosed(first, x.length - step)
            .mapToDouble(t -> Math.pow(x[t + step - 1] - forecastFrom.applyAsDouble(t), 2))
            .average()
            .orElseThrow());
  }
}
