package weka.gui.explorer.ssawork;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import ssa.batch.SeriesForecast;
import ssa.batch.SeriesResult;
import ssa.batch.Summary;
import ssa.core.Internal;
import ssa.core.Note;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.data.SeriesKey;
import weka.classifiers.timeseries.ssasupport.Failures;

/**
 * What a reviewer of a table sees of one series or total. The errors are those of {@code forecast
 * -summary}; a number that is not known is NaN.
 *
 * @param draft whether the forecast is still to come, or to be made to add up
 * @param sum that of its forecasts over the horizon
 * @param concerns why it needs a look, each in a few words and in full
 */
@Internal
public record Glance(
    SeriesKey key,
    boolean total,
    boolean draft,
    Optional<Prediction> prediction,
    double sum,
    double error,
    double naiveError,
    double bias,
    Map<String, String> concerns) {
  /**
   * Greatest for those that failed, then that end early, then with any warning; each by its ratio.
   */
  public static final Comparator<Glance> BY_NEED =
      Comparator.<Glance, Boolean>comparing(row -> row.concerns.containsKey(Glance.FAILED))
          .thenComparing(row -> row.concerns.containsKey(Glance.ENDED))
          .thenComparing(Glance::needsLook)
          .thenComparingDouble(row -> Double.isNaN(row.ratio()) ? -1 : row.ratio());

  static final String FAILED = "failed";
  private static final String ENDED = "ends early";

  /** Plainer words than the kinds' names. These need a look even if they are no warning. */
  private static final Map<Note.Kind, String> WORDS =
      Map.of(
          Note.Kind.ENDED, ENDED,
          Note.Kind.FALLBACK, "too short",
          Note.Kind.DISCONTINUED, "discontinued",
          Note.Kind.WORSE_THAN_NAIVE, "worse than naive",
          Note.Kind.UNSETTLED, "level unsettled",
          Note.Kind.RUNAWAY, "runs away");

  static Glance waiting(SeriesKey key) {
    return blank(key, false, true, Map.of());
  }

  private static Glance blank(
      SeriesKey key, boolean total, boolean draft, Map<String, String> why) {
    double none = Double.NaN;
    return new Glance(key, total, draft, Optional.empty(), none, none, none, none, why);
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
      if (note.kind().severity() == Note.Severity.WARNING || WORDS.containsKey(note.kind())) {
        String words = WORDS.getOrDefault(note.kind(), Text.name(note.kind()).replace('-', ' '));
        concerns.merge(
            words,
            Text.capital(note.text().replaceFirst("^Warning: ", "")),
            (one, two) -> one + " " + two);
      }
    }
    SeriesForecast made = result.value().made();
    Summary summary = made.summary();
    return new Glance(
        result.key(),
        total,
        draft,
        Optional.of(result.value()),
        Vectors.sum(made.forecast().values()),
        summary.rmse(),
        summary.naiveRmse(),
        summary.bias(),
        concerns);
  }

  /** Its error over seasonal naive's. */
  public double ratio() {
    return error / naiveError;
  }

  /** Whether it has failed, or has a warning. */
  public boolean needsLook() {
    return !concerns.isEmpty();
  }

  /** Its concerns in a few words; a failure with its cause. */
  public String brief() {
    return concerns.containsKey(FAILED)
        ? FAILED + ": " + concerns.get(FAILED)
        : String.join(", ", concerns.keySet());
  }
}
