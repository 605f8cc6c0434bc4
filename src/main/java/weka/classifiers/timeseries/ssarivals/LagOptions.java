package weka.classifiers.timeseries.ssarivals;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import ssa.core.Options;
import weka.filters.supervised.attribute.TSLagMaker;

/** The options of Weka's lag maker that a rival carries. The Forecast panel's fill in the rest. */
record LagOptions(Options given) {
  /** The steps for which {@code WekaForecaster} gives intervals. */
  private static final String INTERVALS = "conf";

  private static final List<String> CALENDAR =
      List.of("am-pm", "dayofweek", "dayofmonth", "numdaysinmonth", "weekend", "month", "quarter");

  private static final Map<String, Boolean> TAKES_VALUE = new LinkedHashMap<>();

  static {
    Stream.of("L", "M", "R", "B", "C", "custom", INTERVALS)
        .forEach(name -> TAKES_VALUE.put(name, true));
    Stream.concat(
            Stream.of("A", "Z", "V", "trim-leading", "no-time-lag-products", "no-powers-of-time"),
            CALENDAR.stream())
        .forEach(name -> TAKES_VALUE.put(name, false));
  }

  /** Takes them out of some words, but for those that are another's. */
  static LagOptions take(List<String> words, Set<String> others) {
    Map<String, Boolean> free = new LinkedHashMap<>(TAKES_VALUE);
    free.keySet().removeAll(others);
    return new LagOptions(Options.take(words, free));
  }

  boolean isEmpty() {
    return TAKES_VALUE.keySet().stream().noneMatch(given::has);
  }

  /** The steps that are to have intervals. */
  int intervalSteps() {
    return number(INTERVALS, 0);
  }

  private int number(String name, int usual) {
    return given.value(name).map(Integer::parseInt).orElse(usual);
  }

  /** Lets the lag maker refuse those that no series would suit. */
  void check() throws Exception {
    intervalSteps();
    new TSLagMaker().setOptions(words(PanelCalendar.UNKNOWN, 1, 1000).toArray(String[]::new));
  }

  /**
   * All options for the lag maker. Unless others are given, the lags are the panel's and the
   * period, up to half the history, and the calendar's attributes are the panel's.
   */
  List<String> words(PanelCalendar calendar, int period, int length) {
    List<String> words = new ArrayList<>();
    if (!given.has("M")) {
      int usual = Math.max(1, Math.min(length / 2, calendar.lags()));
      boolean longer = period > usual && period <= length / 2 && !given.has("R") && !given.has("L");
      words.addAll(List.of("-M", String.valueOf(longer ? period : Math.max(usual, named()))));
      words.addAll(longer ? List.of("-R", "1-" + usual + "," + period) : List.of());
    }
    if (CALENDAR.stream().noneMatch(given::has)) {
      words.addAll(calendar.attributes());
    }
    TAKES_VALUE.forEach(
        (name, valued) -> {
          for (String value : name.equals(INTERVALS) ? List.<String>of() : given.values(name)) {
            words.addAll(valued ? List.of("-" + name, value) : List.of("-" + name));
          }
        });
    return words;
  }

  /** The longest lag that -L or -R names. */
  private int named() {
    return Pattern.compile("\\d+")
        .matcher(given.value("R").orElse(""))
        .results()
        .mapToInt(lag -> Integer.parseInt(lag.group()))
        .reduce(number("L", 1), Math::max);
  }
}
