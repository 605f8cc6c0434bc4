package weka.classifiers.timeseries;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import ssa.Samples;
import ssa.core.SsaException;
import ssa.core.Vectors;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/**
 * Under the real harness, the history behind each forecast is exactly the values before its origin.
 */
class HistoryTest {
  private static final int LENGTH = 400;
  private static final int HOLD_OUT = 70;
  private static final List<double[]> SEEN = new ArrayList<>();

  /** Notes the history of each origin. */
  public static final class Watched extends SSA {
    private static final long serialVersionUID = 1L;
    private boolean fresh;

    @Override
    public void reset() {
      super.reset();
      fresh = true;
    }

    @Override
    public double classifyInstance(Instance instance) {
      double value = super.classifyInstance(instance);
      if (fresh) {
        SEEN.add(model().history());
      }
      fresh = false;
      return value;
    }
  }

  static Stream<Arguments> cases() {
    Map<String, double[]> series =
        Map.of(
            "rain",
            Samples.rain(LENGTH, 1),
            "constant",
            Vectors.filled(LENGTH, 3),
            "seasonal",
            Samples.seasonal(LENGTH, 1));
    return Stream.of("artificial", "numeric", "daily", "weekly", "monthly", "irregular")
        .flatMap(
            stamp ->
                series.entrySet().stream()
                    .map(entry -> Arguments.of(entry.getKey(), stamp, entry.getValue())));
  }

  @BeforeEach
  void forget() {
    SEEN.clear();
  }

  /** The training origins, the training's end, the hold-out's origins and its end. */
  private static void assertHistories(double[] x, int prime) {
    int[] origins =
        IntStream.concat(
                IntStream.rangeClosed(prime, LENGTH - HOLD_OUT),
                IntStream.rangeClosed(LENGTH - HOLD_OUT, LENGTH))
            .toArray();
    assertEquals(origins.length, SEEN.size());
    for (int i = 0; i < origins.length; i++) {
      assertArrayEquals(Arrays.copyOf(x, origins[i]), SEEN.get(i), 1e-11, "origin " + origins[i]);
    }
  }

  @ParameterizedTest(name = "{0}, {1}")
  @MethodSource("cases")
  void ofTheBaseLearner(String name, String stamp, double[] x) throws Exception {
    Instances data = Fixtures.stamped(x, stamp);
    WekaForecaster forecaster = Fixtures.panel(new Watched(), "-window 20 -grouping 1", data);
    forecaster.getTSLagMaker().setMaxLag(7);
    Fixtures.evaluation(data, HOLD_OUT, 7, 3).evaluateForecaster(forecaster);
    assertHistories(x, 7);
  }

  @ParameterizedTest
  @ValueSource(strings = {"log", "trim", "none"})
  void ofTheBaseLearnerUnderOtherPanelSettings(String setting) throws Exception {
    double[] x = Samples.seasonal(LENGTH, 2);
    Instances data = Fixtures.stamped(x, setting.equals("none") ? "none" : "monthly");
    WekaForecaster forecaster = Fixtures.panel(new Watched(), "-window 20 -grouping 1", data);
    forecaster.getTSLagMaker().setAdjustForVariance(setting.equals("log"));
    forecaster
        .getTSLagMaker()
        .setRemoveLeadingInstancesWithUnknownLagValues(setting.equals("trim"));
    forecaster.getTSLagMaker().setAdjustForTrends(!setting.equals("none"));
    Fixtures.evaluation(data, HOLD_OUT, 12, 3).evaluateForecaster(forecaster);
    assertHistories(x, 12);
  }

  @ParameterizedTest(name = "{0}, {1}")
  @MethodSource("cases")
  void ofTheForecaster(String name, String stamp, double[] x) throws Exception {
    for (int prime : new int[] {1, 7}) {
      forget();
      SSAForecaster forecaster =
          new SSAForecaster() {
            @Override
            public void primeForecaster(Instances window) throws Exception {
              super.primeForecaster(window);
              SEEN.add(
                  DoubleStream.of(fitted().histories().get(0).values())
                      .filter(Double::isFinite)
                      .toArray());
            }
          };
      forecaster.setOptions(
          Utils.splitOptions(
              "-F v -window 20 -grouping 1" + (stamp.equals("numeric") ? " -time t" : "")));
      Fixtures.evaluation(Fixtures.stamped(x, stamp), HOLD_OUT, prime, 3)
          .evaluateForecaster(forecaster);
      assertHistories(x, prime);
    }
  }

  @Test
  void repeatingWindowsWithoutATimeStampAreRefused() throws Exception {
    Instances data = Fixtures.stamped(Samples.rain(LENGTH, 1), "none");
    WekaForecaster forecaster = Fixtures.panel(new SSA(), "", data);
    forecaster.getTSLagMaker().setAdjustForTrends(false);
    assertTrue(
        assertThrows(SsaException.class, () -> forecaster.buildForecaster(data))
            .getMessage()
            .contains("time stamp"));
  }

  @Test
  void aReEvaluationFarPastTheTrainingDataBridgesTheGap() throws Exception {
    double[] x = Samples.seasonal(LENGTH, 3);
    Instances data = Fixtures.stamped(x, "monthly");
    WekaForecaster forecaster = Fixtures.panel(new Watched(), "-window 60 -grouping 1-4", data);
    forecaster.buildForecaster(new Instances(data, 0, 300));
    double[] forecast = Fixtures.next(forecaster, new Instances(data, 0, 340), 6, 0);
    assertArrayEquals(Samples.of(340, t -> t >= 300 && t < 328 ? Double.NaN : x[t]), SEEN.get(0));
    assertArrayEquals(Arrays.copyOfRange(x, 340, 346), forecast, 4);
  }
}
