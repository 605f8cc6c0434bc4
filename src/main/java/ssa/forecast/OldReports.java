package ssa.forecast;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import ssa.core.Note;
import ssa.core.Note.Kind;
import ssa.distribution.Demand;

/**
 * Formats 1 and 2 saved a report as text. Its openings, which stand here, give its notes' kinds.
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

  private OldReports() {}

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
