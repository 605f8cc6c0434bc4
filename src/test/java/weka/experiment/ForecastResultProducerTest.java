package weka.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ssa.Samples;
import ssa.core.SsaException;
import weka.classifiers.timeseries.ssatool.Invocation;
import weka.core.CheckGOE;
import weka.core.CheckOptionHandler;
import weka.core.Instances;
import weka.core.Utils;
import weka.core.converters.ConverterUtils.DataSource;

class ForecastResultProducerTest {
  private static final String OPTIONS =
      "-models \"constant,HoltWinters,ssa -window 60 -grouping 1-5\" -horizon 6 -origins 4";

  @TempDir Path folder;

  private Instances experiment(String options, String... files) throws Exception {
    ForecastResultProducer producer = new ForecastResultProducer();
    producer.setOptions(Utils.splitOptions(options));
    InstancesResultListener listener = new InstancesResultListener();
    listener.setOutputFile(folder.resolve("results.arff").toFile());
    Experiment experiment = new Experiment();
    experiment.setResultProducer(producer);
    experiment.setResultListener(listener);
    List.of(files).forEach(file -> experiment.getDatasets().addElement(new File(file)));
    experiment.initialize();
    while (experiment.hasMoreIterations()) {
      experiment.nextIteration();
    }
    experiment.postProcess();
    return DataSource.read(listener.getOutputFile().toString());
  }

  private static double[] column(Instances results, String name, String scheme) {
    return results.stream()
        .filter(row -> row.stringValue(2).equals(scheme))
        .mapToDouble(row -> row.value(results.attribute(name)))
        .toArray();
  }

  @Test
  void itsNumbersAreComparesAndSoIsItsFile() throws Exception {
    Instances results = experiment(OPTIONS, "samples/airline.arff", "samples/deaths.csv");
    Path file = folder.resolve("compare.arff");
    Invocation run =
        Invocation.of(
            "compare samples/airline.arff samples/deaths.csv " + OPTIONS + " -out " + file);
    Instances written = DataSource.read(file.toString());
    assertEquals(3 * 3 * 4, results.size());
    double[] mase = column(results, "MASE", "HoltWinters");
    assertEquals(
        run.numbers("HoltWinters")[0],
        IntStream.range(0, 4).mapToDouble(i -> mase[i]).sum() / 4,
        1e-5);
    for (int a = 0; a < results.numAttributes(); a++) {
      assertEquals(results.attribute(a).name(), written.attribute(a).name());
      assertEquals(results.attribute(a).type(), written.attribute(a).type());
      for (int row = 0; row < 12 && a > 0; row++) {
        assertEquals(results.get(row).toString(a, 3), written.get(row).toString(a, 3));
      }
    }
    // The window is too long for the deaths.
    assertTrue(results.lastInstance().isMissing(results.attribute("MASE")));
    assertTrue(
        results.lastInstance().stringValue(results.attribute("Failure")).contains("too long"));
  }

  @Test
  void relativeErrorsAreAgainstTheMeanOfTheKnownValues() throws Exception {
    Instances results = experiment("-models constant -horizon 2 -origins 1", "samples/airline.csv");
    double[] x = Samples.values("airline");
    double mean = IntStream.range(0, 142).mapToDouble(t -> x[t]).sum() / 142;
    assertEquals(
        100
            * Math.hypot(x[142] - x[141], x[143] - x[141])
            / Math.hypot(x[142] - mean, x[143] - mean),
        column(results, "Root_relative_squared_error", "constant")[0],
        1e-5);
    assertEquals(142, column(results, "Number_of_training_instances", "constant")[0]);
  }

  @Test
  void furtherOptionsReadTheTable() throws Exception {
    Instances results =
        experiment("-models constant -horizon 1 -origins 1 -id store,item", "samples/stores.csv");
    assertEquals("stores:north:candles", results.firstInstance().stringValue(0));
    assertEquals(9, results.size());
  }

  @Test
  void badOptionsAreRefusedBeforeAnyData() {
    for (String options :
        List.of("-models Nothing", "-plot a.png", "-origins many", "stray", "-horizon 0")) {
      assertThrows(SsaException.class, () -> experiment(options), options);
    }
  }

  @Test
  void itPassesWekasChecks() throws Exception {
    CheckOptionHandler options = new CheckOptionHandler();
    options.setOptionHandler(new ForecastResultProducer());
    options.setUserOptions(Utils.splitOptions(OPTIONS + " -period 7"));
    options.setSilent(true);
    options.doTests();
    CheckGOE editor = new CheckGOE();
    editor.setObject(new ForecastResultProducer());
    editor.setIgnoredProperties("options");
    editor.setSilent(true);
    editor.doTests();
    assertTrue(options.getSuccess() && editor.getSuccess());
  }
}
