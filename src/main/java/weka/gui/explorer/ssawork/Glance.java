package weka.gui.explorer.ssawork;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ssa.batch.PlanReview;
import ssa.batch.SeriesForecast;
import ssa.batch.SeriesResult;
import ssa.core.Internal;
import ssa.core.Note;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.data.Notes;
import ssa.data.SeriesKey;
import weka.classifiers.timeseries.ssasupport.Failures;

/**
 * What a reviewer of a table sees of one series or total. A number that is not known is NaN.
 *
 * @param draft whether the forecast is still to come, or to be made to add up
 * @param sum that of its forecasts over the horizon
 * @param ratio that of its {@link TrackRecord}
 * @param concerns its failure or its warnings, each in a few words and in full
 * @param reviewed its row in the review of the whole table, once that is done
 */
@Internal
public record Glance(
    SeriesKey key,
    boolean total,
    boolean draft,
    Optional<Prediction> prediction,
    double sum,
    double ratio,
    Map<String, String> concerns,
    Optional<PlanReview.Row> reviewed) {
  /** The failures, then those that need a look in their order, and then the others by size. */
  public static final Comparator<Glance> BY_NEED =
      Comparator.<Glance, Boolean>comparing(row -> !row.concerns.containsKey(Glance.FAILED))
          .thenComparingInt(row -> row.attention().orElse(Integer.MAX_VALUE))
          .thenComparingDouble(row -> Double.isNaN(row.sum) ? 0 : -Math.abs(row.sum));

  static final String FAILED = "failed";

  /** These are shown with the warnings. */
  private static final Set<Note.Kind> TELLING = Set.of(Note.Kind.FALLBACK, Note.Kind.DISCONTINUED);

  Glance with(Optional<PlanReview.Row> row, double checked) {
    return new Glance(key, total, draft, prediction, sum, checked, concerns, row);
  }

  /** Its place among those that need a look. */
  public OptionalInt attention() {
    return reviewed.map(PlanReview.Row::attention).orElse(OptionalInt.empty());
  }

  static Glance waiting(SeriesKey key) {
    return blank(key, false, true, Map.of());
  }

  private static Glance blank(
      SeriesKey key, boolean total, boolean draft, Map<String, String> why) {
    double none = Double.NaN;
    return new Glance(key, total, draft, Optional.empty(), none, none, why, Optional.empty());
  }

  static Glance of(SeriesResult<Prediction> result, boolean total, boolean draft) {
    if (result.failure().isPresent()) {
      return blank(
          result.key(),
          total,
          false,
          Map.of(FAILED, Failures.plainMessage(result.failure().get())));
    }
    Map<String, String> concerns = new LinkedHashMap<>();
    // A narrow column shows the first words, and wrong dates matter most.
    for (Note note :
        result.value().notes().stream()
            .sorted(Comparator.comparing(one -> one.kind() != Note.Kind.ENDED))
            .toList()) {
      if (note.kind().severity() == Note.Severity.WARNING || TELLING.contains(note.kind())) {
        concerns.merge(
            Notes.words(note.kind()),
            Text.capital(note.text().replaceFirst("^Warning: ", "")),
            (one, two) -> one + " " + two);
      }
    }
    SeriesForecast made = result.value().made();

    return new Glance(
        result.key(),
        total,
        draft,
        Optional.of(result.value()),
        Vectors.sum(made.forecast().values()),
        Double.NaN,
        concerns,
        Optional.empty());
  }

  /** Why it needs a look, and its warnings in full. */
  public String explanation() {
    Stream<String> reason =
        reviewed
            .map(PlanReview.Row::reason)
            .filter(words -> !words.isEmpty() && !words.equals(FAILED))
            .map(words -> Text.capital(words) + ".")
            .stream();
    return Stream.concat(reason, concerns.values().stream()).collect(Collectors.joining(" "));
  }

  /** Whether it has failed, or is on the list. */
  public boolean needsLook() {
    return concerns.containsKey(FAILED) || attention().isPresent();
  }

  /** Why it needs a look, and then its other warnings, in a few words; a failure with its cause. */
  public String brief() {
    if (concerns.containsKey(FAILED)) {
      return FAILED + ": " + concerns.get(FAILED);
    }
    String reason = reviewed.map(PlanReview.Row::reason).orElse("");
    return Stream.concat(Stream.of(reason), concerns.keySet().stream())
        .filter(words -> !words.isEmpty() && (words.equals(reason) || !reason.contains(words)))
        .distinct()
        .collect(Collectors.joining("; "));
  }
}
