package ssa.prepare;

import java.util.List;
import java.util.stream.DoubleStream;
import ssa.core.Internal;
import ssa.core.Text;
import ssa.data.Series;

/**
 * The seasonal periods of a series.
 *
 * @param lengths in steps, shortest first; empty for none
 * @param possible those and the others of the calendar, which members may try, shortest first
 * @param clear whether they were given, or the values show them
 * @param source where they come from, or why there are none, as the report says it
 */
@Internal
public record Periods(List<Double> lengths, List<Double> possible, boolean clear, String source) {
  private static final String GIVEN = "as given";
  private static final String FROM_DATES = "from the dates";

  /** Keeping so short a season costs little, and a few years of it are too few to rule it out. */
  private static final int SHORT_SEASON = 12;

  /** A period that lies within this share of one of the calendar is that one. */
  private static final double SAME = 0.01;

  /** Periods that the user gave. */
  public static Periods given(List<Double> lengths) {
    return new Periods(lengths, lengths, true, GIVEN);
  }

  /** The periods of the calendar, else those of the values. */
  public static Periods find(Series filled) {
    double[] values = filled.values();
    List<Double> calendar =
        DoubleStream.of(filled.timeline().periods())
            .filter(p -> 1.5 * p <= values.length)
            .boxed()
            .toList();
    PeriodFinder finder = new PeriodFinder(values);
    List<Double> shown = calendar.stream().filter(finder::shows).toList();
    if (!shown.isEmpty()) {
      return new Periods(shown, calendar, true, FROM_DATES);
    }
    // A short season that returns every 366 days follows the year.
    List<Double> found =
        finder.find().stream()
            .map(
                own ->
                    calendar.stream()
                        .filter(p -> Math.abs(own / p - 1) < SAME)
                        .findFirst()
                        .orElse(own))
            .distinct()
            .toList();
    if (found.isEmpty() && calendar.size() == 1 && calendar.get(0) <= SHORT_SEASON) {
      return new Periods(
          calendar, calendar, false, "from the dates, though the values show no clear season");
    }
    return new Periods(
        found,
        found.isEmpty() ? calendar : found,
        true,
        found.isEmpty() ? "found in the dates or the values" : "found in the values");
  }

  /** These periods, with those of the calendar that an earlier look at the series showed. */
  public Periods and(Periods earlier) {
    if (!earlier.source.equals(FROM_DATES)) {
      return this;
    }
    List<Double> shown =
        earlier.possible.stream()
            .filter(p -> earlier.lengths.contains(p) || (clear && lengths.contains(p)))
            .toList();
    return new Periods(shown, earlier.possible, true, FROM_DATES);
  }

  /**
   * The periods to give a rival, which cannot find its own: these, or the calendar's shortest if
   * the values show none, or are too few to overrule it.
   */
  public Periods forRival(Series filled) {
    double usual = DoubleStream.of(filled.timeline().periods()).min().orElse(Integer.MAX_VALUE);
    boolean settled =
        isGiven()
            || source.equals(FROM_DATES)
            || (!lengths.isEmpty() && filled.size() >= 3 * usual);
    return settled || Math.round(usual) > filled.size()
        ? this
        : new Periods(List.of(usual), List.of(usual), false, FROM_DATES);
  }

  /** Whether the user gave them. */
  public boolean isGiven() {
    return source.equals(GIVEN);
  }

  /** The longest period, or 1. */
  public double longest() {
    return lengths.isEmpty() ? 1 : lengths.get(lengths.size() - 1);
  }

  /** The shortest period, or 1. */
  public double shortest() {
    return lengths.isEmpty() ? 1 : lengths.get(0);
  }

  /** The lag of seasonal naive and of MASE's scale: the shortest period in whole steps. */
  public int lag() {
    return (int) Math.round(shortest());
  }

  @Override
  public String toString() {
    return lengths.isEmpty()
        ? "none " + source
        : Text.join(" and ", lengths, p -> Text.number(p, 5)) + ", " + source;
  }
}
