package weka.classifiers.timeseries.ssatool;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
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
 * @param units so many of the unit of time lie between two rows
 */
record RivalTable(List<String> overlay, ChronoUnit unit, int units) {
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
    LocalDateTime first = series.timeline().dateTime(0).orElse(LocalDateTime.of(1900, 1, 1, 12, 0));
    ZonedDateTime start = first.atZone(ZoneId.systemDefault());
    List<Overlay.Column> columns =
        overlay.stream().map(name -> series.overlay().find(name).orElseThrow()).toList();
    ArrayList<Attribute> attributes =
        new ArrayList<>(
            List.of(new Attribute(TARGET), new Attribute(TIME, "yyyy-MM-dd'T'HH:mm:ss")));
    for (int c = 0; c < columns.size(); c++) {
      attributes.add(
          new OverlayAttribute(field(overlay.get(c)), columns.get(c).labels()).attribute());
    }
    Instances data = new Instances(TARGET, attributes, to - from);
    for (int t = from; t < to; t++) {
      double[] row = new double[attributes.size()];
      row[0] = t < series.size() ? series.value(t) : Double.NaN;
      row[1] = (double) start.plus((long) t * units, unit).toInstant().toEpochMilli();
      for (int c = 0; c < columns.size(); c++) {
        row[2 + c] = columns.get(c).value(t);
      }
      data.add(new DenseInstance(1, row));
    }
    return data;
  }
}
