package ssa.core;

import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * One thing that is said to a user about a series or its model. Read the kind and the position; the
 * wording may change, and later releases may add kinds.
 *
 * @param position the first value that it concerns, counted from 0 in the trimmed series and on
 *     into the forecast; empty if it concerns no one value
 * @param text the line that a report shows
 */
public record Note(Kind kind, OptionalInt position, String text) {
  /** How much a note matters to someone who reviews many series. */
  public enum Severity {
    /** It describes the series or the model. */
    INFO,
    /** The data was repaired, or a model of last resort was taken. */
    REPAIR,
    /** The result may be wrong. */
    WARNING
  }

  /** What a note is about. */
  public enum Kind {
    /** A guess or a repair that was made while the table was read. */
    READING(Severity.REPAIR),
    /** The table may have been misread. */
    DOUBTFUL_READING(Severity.WARNING),
    /** Missing values at the ends were dropped. */
    TRIMMED(Severity.REPAIR),
    /** Gaps were filled. */
    FILLED(Severity.REPAIR),
    TREND(Severity.INFO),
    SEASON(Severity.INFO),
    /** The effect of an overlay column. */
    OVERLAY(Severity.INFO),
    /** The effect of holidays, events or calendar days. */
    CALENDAR(Severity.INFO),
    /** Zeros before a launch are not history. */
    LAUNCH(Severity.REPAIR),
    /** Values were set aside. */
    OUTLIER(Severity.REPAIR),
    /** Earlier values were brought to a new level. */
    SHIFT(Severity.REPAIR),
    /** Some steps of the period, such as weekends, have lately closed. */
    CLOSED(Severity.REPAIR),
    /** The last values may be a new level or a passing stretch. */
    UNSETTLED(Severity.WARNING),
    /**
     * The retrospective error; in models saved before format 6, also how the intervals were found.
     */
    ACCURACY(Severity.INFO),
    /** What was chosen, and why. */
    MODEL(Severity.INFO),
    /** The series is too short for a model. */
    FALLBACK(Severity.REPAIR),
    /** The series has ended in zeros. */
    DISCONTINUED(Severity.REPAIR),
    /** The model did worse than a naive forecast. */
    WORSE_THAN_NAIVE(Severity.WARNING),
    /** An iteration stopped before it converged. */
    UNCONVERGED(Severity.WARNING),
    /** A test knew more than a real forecast would. */
    OPTIMISTIC(Severity.WARNING),
    /** A rival or a series failed, and is left out of a comparison. */
    FAILED(Severity.WARNING),
    /** An option does not suit the series, or does nothing. */
    UNSUITED_OPTION(Severity.WARNING),
    /** An event or an overlay's label that the history lacks, or holidays that their list does. */
    UNSEEN(Severity.WARNING),
    /** A saved model's repair no longer fits the history, and was not made. */
    LAPSED(Severity.WARNING),
    /** A textbook model's forecast runs far outside its history. */
    RUNAWAY(Severity.WARNING),
    /** A series ends before its table does. */
    ENDED(Severity.WARNING),
    /** A new item took its season from a total. */
    BORROWED(Severity.REPAIR),
    /** What a total holds, or how a forecast was moved so that all add up. */
    TOTALS(Severity.INFO),
    /** A total lacks a series that failed, or a model of its own. */
    INCOMPLETE(Severity.WARNING),
    /** A total is scored on actual values that hold estimates. */
    ESTIMATED_ACTUALS(Severity.REPAIR),
    /** A series that the saved models lack was fitted. */
    NEWLY_FITTED(Severity.REPAIR),
    /** Values since a saved model's origin left its band, by more than chance explains. */
    OUTSIDE_BAND(Severity.WARNING),
    /** The forecast in a sentence, or how sure it is. */
    EXPECTED(Severity.INFO),
    /** How the model did in the past, in plain words. */
    TRACK_RECORD(Severity.INFO),
    /** The errors of a saved model on the values that have come since. */
    SINCE_SAVED(Severity.INFO),
    /** The periods that the model was fitted with. */
    PERIOD(Severity.INFO),
    /** How the intervals were found, or how far a nearest model lies from the default. */
    INTERVALS(Severity.INFO),
    /** That the report has no repair to tell of. */
    UNREPAIRED(Severity.INFO),
    /** The heading of the notes that follow it. */
    HEADING(Severity.INFO);

    private final Severity severity;

    Kind(Severity severity) {
      this.severity = severity;
    }

    /** How much notes of this kind matter. */
    public Severity severity() {
      return severity;
    }

    /**
     * A note of this kind, without a position, whose text is {@linkplain Text#format formatted}.
     */
    @Internal
    @SuppressWarnings("AnnotateFormatMethod")
    public Note note(String format, Object... arguments) {
      return new Note(this, OptionalInt.empty(), Text.format(format, arguments));
    }
  }

  /** Reads what {@link #write} wrote. */
  @Internal
  public static Note read(ValueReader in) {
    return new Note(
        in.constant(Kind.class),
        IntStream.of(in.integer()).filter(at -> at >= 0).findAny(),
        in.text());
  }

  /** Writes it into a saved model. */
  @Internal
  public void write(ValueWriter out) {
    out.text(Text.name(kind)).integer(position.orElse(-1)).text(text);
  }

  /** This note about a position. */
  @Internal
  public Note at(int index) {
    return new Note(kind, OptionalInt.of(index), text);
  }

  /** This note with some words before its text. */
  @Internal
  public Note after(String opening) {
    return new Note(kind, position, opening + text);
  }

  @Override
  public String toString() {
    return text;
  }
}
