package weka.classifiers.timeseries.ssasupport;

import java.util.List;
import java.util.function.Predicate;
import ssa.core.Internal;
import weka.core.Attribute;
import weka.core.Instances;

/** Adds a series' parts to data, and leaves its class as it was. */
@Internal
public final class NewAttributes {
  private NewAttributes() {}

  /** Where they go: at the end, but before a class that is last, as Weka's panels expect it. */
  public static int place(Instances data) {
    return data.classIndex() == data.numAttributes() - 1 ? data.classIndex() : data.numAttributes();
  }

  /** Inserts an empty numeric attribute for each part, under a name that is free. */
  public static void insert(Instances data, String series, List<String> parts) {
    for (String part : parts) {
      String name = free(series + "_" + part, other -> data.attribute(other) != null);
      data.insertAttributeAt(new Attribute(name), place(data));
    }
  }

  /** The name, with as many underscores after it as make it new. */
  static String free(String name, Predicate<String> taken) {
    return taken.test(name) ? free(name + "_", taken) : name;
  }
}
