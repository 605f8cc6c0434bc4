package ssa.data;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.core.Note;
import ssa.core.Text;

/** What every report does with a list of notes. */
@Internal
public final class Notes {
  private Notes() {}

  /** Their texts. */
  public static List<String> texts(List<Note> notes) {
    return notes.stream().map(Note::text).toList();
  }

  /** The notes of a series or a table, as a report words them. */
  public static List<Note> ofData(List<Note> notes) {
    return notes.stream().map(note -> note.after("Data: ")).toList();
  }

  /** Each on an indented new line, to follow a report's first. */
  public static String lines(List<Note> notes) {
    return Text.join("", notes, note -> "\n  " + note.text());
  }

  /** A kind in a few words, which are plainer than its name where that is not. */
  public static String words(Note.Kind kind) {
    return switch (kind) {
      case ENDED -> "ends early";
      case FALLBACK -> "too short";
      case UNSETTLED -> "level unsettled";
      case RUNAWAY -> "runs away";
      case OUTSIDE_BAND -> "left its band";
      default -> Text.name(kind).replace('-', ' ');
    };
  }

  /** Those that tell of a repair, or warn. */
  public static List<Note> notable(List<Note> notes) {
    return notes.stream().filter(note -> note.kind().severity() != Note.Severity.INFO).toList();
  }

  /** Those that do not repeat the text of a note that is said already. */
  public static List<Note> besides(List<Note> notes, List<Note> said) {
    Set<String> seen = new HashSet<>(texts(said));
    return notes.stream().filter(note -> seen.add(note.text())).toList();
  }

  /** Some notes, and then those of some more that add to them. */
  public static List<Note> join(List<Note> first, List<Note> more) {
    return Stream.concat(first.stream(), besides(more, first).stream()).toList();
  }
}
