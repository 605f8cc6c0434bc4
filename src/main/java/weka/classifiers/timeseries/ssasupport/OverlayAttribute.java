package weka.classifiers.timeseries.ssasupport;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.data.Overlay;
import ssa.table.cell.NumberText;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/**
 * An attribute that is an overlay column. Its labels are kept, since later instances may number
 * theirs differently. Labels that are all numbers count as numbers, as they do in a file.
 *
 * @param labels none for numbers
 */
@Internal
public record OverlayAttribute(String name, List<String> labels) {
  /** The last label, which stands for any that the training data did not declare. */
  private static final String UNKNOWN = "(a new label)";

  /** The attribute of a name. */
  public static OverlayAttribute of(Instances data, String name) {
    Attribute attribute = attribute(data, name);
    if (!attribute.isNumeric() && !attribute.isNominal() && !attribute.isString()) {
      throw SsaException.of(
          "The overlay field '%s' holds neither numbers nor labels; leave it out.", name);
    }
    List<String> labels =
        IntStream.range(0, attribute.numValues()).mapToObj(attribute::value).toList();
    return new OverlayAttribute(
        name,
        labels.stream().allMatch(NumberText::isNumber)
            ? List.of()
            : Stream.concat(labels.stream(), Stream.of(UNKNOWN)).distinct().toList());
  }

  private static Attribute attribute(Instances data, String name) {
    Attribute attribute = data.attribute(name);
    if (attribute == null) {
      throw SsaException.of("The data has no attribute '%s', which is an overlay field.", name);
    }
    return attribute;
  }

  /** Reads what {@link #write} wrote. */
  public static OverlayAttribute read(ValueReader in) {
    return new OverlayAttribute(in.text(), in.list(in::text));
  }

  /** Writes the name and the labels. */
  public void write(ValueWriter out) {
    out.text(name).list(labels, out::text);
  }

  /** An instance's number, or the place of its label; NaN if it is missing. */
  public double value(Instance instance) {
    Attribute attribute = attribute(instance.dataset(), name);
    if (instance.isMissing(attribute) || (attribute.isNumeric() && labels.isEmpty())) {
      return instance.value(attribute);
    }
    String label =
        attribute.isNumeric()
            ? Text.number(instance.value(attribute), 15)
            : instance.stringValue(attribute);
    if (labels.isEmpty()) {
      return NumberText.parse(label, '.');
    }
    int place = labels.indexOf(label);
    return place < 0 ? labels.size() - 1 : place;
  }

  /** An attribute for such values. */
  public Attribute attribute() {
    return labels.isEmpty() ? new Attribute(name) : new Attribute(name, labels);
  }

  /** Such values as a column. */
  public Overlay.Column column(double[] values) {
    return new Overlay.Column(name, values, labels);
  }

  /** Adds the columns of an overlay to instances that line up with it. */
  public static void append(Instances data, Overlay overlay) {
    for (Overlay.Column column : overlay.columns()) {
      int index = data.numAttributes();
      data.insertAttributeAt(
          new OverlayAttribute(column.name().replace(",", ""), column.labels()).attribute(), index);
      IntStream.range(0, data.size())
          .forEach(row -> data.get(row).setValue(index, column.value(row)));
    }
  }
}
