package weka.filters.unsupervised.attribute;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import ssa.Literal;
import ssa.Samples;
import ssa.data.Timeline;
import weka.classifiers.timeseries.ssasupport.InstanceSeries;
import weka.classifiers.timeseries.ssatool.Invocation;
import weka.core.Instances;
import weka.core.Utils;
import weka.filters.AbstractFilterTest;
import weka.filters.Filter;

/** Weka's conformance tests for filters, and what this filter puts out. */
public class SSAComponentsTest extends AbstractFilterTest {
  public SSAComponentsTest(String name) {
    super(name);
  }

  @Override
  public Filter getFilter() {
    return new SSAComponents();
  }

  private static Instances instances(double[] values) {
    return InstanceSeries.instances("test", Timeline.rows(), Map.of("v", values));
  }

  private static Filter filter(String options, Instances data) throws Exception {
    SSAComponents filter = new SSAComponents();
    filter.setOptions(Utils.splitOptions(options));
    filter.setInputFormat(data);
    return filter;
  }

  /** Weka's version pins a filter to its own earlier output; this one checks a full SVD. */
  @Override
  public void testRegression() {
    try {
      double[] x = Samples.values("co2");
      Instances data = instances(x);
      Instances appended = Filter.useFilter(data, filter("-window 120 -groups 1,4;2-3", data));
      Literal literal = new Literal(x, 120);
      assertEquals("v_residual", appended.attribute(3).name());
      Samples.assertClose(literal.reconstruct(2, 3), appended.attributeToDoubleArray(2), 1e-8);
      Instances denoised =
          Filter.useFilter(data, filter("-window 120 -groups 1,4;2-3 -mode denoise", data));
      Samples.assertClose(
          literal.reconstruct(1, 2, 3, 4), denoised.attributeToDoubleArray(0), 1e-8);
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }

  public void testFillChangesOnlyTheGaps() throws Exception {
    double[] x = Samples.of(120, t -> 5 + Math.sin(t));
    Instances data = instances(Samples.of(120, t -> t == 60 ? Double.NaN : x[t]));
    double[] filled = Filter.useFilter(data, filter("-mode fill", data)).attributeToDoubleArray(0);
    Samples.assertClose(x, filled, 1e-3);
    assertEquals(x[59], filled[59], 0);
  }

  public void testLaterBatchesUseTheFirstBasisEvenAfterSaving() throws Exception {
    Instances first = instances(Samples.of(99, t -> Math.sin(2 * Math.PI * t / 10)));
    Filter filter = filter("-window 20 -groups 1-2 -mode denoise", first);
    Filter.useFilter(first, filter);
    // The stronger sine is orthogonal to that basis; a new decomposition would keep it instead.
    Instances second =
        instances(
            Samples.of(
                60, t -> 2 * Math.cos(2 * Math.PI * t / 10) + 9 * Math.sin(2 * Math.PI * t / 4)));
    double[] denoised = Filter.useFilter(second, Filter.makeCopy(filter)).attributeToDoubleArray(0);
    Samples.assertClose(Samples.of(60, t -> 2 * Math.cos(2 * Math.PI * t / 10)), denoised, 1e-9);
  }

  public void testKindAndRefinementGiveTheCommandsColumns() throws Exception {
    Instances data = instances(Samples.values("nottem"));
    for (String more :
        List.of("-kind toeplitz", "-refine fossa", "-refine iossa", "-refine cadzow")) {
      String options = "-window 48 -groups 1,4-5;2-3 " + more;
      Instances appended = Filter.useFilter(data, filter(options, data));
      Invocation command = Invocation.of("decompose samples/nottem.csv " + options);
      for (String column : List.of("group1", "group2", "residual")) {
        Samples.assertClose(
            command.numbers(column),
            appended.attributeToDoubleArray(appended.attribute("v_" + column).index()),
            1e-6);
      }
    }
  }

  public void testLaterBatchesArePartedAlongTheRefinedVectors() throws Exception {
    Instances first = instances(Samples.of(150, t -> 2 * Math.sin(0.4 * t) + Math.sin(0.46 * t)));
    Filter filter = filter("-window 70 -groups 1-2;3-4 -refine iossa", first);
    Filter.useFilter(first, filter);
    Instances second = instances(Samples.of(80, t -> Math.cos(0.4 * t) + 5 * Math.cos(0.46 * t)));
    double[] slower = Filter.useFilter(second, Filter.makeCopy(filter)).attributeToDoubleArray(1);
    Samples.assertClose(Samples.of(80, t -> Math.cos(0.4 * t)), slower, 1e-4);
  }
}
