package ssa.forecast;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import ssa.core.Note;
import ssa.core.Note.Kind;
import ssa.data.Axis;
import ssa.distribution.Demand;
import ssa.table.Stamps;

/**
 * What older formats saved only as text: the kinds of the notes, in formats 1 and 2, whose openings
 * stand here; the model's kind; and the time of its origin.
 */
final class OldReports {
  /** The first pattern that a line begins with counts. */
  private static final List<Map.Entry<String, Kind>> OPENINGS =
      List.of(
          entry("Data: Warning", Kind.DOUBTFUL_READING),
          entry("Data: Trimmed", Kind.TRIMMED),
          entry("Data: Filled", Kind.FILLED),
          entry("Data:", Kind.READING),
          entry("Trend:", Kind.TREND),
          entry("Period:|Season of", Kind.SEASON),
          entry("Overlay|Members that use", Kind.OVERLAY),
          entry("Holiday|Event|Calendar days", Kind.CALENDAR),
          entry("Launch:", Kind.LAUNCH),
          entry("Set aside", Kind.OUTLIER),
          entry("Level shift", Kind.SHIFT),
          entry("Retrospective|Intervals:", Kind.ACCURACY),
          entry("Model: fallback", Kind.FALLBACK),
          entry("Model: discontinued", Kind.DISCONTINUED),
          entry("Warning: on the latest", Kind.WORSE_THAN_NAIVE),
          entry("Warning: (at |the history has no day)", Kind.UNSEEN),
          entry("Warning:", Kind.UNSUITED_OPTION));

  private static final Pattern ORIGIN = Pattern.compile("origin (\\d{4}-\\d\\d-\\d\\d\\S*)\\.$");

  /** The periods that calendars suggest to quarters, weekdays, days, months, hours and weeks. */
  private static final List<Long> OF_CALENDARS = List.of(4L, 5L, 7L, 12L, 24L, 52L);

  private OldReports() {}

  /** The origin of a model of a format before 6, which did not save its step. */
  static Optional<TrainingTimes> times(String title) {
    return ORIGIN
        .matcher(title)
        .results()
        .findFirst()
        .map(origin -> new TrainingTimes(Axis.LOOSE, 0, Stamps.parse(origin.group(1))));
  }

  /** Whether such a model has a calendar's period, and none of those of a history's calendar. */
  static boolean isForeign(List<Double> periods, double[] suggested) {
    List<Long> own = periods.stream().map(Math::round).toList();
    return suggested.length > 0
        && own.stream().anyMatch(OF_CALENDARS::contains)
        && DoubleStream.of(suggested).mapToObj(Math::round).noneMatch(own::contains);
  }

  static List<Note> notes(List<String> lines) {
    return lines.stream().map(line -> kind(line).note("%s", line)).toList();
  }

  /** The kind of a model of a format before 5, which did not save it. */
  static ModelKind kind(Engine engine, List<Note> notes) {
    for (Note note : notes) {
      if (note.kind() == Kind.DISCONTINUED || note.kind() == Kind.FALLBACK) {
        return ModelKind.valueOf(note.kind().name());
      }
    }
    if (engine.uncertainty().distribution().filter(Demand.class::isInstance).isPresent()) {
      return ModelKind.RATE;
    }
    int members = engine.ensemble().members().size();
    return members == 0
        ? ModelKind.CONSTANT
        : members == 1 && engine.ensemble().combination().envelope().isEmpty()
            ? ModelKind.SINGLE
            : ModelKind.ENSEMBLE;
  }

  private static Kind kind(String line) {
    return OPENINGS.stream()
        .filter(opening -> line.matches("(?:" + opening.getKey() + ").*"))
        .findFirst()
        .map(Map.Entry::getValue)
        .orElse(Kind.MODEL);
  }
}
