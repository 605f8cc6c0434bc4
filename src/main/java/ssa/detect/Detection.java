package ssa.detect;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import ssa.adjust.Cleaning;
import ssa.core.Internal;
import ssa.core.Note;
import ssa.core.Text;
import ssa.data.Notes;
import ssa.data.Series;
import ssa.fit.Cleaner;
import ssa.fit.Plan;
import ssa.select.Settings;

/**
 * What is unusual in a series. It looks at the values that the default model would look at: from
 * the launch on, and without the effects of calendar days, holidays, events and overlay columns.
 *
 * @param series without missing values at its ends
 * @param findings in the order of time
 * @param notes what the report says about the search
 */
@Internal
public record Detection(Series series, List<Finding> findings, List<Note> notes) {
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
    Series filled = plan.observed();
    Cleaning cleaning = new Cleaner(plan).dated(filled.size());
    int launch = cleaning.start();
    double[] values = cleaning.rest();
    List<Note> lines = new ArrayList<>(Notes.ofData(filled.typedNotes()));
    lines.add(Note.Kind.SEASON.note("Period: %s.", plan.periods()));
    lines.addAll(cleaning.notes());
    Detector.limit(values.length, cleaning.features()).ifPresent(lines::add);
    IntPredicate observed = t -> !Double.isNaN(series.value(t + launch));
    List<Finding> findings = new ArrayList<>();
    Detector search = new Detector(filled.timeline().from(launch), settings, leastScore, observed);
    for (Finding one :
        cleaning.features().zeros().sparse() ? List.<Finding>of() : search.run(values)) {
      findings.add(one.moved(launch, cleaning.restore(one.expected(), one.position() + launch)));
    }
    return new Detection(series, List.copyOf(findings), List.copyOf(lines));
  }

  /** In plain words: how the series was looked at, and how much was found. */
  public String report() {
    String counts =
        Text.join(
            ", ",
            List.of(Finding.Category.values()),
            kind ->
                Text.count(
                    findings.stream().filter(one -> one.kind() == kind).count(), Text.name(kind)));
    return Text.format(
        "Anomalies of %s, in %s up to %s: %s.%s",
        series.name(),
        Text.count(series.size(), "value"),
        series.timeline().label(series.size() - 1),
        counts,
        Notes.lines(notes));
  }
}
