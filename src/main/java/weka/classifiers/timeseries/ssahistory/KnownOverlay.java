package weka.classifiers.timeseries.ssahistory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.data.Overlay;
import ssa.data.OverlayGaps;
import ssa.data.Series;
import weka.classifiers.timeseries.ssasupport.OverlayAttribute;
import weka.core.Instance;

/**
 * The overlay as Weka shows it: with the training data, and then step by step as it asks for
 * forecasts. Positions count from the first training row. Weka evaluates through gaps too, so a
 * step without a value takes that of the step before.
 */
@Internal
public final class KnownOverlay {
  private final List<OverlayAttribute> fields;
  private final Overlay training;
  private final int trainingSize;
  private final double[][] values;

  /** The positions of the training data at which Weka has since shown other values. */
  private final BitSet revised = new BitSet();

  /** The positions at which it has shown any. */
  private final BitSet shown = new BitSet();

  private final Set<String> carried = new TreeSet<>();

  /** Starts with a series' overlay, whose columns are the fields'. */
  public KnownOverlay(List<OverlayAttribute> fields, Series series) {
    this.fields = fields;
    this.training = OverlayGaps.fill(series).overlay();
    this.trainingSize = series.size();
    this.values =
        training.columns().stream().map(column -> column.values().clone()).toArray(double[][]::new);
  }

  /** Takes the values that an instance has for a position, and says whether any is news. */
  public boolean put(int position, Instance instance) {
    boolean news = false;
    for (int c = 0; c < values.length; c++) {
      if (position >= values[c].length) {
        values[c] = OriginForecasts.padded(values[c], 2 * position + 1);
      }
      double value = fields.get(c).value(instance);
      if (Double.isNaN(value) && Double.isNaN(training.columns().get(c).value(position))) {
        value = position > 0 ? values[c][position - 1] : value;
        carried.add(fields.get(c).name());
      } else if (Double.isNaN(value)) {
        value = training.columns().get(c).value(position);
      }
      news |= value != values[c][position];
      values[c][position] = value;
    }
    shown.set(position);
    revised.set(position, position < trainingSize && differs(position));
    return news;
  }

  /** Goes back to the series' own overlay. */
  public void forget() {
    for (int position : shown.stream().toArray()) {
      for (int c = 0; c < values.length; c++) {
        values[c][position] = training.columns().get(c).value(position);
      }
    }
    shown.clear();
    revised.clear();
  }

  private boolean differs(int position) {
    return IntStream.range(0, values.length)
        .anyMatch(c -> values[c][position] != training.columns().get(c).value(position));
  }

  /** Whether the positions before {@code end} are as in the training data. */
  public boolean isTraining(int end) {
    return fields.isEmpty() || (end <= trainingSize && revised.previousSetBit(end - 1) < 0);
  }

  /** How many steps from a position on are known, up to a number. */
  public int steps(int position, int most) {
    int steps = 0;
    while (steps < most && isKnown(position + steps)) {
      steps++;
    }
    return fields.isEmpty() ? most : steps;
  }

  private boolean isKnown(int position) {
    return Stream.of(values)
        .allMatch(column -> position < column.length && !Double.isNaN(column[position]));
  }

  /**
   * The positions {@code from} to {@code to - 1}; {@code from} may lie before the training data.
   */
  public Overlay between(int from, int to) {
    List<Overlay.Column> columns = new ArrayList<>();
    for (double[] column : values) {
      double[] part = new double[to - from];
      Arrays.setAll(
          part, i -> from + i >= 0 && from + i < column.length ? column[from + i] : Double.NaN);
      columns.add(fields.get(columns.size()).column(part));
    }
    return new Overlay(columns, "");
  }

  /** What the report must say of the values that were made up; maybe nothing. */
  public Optional<String> note() {
    return carried.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Warning: where "
                + String.join(", ", carried)
                + " had no value at a step to forecast, that of the step before was used.");
  }
}
