package weka.classifiers.timeseries;

import ssa.Samples;
import weka.classifiers.AbstractClassifierTest;
import weka.classifiers.Classifier;
import weka.core.Instances;

/** Weka's conformance tests for classifiers. */
public class SSATest extends AbstractClassifierTest {
  public SSATest(String name) {
    super(name);
  }

  @Override
  public Classifier getClassifier() {
    return new SSA();
  }

  /** Weka's version pins a learner to its own earlier output; this one checks an identity. */
  @Override
  public void testRegression() throws Exception {
    Instances line = Fixtures.stamped(Samples.of(30, t -> 2 * t), "none");
    line.setClassIndex(0);
    SSA learner = (SSA) getClassifier();
    learner.buildClassifier(line);
    assertTrue(Double.isNaN(learner.classifyInstance(line.firstInstance())));
    learner.reset();
    assertEquals(60, learner.classifyInstance(line.firstInstance()), 1e-8);
  }
}
