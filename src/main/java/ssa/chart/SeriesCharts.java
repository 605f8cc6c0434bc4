package ssa.chart;

import java.awt.Color;
import java.awt.Font;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TimeZone;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jfree.chart.annotations.XYTitleAnnotation;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.TextTitle;
import org.jfree.ui.RectangleAnchor;
import ssa.core.Internal;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.data.Series;
import ssa.data.Timeline;
import ssa.select.Parts;
import ssa.select.Settings;

/** Pictures along a series' timeline. */
@Internal
public final class SeriesCharts {

  /** The significant digits of a value under the pointer. */
  static final int DIGITS = 6;

  /** The room above a panel's values for its name, as a share of their range. */
  private static final double HEADROOM = 0.4;

  private static final Pattern SEASON = Pattern.compile("season_(\\d+(?:\\.\\d+)?)");

  /** A name gives its period to five digits, so a harmonic's number is this near to a whole one. */
  private static final double NAMED = 1e-4;

  private SeriesCharts() {}

  @SuppressWarnings("ArrayRecordComponent")
  private record Strip(String name, double[] values, Color colour) {}

  /**
   * The series, each part and the residual, one below the other.
   *
   * @param seasons the periods, shortest first, whose harmonics are drawn as one part
   */
  public static Picture components(Parts parts, List<Double> seasons) {
    Series series = parts.series();
    List<Strip> panels = panels(parts, seasons);
    CombinedDomainXYPlot all = new CombinedDomainXYPlot(timeAxis(series.timeline()));
    all.setGap(8);
    for (Strip panel : panels) {
      XYPlot plot = panel(panel.name);
      new TimePlot(plot, series).line(panel.name, 0, panel.values, panel.colour, 1);
      all.add(plot);
    }
    String title = "Components of " + series.name() + ", window " + parts.decomposition().window();
    IntFunction<List<String>> values =
        t ->
            panels.stream()
                .map(one -> one.name + ": " + Text.number(one.values[t], DIGITS))
                .toList();
    return new Picture(List.of(Style.chart(title, all, false)), 1, 900, 90 + 115 * panels.size())
        .withReadout(readout(series.timeline(), series.size(), values));
  }

  /** A series as it is. */
  public static Picture observed(Series series) {
    TimePlot time = new TimePlot(series);
    time.line("observed", 0, series.values(), Style.INK, 1.1f);
    return Picture.of(Style.chart("", time.plot(), false))
        .withReadout(
            readout(
                series.timeline(),
                series.size(),
                t -> List.of(Text.number(series.value(t), DIGITS))));
  }

  /** One of several plots that share a time axis, with its name in a corner. */
  static XYPlot panel(String title) {
    XYPlot plot = Style.plot(Style.axis(""), Style.axis(""));
    plot.getRangeAxis().setUpperMargin(HEADROOM);
    TextTitle name = new TextTitle(title, Style.SMALL.deriveFont(Font.BOLD));
    name.setPaint(Style.INK);
    plot.addAnnotation(new XYTitleAnnotation(0.005, 0.99, name, RectangleAnchor.TOP_LEFT));
    return plot;
  }

  /** The periods by which some settings name the seasonal parts. */
  public static List<Double> seasons(Parts parts, Settings settings) {
    return settings.periods(parts.series()).lengths();
  }

  private static List<Strip> panels(Parts parts, List<Double> seasons) {
    Map<String, double[]> columns = parts.columns();
    List<String> names = List.copyOf(columns.keySet());
    Map<String, List<String>> joined = new LinkedHashMap<>();
    for (String name : names) {
      joined
          .computeIfAbsent(season(name, seasons).orElse(name), key -> new ArrayList<>())
          .add(name);
    }
    List<Strip> panels =
        new ArrayList<>(List.of(new Strip("series", parts.series().values(), Style.INK)));
    joined.forEach(
        (season, members) -> {
          double[] sum = new double[parts.series().size()];
          members.forEach(name -> Vectors.add(sum, 1, Objects.requireNonNull(columns.get(name))));
          int first = names.indexOf(members.get(0));
          String name =
              members.size() == 1 ? members.get(0) : season + " (" + members.size() + " harmonics)";
          panels.add(
              new Strip(
                  name, sum, first < parts.parts().size() ? Style.colour(first) : Style.GREY));
        });
    return panels;
  }

  /** The name of the shortest season of which a part is a harmonic. */
  private static Optional<String> season(String part, List<Double> seasons) {
    Matcher named = SEASON.matcher(part);
    if (!named.matches()) {
      return Optional.empty();
    }
    double period = Double.parseDouble(named.group(1));
    return seasons.stream()
        .filter(season -> Math.abs(Math.IEEEremainder(season, period)) < NAMED * season)
        .map(season -> "season of " + Text.number(season, 5))
        .findFirst();
  }

  /**
   * Tells the time of the nearest of the first {@code count} positions, and more lines about it.
   */
  static DoubleFunction<Optional<Picture.Readout>> readout(
      Timeline timeline, int count, IntFunction<List<String>> lines) {
    return x -> {
      int t = 0;
      for (int step = Integer.highestOneBit(count); step > 0; step /= 2) {
        t += t + step < count && edge(timeline, t + step) <= x ? step : 0;
      }
      return Optional.of(
          new Picture.Readout(
              position(timeline, t),
              Stream.concat(Stream.of(label(timeline, t)), lines.apply(t).stream()).toList()));
    };
  }

  /** A time, with its weekday where steps are shorter than a week. */
  private static String label(Timeline timeline, int index) {
    boolean days =
        position(timeline, index + 1) - position(timeline, index) < Duration.ofDays(7).toMillis();
    return timeline
            .dateTime(index)
            .filter(time -> days)
            .map(time -> time.getDayOfWeek().getDisplayName(TextStyle.SHORT, Locale.ENGLISH) + " ")
            .orElse("")
        + timeline.label(index);
  }

  /** Where a position's stretch of the axis begins: halfway from the one before. */
  static double edge(Timeline timeline, int index) {
    return index == 0
        ? 1.5 * position(timeline, 0) - 0.5 * position(timeline, 1)
        : (position(timeline, index - 1) + position(timeline, index)) / 2;
  }

  static double position(Timeline timeline, int index) {
    return timeline
        .dateTime(index)
        .map(time -> (double) time.toInstant(ZoneOffset.UTC).toEpochMilli())
        .orElseGet(() -> Double.parseDouble(timeline.label(index)));
  }

  static ValueAxis timeAxis(Timeline timeline) {
    if (timeline.dateTime(0).isEmpty()) {
      return Style.countingAxis("Row");
    }
    DateAxis axis = Style.styled(new DateAxis(null, TimeZone.getTimeZone("UTC"), Locale.ENGLISH));
    axis.setLowerMargin(0.01);
    axis.setUpperMargin(0.01);
    return axis;
  }
}
