package weka.classifiers.timeseries.ssatool;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ssa.core.Stats;
import ssa.core.Vectors;

/** Quantiles, bounds and spaced origins on the command line. */
class QuantileCommandsTest {
  @TempDir Path folder;

  @Test
  void quantilesAreNamedAsTypedAndComeFromTheIntervalsDistribution() {
    Invocation run =
        Invocation.of("forecast samples/airline.csv -quantiles .9,0.025,0.50 -bounds ,600");
    assertEquals("series,step,time,forecast,lower,upper,q.9,q0.025,q0.50", run.header());
    assertArrayEquals(run.numbers("lower"), run.numbers("q0.025"), 1e-6);
    assertEquals(600, Stats.max(run.numbers("q.9")));
    assertEquals(600, Stats.max(run.numbers("q0.50")));
    assertEquals(597.5, Stats.max(run.numbers("forecast")), 2.5);
  }

  @Test
  void aBacktestSpacesItsOriginsAndScoresItsQuantiles() throws IOException {
    Path out = folder.resolve("all.csv");
    Invocation run =
        Invocation.of(
            "backtest samples/airline.csv -horizon 6 -origins 3 -every 12 -quantiles 0.1,0.7 -out "
                + out);
    Invocation written = new Invocation(0, Files.readString(out), "");
    assertEquals(
        List.of("114", "126", "138"), written.column("origin").stream().distinct().toList());
    double[] actual = written.numbers("actual");
    double loss = 0;
    for (double p : new double[] {0.1, 0.7}) {
      double[] q = written.numbers("q" + p);
      loss +=
          IntStream.range(0, q.length)
              .mapToDouble(
                  i -> actual[i] > q[i] ? p * (actual[i] - q[i]) : (1 - p) * (q[i] - actual[i]))
              .sum();
    }
    assertEquals(loss / Vectors.sum(actual), run.numbers("wql")[6], 1e-12);
    assertFalse(Invocation.of("backtest samples/airline.csv -origins 1").header().contains("wql"));
  }
}
