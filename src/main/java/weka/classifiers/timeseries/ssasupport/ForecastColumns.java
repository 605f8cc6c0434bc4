package weka.classifiers.timeseries.ssasupport;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.core.Text;
import ssa.data.Series;
import ssa.fit.Recipe;
import ssa.forecast.Forecast;
import ssa.select.Settings;

/** The numbers that every door gives of a forecast: its value, its bounds, and any quantiles. */
@Internal
public record ForecastColumns(List<Recipe.Quantile> quantiles) {

  /** The columns that some settings ask for. */
  public static ForecastColumns of(Settings settings) {
    return new ForecastColumns(settings.recipe().output().quantiles());
  }

  /** Some leading names, and then those of these columns. */
  public List<String> header(String... leading) {
    List<String> names = new ArrayList<>(List.of(leading));
    names.addAll(List.of("forecast", "lower", "upper"));
    quantiles.forEach(quantile -> names.add(quantile.name()));
    return names;
  }

  /** The numbers of each step, and then those of any more columns. */
  public List<double[]> rows(Forecast forecast, double[]... more) {
    List<double[]> columns =
        new ArrayList<>(List.of(forecast.values(), forecast.lower(), forecast.upper()));
    quantiles.forEach(quantile -> columns.add(forecast.quantile(quantile.probability())));
    columns.addAll(List.of(more));
    return IntStream.range(0, forecast.horizon())
        .mapToObj(h -> columns.stream().mapToDouble(column -> column[h]).toArray())
        .toList();
  }

  /** The steps after a series as a table for people, each row on a new line. */
  public String text(Series series, Forecast forecast) {
    IntFunction<String> time = h -> series.timeline().label(series.size() + h);
    int width = Math.max(4, time.apply(forecast.horizon() - 1).length());
    String layout = "\n  %4s  %" + width + "s" + "  %12s".repeat(header().size());
    StringBuilder text = new StringBuilder(Text.format(layout, header("step", "time").toArray()));
    List<double[]> rows = rows(forecast);
    for (int h = 0; h < rows.size(); h++) {
      List<Object> cells = new ArrayList<>(List.of(h + 1, time.apply(h)));
      DoubleStream.of(rows.get(h)).forEach(number -> cells.add(Text.number(number, 7)));
      text.append(Text.format(layout, cells.toArray()));
    }
    return text.toString();
  }
}
