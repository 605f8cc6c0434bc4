package weka.classifiers.timeseries;

import weka.classifiers.Classifier;

/** Weka's conformance tests, for the small learner. */
public class TextbookSSATest extends SSATest {
  public TextbookSSATest(String name) {
    super(name);
  }

  @Override
  public Classifier getClassifier() {
    return new TextbookSSA();
  }
}
