package weka.filters.unsupervised.attribute;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ssa.Samples;
import ssa.core.SsaException;
import ssa.core.Text;
import weka.classifiers.timeseries.SSAForecaster;
import weka.classifiers.timeseries.ssatool.Invocation;
import weka.core.Instances;
import weka.core.Utils;
import weka.core.converters.CSVLoader;
import weka.filters.Filter;

/** The filter on CSV files as Weka loads them, against {@code decompose} on the same files. */
class FilterTimeTest {
  private static final double[] X = Samples.seasonal(96, 1);

  @TempDir Path folder;

  private static Instances load(String text) throws Exception {
    CSVLoader loader = new CSVLoader();
    loader.setSource(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    return loader.getDataSet();
  }

  private static Instances filter(String options, Instances data) throws Exception {
    SSAComponents filter = new SSAComponents();
    filter.setOptions(Utils.splitOptions(options));
    filter.setInputFormat(data);
    return Filter.useFilter(data, filter);
  }

  private static String csv(String heading, String pattern, List<Integer> months) {
    StringBuilder text = new StringBuilder(heading + ",v,shop\n");
    for (int t : months) {
      String date =
          DateTimeFormatter.ofPattern(pattern).format(LocalDate.of(2001, 1, 15).plusMonths(t));
      text.append(date).append(',').append(X[t]).append(",north\n");
    }
    return text.toString();
  }

  @Test
  void idsAreNoDefaultSeriesForTheFilterOrTheForecaster() throws Exception {
    Instances data =
        load("meter_no,v\n" + Text.join("\n", months(), t -> (4711 + t % 2) + "," + X[t]));
    assertArrayEquals(
        data.attributeToDoubleArray(0), filter("-mode denoise", data).attributeToDoubleArray(0));
    SSAForecaster forecaster = new SSAForecaster();
    forecaster.buildForecaster(data);
    forecaster.primeForecaster(data);
    assertEquals(1, forecaster.forecast(1).get(0).size());
  }

  private static List<Integer> months() {
    return new ArrayList<>(IntStream.range(0, X.length).boxed().toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "date|yyyy-MM-dd|newest",
        "day|dd.MM.yyyy|shuffled",
        "year,month|yyyy,M|newest",
        "month|yyyyMM|oldest"
      })
  void thePartsAreTheCommandLinesInTheOrderOfTheInstances(
      String heading, String pattern, String order) throws Exception {
    List<Integer> months = months();
    months.remove(40);
    months.add(10, 9);
    if (order.equals("newest")) {
      Collections.reverse(months);
    } else if (order.equals("shuffled")) {
      Collections.shuffle(months, new Random(1));
    }
    String text = csv(heading, pattern, months);
    Invocation run = Invocation.of("decompose " + Files.writeString(folder.resolve("v.csv"), text));
    Instances result = filter("", load(text));
    for (String part : List.of("trend", "season_12", "residual")) {
      double[] expected = run.numbers(part);
      assertArrayEquals(
          months.stream().mapToDouble(t -> expected[t]).toArray(),
          result.attributeToDoubleArray(result.attribute("v_" + part).index()),
          1e-8);
    }
  }

  @Test
  void timesThatMakeNoCalendarStopItOnlyIfTheyAreNamed() throws Exception {
    List<Integer> months = months();
    months.add(50, 49);
    Instances data = load(csv("date", "yyyy-MM-dd", months));
    data.get(50).setValue(1, 0);
    assertArrayEquals(
        filter("-time none -mode denoise", data).attributeToDoubleArray(1),
        filter("-mode denoise", data).attributeToDoubleArray(1));
    String message =
        assertThrows(SsaException.class, () -> filter("-time date", data)).getMessage();
    assertTrue(message.contains("instance 51"), message);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void theClassKeepsItsValuesAndStaysLastIfItWas(int index) throws Exception {
    Instances data = load(csv("date", "yyyy-MM-dd", months()));
    data.setClassIndex(index);
    Instances result = filter("", data);
    assertEquals(data.classAttribute(), result.classAttribute());
    assertEquals(index == 2 ? result.numAttributes() - 1 : index, result.classIndex());
    assertArrayEquals(
        data.attributeToDoubleArray(index), result.attributeToDoubleArray(result.classIndex()));
  }

  @Test
  void anotherSeriesIsDenoisedRatherThanTheClass() throws Exception {
    StringBuilder text = new StringBuilder("target,other\n");
    IntStream.range(1, X.length)
        .forEach(t -> text.append(X[t]).append(',').append(X[t - 1]).append('\n'));
    Instances data = load(text.toString());
    data.setClassIndex(0);
    Instances result = filter("-mode denoise", data);
    assertArrayEquals(data.attributeToDoubleArray(0), result.attributeToDoubleArray(0));
    assertArrayEquals(
        filter("-mode denoise -attribute other", data).attributeToDoubleArray(1),
        result.attributeToDoubleArray(1));
  }
}
