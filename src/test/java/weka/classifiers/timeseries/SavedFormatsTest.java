package weka.classifiers.timeseries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import ssa.Literal;
import ssa.Samples;
import ssa.core.SsaException;
import ssa.core.ValueWriter;
import ssa.decompose.Components;
import ssa.forecast.Model;
import weka.classifiers.evaluation.NumericPrediction;
import weka.classifiers.timeseries.ssatool.Invocation;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.filters.Filter;

/**
 * Models saved in each format keep opening, whole. The files are never made again: a new format
 * adds its own. Those of format 1 were fitted to the airline sample. Those of format 2 were fitted
 * to the sales.arff beside them, and must give the numbers that they gave when they were saved.
 */
class SavedFormatsTest {
  private static final Path FOLDER = Path.of("src/test/resources/saved/format-1");
  private static final Path SECOND = FOLDER.resolveSibling("format-2");

  private static Object unzip(String name) throws Exception {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(SECOND.resolve(name)))) {
      return SerializationHelper.read(in);
    }
  }

  private static Instances sales(int from, int count) throws IOException {
    try (Reader reader = Files.newBufferedReader(SECOND.resolve("sales.arff"))) {
      return new Instances(new Instances(reader), from, count);
    }
  }

  private static double[] predicted(List<List<NumericPrediction>> steps) {
    return steps.stream().mapToDouble(step -> step.get(0).predicted()).toArray();
  }

  private static Object open(String name) throws Exception {
    return SerializationHelper.read(FOLDER.resolve(name).toString());
  }

  private static double[] textbook() {
    return new Literal(Samples.values("airline"), 36).vector(12, Components.prefix(13).numbers());
  }

  @Test
  void theBaseLearnerInsideWekasForecaster() throws Exception {
    WekaForecaster forecaster = (WekaForecaster) open("SSA.model");
    Samples.assertClose(textbook(), Fixtures.next(forecaster, Fixtures.airline(), 12, 0), 1e-9);
    assertEquals(Fixtures.PINNED, ((SSA) forecaster.getBaseForecaster()).settings().toString());
    assertTrue(forecaster.toString().contains("window 36, components 1-13"));
  }

  @Test
  void theForecaster() throws Exception {
    SSAForecaster forecaster = (SSAForecaster) open("SSAForecaster.model");
    List<List<NumericPrediction>> steps = forecaster.forecast(12);
    Samples.assertClose(textbook(), predicted(steps), 1e-9);
    assertEquals(
        "-F passengers " + Fixtures.PINNED + " -level 80",
        String.join(" ", forecaster.getOptions()));
    assertEquals(1, steps.get(11).get(0).predictionIntervals().length);
  }

  /**
   * An ensemble of every variant has no outside reference; it must give what it gave when it was
   * saved.
   */
  @Test
  void theCommandLinesFile() throws IOException {
    assertLoads(Path.of("samples/airline.csv"), FOLDER);
    assertLoads(SECOND.resolve("sales.arff"), SECOND);
  }

  private static void assertLoads(Path data, Path folder) throws IOException {
    Invocation run =
        Invocation.of("forecast " + data + " -load " + folder.resolve("forecast.model"));
    Invocation saved = new Invocation(0, Files.readString(folder.resolve("forecast.csv")), "");
    for (String column : List.of("forecast", "lower", "upper")) {
      Samples.assertClose(saved.numbers(column), run.numbers(column), 1e-12);
    }
  }

  @Test
  void theFilter() throws Exception {
    Instances denoised = Filter.useFilter(Fixtures.airline(), (Filter) open("SSAComponents.model"));
    Samples.assertClose(
        new Literal(Samples.values("airline"), 36).reconstruct(1, 2, 3),
        denoised.attributeToDoubleArray(0),
        1e-9);
  }

  @Test
  void theBaseLearnerOfFormat2WithAnOverlay() throws Exception {
    WekaForecaster forecaster = (WekaForecaster) unzip("SSA.model.gz");
    forecaster.primeForecaster(sales(44, 12));
    Samples.assertClose(
        new double[] {122.87245828606716, 114.04933689559698, 151.49592741627194},
        predicted(forecaster.forecast(3, sales(56, 3))),
        1e-12);
    assertTrue(forecaster.toString().contains("Overlay 'promotion'"));
  }

  @Test
  void theForecasterOfFormat2WithAnOverlay() throws Exception {
    SSAForecaster forecaster = (SSAForecaster) unzip("SSAForecaster.model.gz");
    List<List<NumericPrediction>> steps = forecaster.forecast(7, sales(56, 7));
    Invocation saved = new Invocation(0, Files.readString(SECOND.resolve("forecast.csv")), "");
    Samples.assertClose(saved.numbers("forecast"), predicted(steps), 1e-12);
    Samples.assertClose(
        new double[] {100.0656882936542, 108.10854836406891},
        steps.get(6).get(0).predictionIntervals()[0],
        1e-12);
    assertEquals(
        "-F sales -level 80 -overlay promotion", String.join(" ", forecaster.getOptions()));
  }

  @Test
  void theRefinedFilterOfFormat2OnALaterBatch() throws Exception {
    Instances later = Filter.useFilter(sales(49, 7), (Filter) unzip("SSAComponents.model.gz"));
    Samples.assertClose(
        new double[] {
          109.4971615014035,
          116.85451062220683,
          119.30012307338029,
          116.76677232717998,
          141.47527651608883,
          156.1907010677006,
          110.4062844857111
        },
        later.attributeToDoubleArray(0),
        1e-12);
  }

  @Test
  void aLaterFormatAsksForAnUpgrade() {
    byte[] future = new ValueWriter().integer(1000).finish();
    assertTrue(
        assertThrows(SsaException.class, () -> Model.fromBytes(future))
            .getMessage()
            .contains("upgrade"));
  }
}
