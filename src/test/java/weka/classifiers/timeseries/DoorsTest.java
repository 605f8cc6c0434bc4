package weka.classifiers.timeseries;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ssa.Samples;
import ssa.data.Series;
import ssa.forecast.Forecast;
import ssa.forecast.Model;
import ssa.select.Settings;
import weka.classifiers.evaluation.NumericPrediction;
import weka.classifiers.timeseries.eval.TSEvaluation;
import weka.classifiers.timeseries.ssatool.Invocation;
import weka.core.Attribute;
import weka.core.CheckGOE;
import weka.core.CheckOptionHandler;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;
import weka.knowledgeflow.Flow;
import weka.knowledgeflow.FlowRunner;
import weka.knowledgeflow.StepManager;
import weka.knowledgeflow.StepManagerImpl;
import weka.knowledgeflow.steps.TimeSeriesForecasting;

class DoorsTest {

  @ParameterizedTest
  @ValueSource(
      strings = {
        Fixtures.PINNED,
        "-window acf -grouping wcor -variant reconstructed",
        "-select best -ranks 3-8",
        "-kind toeplitz -window 24 -grouping 1-5",
        ""
      })
  void allDoorsGiveTheSameNumbers(String options) throws Exception {
    Instances data = Fixtures.airline();
    double[] expected =
        Settings.parse(options).fit(Samples.series("airline")).forecast(24).values();
    WekaForecaster panel = Fixtures.panel(new SSA(), options, data);
    panel.getTSLagMaker().setAddMonthOfYear(true);
    // Outside the Explorer, Weka hides the dates from a base learner, and so the months' weekdays.
    double[] undated =
        Settings.parse(options + " -period 12")
            .fit(Series.of(Samples.values("airline")))
            .forecast(24)
            .values();
    for (TSForecaster door : List.of(panel, Fixtures.forecaster(options))) {
      door.buildForecaster(data);
      assertArrayEquals(door == panel ? undated : expected, Fixtures.next(door, data, 24, 0));
    }
    assertArrayEquals(
        expected,
        Invocation.of("forecast samples/airline.arff -horizon 24 " + options).numbers("forecast"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ssa", "LinearRegression"})
  void theBacktestsErrorsEqualWekas(String model) throws Exception {
    Instances data = Fixtures.airline();
    WekaForecaster rival = Fixtures.panel(new SSA(), "", data);
    rival.getTSLagMaker().setAddMonthOfYear(true);
    rival.getTSLagMaker().setAddQuarterOfYear(true);
    rival.setBaseForecaster(new weka.classifiers.functions.LinearRegression());
    rival.getTSLagMaker().setMaxLag(12);
    TSEvaluation evaluation = Fixtures.evaluation(data, 24, 12, 3);
    evaluation.evaluateForecaster(model.equals("ssa") ? Fixtures.forecaster("") : rival);
    String[] summary =
        evaluation
            .toSummaryString()
            .split("on test data")[1]
            .lines()
            .filter(line -> line.contains(" error"))
            .sorted()
            .toArray(String[]::new);
    // At its last step Weka scores the same 22 origins.
    Invocation run =
        Invocation.of(
            "backtest samples/airline.arff -horizon 3 -origins 22 -against LinearRegression");
    int row = run.column("model").indexOf(model) + 2;
    assertEquals(
        Double.parseDouble(summary[0].replaceAll(".* ", "")), run.numbers("mae")[row], 1e-4);
    assertEquals(
        Double.parseDouble(summary[1].replaceAll(".* ", "")), run.numbers("rmse")[row], 1e-4);
  }

  @Test
  void adjustingForVarianceIsTheLogTransform() throws Exception {
    Instances data = Fixtures.airline();
    double[] expected =
        Settings.parse(Fixtures.PINNED + " -transform log")
            .fit(Samples.series("airline"))
            .forecast(12)
            .values();
    WekaForecaster panel = Fixtures.panel(new SSA(), Fixtures.PINNED, data);
    SSAForecaster direct = Fixtures.forecaster(Fixtures.PINNED);
    panel.getTSLagMaker().setAdjustForVariance(true);
    direct.getTSLagMaker().setAdjustForVariance(true);
    for (TSForecaster door : List.of(panel, direct)) {
      door.buildForecaster(data);
      Samples.assertClose(expected, Fixtures.next(door, data, 12, 0), 1e-9);
    }
  }

  @Test
  void severalTargetsMissingValuesIntervalsAndOverlayFields() throws Exception {
    Instances data = Fixtures.airline();
    data.insertAttributeAt(new Attribute("twice"), 2);
    data.insertAttributeAt(new Attribute("price"), 3);
    for (int t = 0; t < data.size(); t++) {
      data.get(t).setValue(0, t == 50 || t == 130 ? Double.NaN : data.get(t).value(0));
      data.get(t).setValue(2, 2 * data.get(t).value(0));
      data.get(t).setValue(3, t % 5);
    }
    WekaForecaster panel = Fixtures.panel(new SSA(), Fixtures.PINNED, data);
    panel.setFieldsToForecast("passengers,twice");
    panel.setOverlayFields("price");
    panel.setCalculateConfIntervalsForForecasts(2);
    for (TSForecaster door :
        List.of(
            panel, Fixtures.forecaster("-F passengers,twice -overlay price " + Fixtures.PINNED))) {
      TSEvaluation evaluation = Fixtures.evaluation(data, 20, 12, 2);
      evaluation.evaluateForecaster(door);
      List<NumericPrediction> once =
          evaluation.getPredictionsForTestData(2).getPredictionsForTarget("passengers");
      List<NumericPrediction> twice =
          evaluation.getPredictionsForTestData(2).getPredictionsForTarget("twice");
      for (int i = 0; i < 19; i++) {
        assertEquals(2 * once.get(i).predicted(), twice.get(i).predicted(), 1e-6);
        assertFalse(
            Math.abs(once.get(i).error()) > 0.15 * once.get(i).actual()
                || Double.isNaN(once.get(i).predicted()));
        assertTrue(
            once.get(i).predictionIntervals()[0][0] < once.get(i).predictionIntervals()[0][1]);
      }
      assertTrue(door.toString().contains("Overlay 'price': did not help"), door.toString());
    }
  }

  @Test
  void theForecasterOffersTheModelsIntervalsAtAnyLevel() throws Exception {
    SSAForecaster forecaster = Fixtures.forecaster("-conf 2");
    forecaster.buildForecaster(Fixtures.airline());
    forecaster.setConfidenceLevel(0.8);
    Forecast expected = Settings.parse("-level 80").fit(Samples.series("airline")).forecast(3);
    assertArrayEquals(
        new double[] {expected.lower()[1], expected.upper()[1]},
        forecaster.forecast(3).get(1).get(0).predictionIntervals()[0]);
    assertEquals(0, forecaster.forecast(3).get(2).get(0).predictionIntervals().length);
  }

  @Test
  void absentDatesAreGapsForTheForecaster() throws Exception {
    Instances data = Fixtures.airline();
    double[] x = Samples.values("airline");
    data.remove(60);
    x[60] = Double.NaN;
    SSAForecaster forecaster = Fixtures.forecaster(Fixtures.PINNED);
    TSEvaluation evaluation = Fixtures.evaluation(data, 0, 12, 1);
    evaluation.evaluateForecaster(forecaster);
    assertArrayEquals(
        Settings.parse(Fixtures.PINNED)
            .fit(Samples.series("airline").withValues(x))
            .forecast(6)
            .values(),
        Fixtures.next(forecaster, data, 6, 0));
    List<NumericPrediction> steps =
        evaluation.getPredictionsForTrainingData(1).getPredictionsForTarget("passengers");
    Series series = Samples.series("airline").withValues(x);
    Model model = Settings.parse(Fixtures.PINNED).fit(series);
    for (int origin = 55; origin < 65; origin++) {
      assertEquals(
          model.forecast(series.head(origin), 1).values()[0],
          steps.get(origin - 12).predicted(),
          1e-9);
    }
  }

  @Test
  void stopInterruptsBuildingAndEvaluating() throws Exception {
    Instances data = Fixtures.airline();
    for (TSForecaster door :
        List.of(Fixtures.panel(new SSA(), "", data), Fixtures.forecaster(""))) {
      door.buildForecaster(data);
      Thread.currentThread().interrupt();
      try {
        assertThrows(CancellationException.class, () -> Fixtures.next(door, data, 1, 0));
        assertThrows(CancellationException.class, () -> door.buildForecaster(data));
      } finally {
        Thread.interrupted();
      }
    }
  }

  @Test
  void theKnowledgeFlowStepForecastsWithASavedModel() throws Exception {
    Instances data = Fixtures.airline();
    WekaForecaster forecaster = Fixtures.panel(new SSA(), Fixtures.PINNED, data);
    forecaster.buildForecaster(data);
    weka.knowledgeflow.steps.Loader source = new weka.knowledgeflow.steps.Loader();
    weka.core.converters.ArffLoader loader = new weka.core.converters.ArffLoader();
    loader.setFile(Samples.file("airline.arff").toAbsolutePath().toFile());
    source.setLoader(loader);
    TimeSeriesForecasting step = new TimeSeriesForecasting();
    step.setEncodedForecaster(
        TimeSeriesForecasting.encodeForecasterToBase64(forecaster, new Instances(data, 0)));
    step.setNumStepsToForecast("3");
    List<Double> rows = new ArrayList<>();
    StepManagerImpl from = new StepManagerImpl(source);
    StepManagerImpl to = new StepManagerImpl(step);
    to.addStepOutputListener(
        output -> {
          Instance row = output.getPrimaryPayload();
          if (row != null) {
            rows.add(row.value(0));
          }
          return true;
        },
        StepManager.CON_INSTANCE);
    Flow flow = new Flow();
    flow.addStep(from);
    flow.addStep(to);
    flow.connectSteps(from, to, StepManager.CON_DATASET);
    FlowRunner runner = new FlowRunner();
    runner.setFlow(flow);
    runner.run();
    runner.waitUntilFinished();
    assertArrayEquals(
        Settings.parse(Fixtures.PINNED).fit(Samples.series("airline")).forecast(3).values(),
        rows.subList(rows.size() - 3, rows.size()).stream().mapToDouble(value -> value).toArray());
  }

  @Test
  void wekasOwnChecksOfOptionsAndEditorsPass() throws Exception {
    for (SSAOptions door : List.of(new SSA(), new SSAForecaster())) {
      CheckOptionHandler options = new CheckOptionHandler();
      options.setOptionHandler(door);
      options.setUserOptions(Utils.splitOptions("-window 24,36 -variant recurrent -period 12"));
      CheckGOE editor = new CheckGOE();
      editor.setObject(door);
      for (weka.core.Check check : List.of(options, editor)) {
        check.setSilent(true);
        check.doTests();
      }
      assertTrue(options.getSuccess() && editor.getSuccess());
      assertTrue(door.getTechnicalInformation().toString().contains("Knapik"));
      assertThrows(Exception.class, () -> door.setOptions(new String[] {"-windw", "3"}));
    }
  }
}
