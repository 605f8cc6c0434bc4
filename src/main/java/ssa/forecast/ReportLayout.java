package ssa.forecast;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import ssa.core.Internal;
import ssa.core.Note;
import ssa.core.Text;

/**
 * The order of a report. It speaks first to someone who knows nothing of SSA: what is expected, how
 * the model did in the past, and what was repaired. How it is made follows under its own heading.
 */
@Internal
public final class ReportLayout {
  private static final List<Note.Kind> OPENING =
      List.of(
          Note.Kind.EXPECTED,
          Note.Kind.TREND,
          Note.Kind.SEASON,
          Note.Kind.TRACK_RECORD,
          Note.Kind.SINCE_SAVED);

  private static final Set<Note.Kind> TECHNICAL =
      Set.of(Note.Kind.PERIOD, Note.Kind.MODEL, Note.Kind.ACCURACY, Note.Kind.INTERVALS);

  private ReportLayout() {}

  /**
   * The notes in that order, with the heading. Those of a model saved before format 6 keep their
   * own.
   */
  public static List<Note> ordered(List<Note> notes) {
    // Every newer model has a note of its periods.
    if (notes.stream().noneMatch(note -> note.kind() == Note.Kind.PERIOD)) {
      return notes;
    }
    List<Note> all = new ArrayList<>(notes);
    all.removeIf(note -> note.kind() == Note.Kind.UNREPAIRED || note.kind() == Note.Kind.HEADING);
    if (all.stream().noneMatch(note -> note.kind().severity() == Note.Severity.REPAIR)) {
      all.add(Note.Kind.UNREPAIRED.note("No value was repaired."));
    }
    all.add(Note.Kind.HEADING.note("How the model is made:"));
    all.sort(Comparator.comparingInt(note -> place(note.kind())));
    return List.copyOf(all);
  }

  private static int place(Note.Kind kind) {
    return OPENING.contains(kind)
        ? OPENING.indexOf(kind)
        : OPENING.size() + (kind == Note.Kind.HEADING ? 1 : TECHNICAL.contains(kind) ? 2 : 0);
  }

  /** A title above some notes. */
  public static String text(String title, List<Note> notes) {
    return title
        + Text.join(
            "",
            ordered(notes),
            note -> (note.kind() == Note.Kind.HEADING ? "\n" : "\n  ") + note.text());
  }
}
