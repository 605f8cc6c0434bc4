package weka.classifiers.timeseries;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ssa.Samples;
import ssa.Shop;
import ssa.core.SsaException;
import ssa.data.Overlay;
import ssa.data.Series;
import ssa.forecast.Model;
import ssa.select.Settings;
import weka.classifiers.evaluation.NumericPrediction;
import weka.classifiers.timeseries.core.OverlayForecaster;
import weka.classifiers.timeseries.eval.TSEvaluation;
import weka.classifiers.timeseries.ssasupport.OpenData;
import weka.classifiers.timeseries.ssasupport.OverlayAttribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SerializedObject;

/** Overlay fields in Weka's two doors, held to the engine's numbers. */
class OverlayDoorsTest {
  private static final int TRAINING = 140;
  private static final int SIZE = 160;
  private static final Shop SHOP = new Shop(1, SIZE, 0, 1, 0.6);
  private static final String[] KINDS =
      IntStream.range(0, SIZE).mapToObj(t -> t * t % 13 < 3 ? "tv" : "web").toArray(String[]::new);
  private static final double[] SALES =
      Samples.of(SIZE, t -> SHOP.sales[t] * (KINDS[t].equals("tv") ? 1.3 : 1));

  private static Instances data() {
    Instances data = Fixtures.stamped(SALES, "daily");
    OverlayAttribute.append(data, Overlay.none().with("promo", SHOP.promo).with("kind", KINDS));
    return data;
  }

  private static Series series(Instances data, double[] promo) {
    return Fixtures.series(data)
        .withOverlay(Overlay.none().with("promo", promo).with("kind", KINDS));
  }

  private static TSForecaster door(boolean panel, String options, Instances data) throws Exception {
    OpenData.note(OverlayDoorsTest.class, data);
    TSForecaster door =
        panel ? Fixtures.panel(new SSA(), options, data) : Fixtures.forecaster(options);
    ((OverlayForecaster) door).setOverlayFields("promo,kind");
    return door;
  }

  @ParameterizedTest
  @CsvSource({
    "true,''",
    "false,''",
    "true,-holidays US",
    "false,-holidays US",
    "true,-window 28 -grouping 1-7",
    "false,-window 28 -grouping 1-7"
  })
  void everyOriginOfAnEvaluationHasTheEnginesNumbers(boolean panel, String options)
      throws Exception {
    Instances data = data();
    Series series = series(data, SHOP.promo);
    Model model = Settings.parse(options + " -overlay promo,kind").fit(series.head(TRAINING));
    assertTrue(model.report().contains("Overlay 'kind': +"), model.report());
    TSEvaluation evaluation = Fixtures.evaluation(data, SIZE - TRAINING, 60, 3);
    evaluation.evaluateForecaster(door(panel, options, data));
    for (int step = 1; step <= 3; step++) {
      List<NumericPrediction> tested =
          evaluation.getPredictionsForTestData(step).getPredictionsForTarget("v");
      List<NumericPrediction> trained =
          evaluation.getPredictionsForTrainingData(step).getPredictionsForTarget("v");
      for (int i = 0; i + step <= SIZE - TRAINING; i++) {
        assertEquals(
            model.forecast(series.head(TRAINING + i), step).values()[step - 1],
            tested.get(i).predicted(),
            1e-6);
      }
      for (int i = 0; 60 + i + step <= TRAINING; i += 7) {
        assertEquals(
            model.forecast(series.head(60 + i), step).values()[step - 1],
            trained.get(i).predicted(),
            1e-6);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aSavedDoorAnswersOneScenarioAfterAnother(boolean panel) throws Exception {
    Instances data = data();
    TSForecaster built = door(panel, "", data);
    built.buildForecaster(new Instances(data, 0, TRAINING));
    TSForecaster door = (TSForecaster) new SerializedObject(built).getObject();
    Model model =
        Settings.parse("-overlay promo,kind").fit(series(data, SHOP.promo).head(TRAINING));
    for (int on = 0; on < 3; on++) {
      double[] promo = SHOP.promo.clone();
      Arrays.fill(promo, TRAINING, SIZE, on % 2);
      Instances future = new Instances(data, TRAINING, 5);
      for (Instance row : future) {
        row.setValue(0, -999);
        row.setValue(2, on % 2);
      }
      door.primeForecaster(new Instances(data, TRAINING - 12, 12));
      assertArrayEquals(
          model.forecast(series(data, promo).head(TRAINING), 5).values(),
          ((OverlayForecaster) door)
              .forecast(5, future).stream().mapToDouble(step -> step.get(0).predicted()).toArray(),
          1e-6);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aGapInTheOverlayStopsNoEvaluationAndIsReported(boolean panel) throws Exception {
    Instances data = data();
    data.get(70).setMissing(2);
    data.get(150).setMissing(2);
    TSForecaster door = door(panel, "", data);
    TSEvaluation evaluation = Fixtures.evaluation(data, SIZE - TRAINING, 60, 2);
    evaluation.evaluateForecaster(door);
    assertTrue(
        evaluation.getPredictionsForTestData(1).getPredictionsForTarget("v").stream()
            .allMatch(one -> one.predicted() > 0));
    assertTrue(
        door.toString()
            .matches("(?s).*Filled 1 missing value of the overlay.*where promo had no value.*"),
        door.toString());
  }

  @Test
  void theForecasterTakesItsFutureFromRowsWithoutATargetOrSaysWhatItLacks() throws Exception {
    Instances data = data();
    double[] expected =
        Settings.parse("-overlay promo,kind")
            .fit(series(data, SHOP.promo).head(TRAINING))
            .forecast(20)
            .values();
    data.subList(TRAINING, SIZE).forEach(row -> row.setMissing(0));
    TSForecaster door = door(false, "", data);
    door.buildForecaster(data);
    assertArrayEquals(
        expected,
        door.forecast(20).stream().mapToDouble(step -> step.get(0).predicted()).toArray(),
        1e-6);
    assertTrue(
        assertThrows(SsaException.class, () -> door.forecast(21))
            .getMessage()
            .contains("'promo' has no value for 2003-06-10"));
  }
}
