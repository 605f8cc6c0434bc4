package weka.classifiers.timeseries.ssatool;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import ssa.core.Note;
import ssa.core.Text;
import ssa.data.Notes;

/**
 * What a command says of a table's series. It is held back, so that what they share is said once.
 */
final class SeriesReports {
  /** So many of the series that share a note are named. */
  private static final int NAMED = 8;

  private final List<Said> all = new ArrayList<>();
  private final Map<String, Set<String>> namesOf = new LinkedHashMap<>();

  /** A report, or other words if there is no name. */
  private record Said(String name, String text, List<String> notes) {}

  void add(String text) {
    all.add(new Said("", text, List.of()));
  }

  /**
   * Adds a series' report.
   *
   * @param text empty for its repairs and warnings alone, each with the name
   */
  void add(String name, String text, List<Note> notes) {
    List<String> notable = Notes.texts(Notes.notable(notes));
    notable.forEach(note -> namesOf.computeIfAbsent(note, any -> new LinkedHashSet<>()).add(name));
    all.add(new Said(name, text, notable));
  }

  /** Says it all, and first the notes that each of a table's own series has. */
  void print(List<String> series, boolean failures, Consumer<String> say) {
    Set<String> said = new HashSet<>();
    namesOf.forEach(
        (note, names) -> {
          if (series.size() > 1 && names.containsAll(series)) {
            say.accept(
                "All "
                    + series.size()
                    + (failures ? " series that did not fail: " : " series: ")
                    + note);
            said.add(note);
          }
        });
    for (Said one : all) {
      String text = one.text;
      for (String note : one.notes) {
        if (!text.isEmpty()) {
          text = said.contains(note) ? text.replace("\n  " + note, "") : text;
        } else if (said.add(note)) {
          say.accept(
              Text.first(
                      NAMED, ", ", List.copyOf(namesOf.getOrDefault(note, Set.of())), name -> name)
                  + ": "
                  + note);
        }
      }
      if (!text.isEmpty()) {
        say.accept(text);
      }
    }
  }
}
