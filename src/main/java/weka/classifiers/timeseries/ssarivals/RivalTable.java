package weka.classifiers.timeseries.ssarivals;

import java.util.ArrayList;
import java.util.List;
import ssa.core.Text;
import ssa.data.Overlay;
import ssa.data.Series;
import weka.classifiers.timeseries.ssasupport.OverlayAttribute;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;

/**
 * A series and its overlay as the instances that a Weka rival gets.
 *
 * @param overlay the names of the columns that it uses
 */
record RivalTable(List<String> overlay, PanelCalendar calendar) {
  static final String TARGET = "value";
  static final String TIME = "time";

  /** Weka reads a field's name as a pattern, so the user's names stay out. */
  private String field(String column) {
    return "overlay" + (overlay.indexOf(column) + 1);
  }

  /** The overlay's attributes, separated by commas; maybe none. */
  String overlayFields() {
    return Text.join(",", overlay, this::field);
  }

  /** The positions {@code from} to {@code to - 1}; past the series' end, only time and overlay. */
  Instances rows(Series series, int from, int to) {
    List<Overlay.Column> columns =
        overlay.stream().map(name -> series.overlay().find(name).orElseThrow()).toList();
    ArrayList<Attribute> attributes = new ArrayList<>(List.of(new Attribute(TARGET)));
    if (calendar.time(series, 0).isPresent()) {
      attributes.add(new Attribute(TIME, "yyyy-MM-dd'T'HH:mm:ss"));
    }
    int first = attributes.size();
    for (int c = 0; c < columns.size(); c++) {
      attributes.add(
          new OverlayAttribute(field(overlay.get(c)), columns.get(c).labels()).attribute());
    }
    Instances data = new Instances(TARGET, attributes, to - from);
    for (int t = from; t < to; t++) {
      double[] row = new double[attributes.size()];
      row[0] = t < series.size() ? series.value(t) : Double.NaN;
      calendar.time(series, t).ifPresent(time -> row[1] = (double) time);
      for (int c = 0; c < columns.size(); c++) {
        row[first + c] = columns.get(c).value(t);
      }
      data.add(new DenseInstance(1, row));
    }
    return data;
  }
}
