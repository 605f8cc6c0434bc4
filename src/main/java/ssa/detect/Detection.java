package ssa.detect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import ssa.adjust.Adjustment;
import ssa.adjust.Cleaning;
import ssa.adjust.Lifespan;
import ssa.core.Internal;
import ssa.core.Note;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.data.Series;
import ssa.fit.Plan;
import ssa.forecast.OldReports;
import ssa.prepare.Periods;
import ssa.select.Settings;

/**
 * What is unusual in a series. It looks at the values that the default model would look at: from
 * the launch on, and without the effects of calendar days, holidays, events and overlay columns.
 *
 * @param series without missing values at its ends
 * @param findings in the order of time
 * @param lines what the report says about the search
 */
@Internal
public record Detection(Series series, List<Finding> findings, List<String> lines) {
  /** The usual least score. Clean seasonal series reach it about once in 2,500 values. */
  public static final double LEAST_SCORE = 4;

  /**
   * Looks at a series. Of the settings, the period, the overlay, the holidays and the events count.
   *
   * @param leastScore the size that an outlier or a shift must have
   */
  public static Detection of(Series given, Settings settings, double leastScore) {
    Series series = given.trimmed();
    Plan plan = Plan.of(settings.recipe(), given, List.of());
    Series filled = plan.series();
    Periods periods = plan.periods();
    Cleaning.Known known = plan.known();
    Cleaning cleaning = Cleaning.of(filled, periods.possible(), false, false, known);
    // Before the first position no shift has happened, which leaves the calendar's effects.
    Adjustment days = cleaning.adjustment().before(0, 1);
    int launch = Lifespan.launch(filled.values());
    double[] plain = filled.values();
    known.overlay().ifPresent(effects -> Arrays.setAll(plain, t -> effects.without(plain[t], t)));
    double[] values = Arrays.copyOfRange(days.apply(plain), launch, filled.size());
    List<String> lines = new ArrayList<>();
    filled.notes().forEach(note -> lines.add("Data: " + note));
    lines.add("Period: " + periods + ".");
    cleaning.lines().stream().filter(line -> !line.startsWith("Level shift")).forEach(lines::add);
    Search.limit(values, periods.possible()).ifPresent(lines::add);
    IntPredicate observed = t -> !Double.isNaN(series.value(t + launch));
    List<Finding> findings = new ArrayList<>();
    Search search = new Search(filled.timeline().from(launch), settings, leastScore, observed);
    double floor = Stats.min(filled.values()) >= 0 ? 0 : Double.NEGATIVE_INFINITY;
    for (Finding one : search.run(values)) {
      int at = one.position() + launch;
      double dated = days.restore(new double[] {one.expected()}, at)[0];
      double expected = known.overlay().map(effects -> effects.with(dated, at)).orElse(dated);
      findings.add(new Finding(one.kind(), at, Math.max(floor, expected), one.score()));
    }
    return new Detection(series, List.copyOf(findings), List.copyOf(lines));
  }

  /** The lines as values. */
  public List<Note> notes() {
    return OldReports.notes(report());
  }

  /** In plain words: how the series was looked at, and how much was found. */
  public String report() {
    String counts =
        Text.join(
            ", ",
            List.of(Finding.Kind.values()),
            kind ->
                Text.count(
                    findings.stream().filter(one -> one.kind() == kind).count(), Text.name(kind)));
    return Text.format(
        "Anomalies of %s, in %s up to %s: %s.\n  %s",
        series.name(),
        Text.count(series.size(), "value"),
        series.timeline().label(series.size() - 1),
        counts,
        String.join("\n  ", lines));
  }
}
