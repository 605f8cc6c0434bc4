package weka.gui.explorer.ssawork;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.core.Note;
import ssa.data.Notes;
import ssa.data.ReadOption;
import ssa.data.SeriesTable;
import ssa.table.Reading;

/** A table, read as the commands read it. */
@Internal
public record Input(ToRead question, SeriesTable table) {
  /** A source and all of its reading options. */
  public record ToRead(TableSource source, Map<ReadOption, String> options) {}

  /** Reads the table. */
  public static Input of(ToRead question) {
    Reading reading = question.source.reading(question.options);
    return new Input(question, new SeriesTable(question.source.cells(reading), reading));
  }

  /** The names of the series. */
  public List<String> names() {
    return IntStream.range(0, table.size()).mapToObj(table::name).toList();
  }

  /** How the table was read, and each repair or guess. */
  public String report() {
    return table.summary() + Notes.lines(notes());
  }

  /** Those repairs and guesses. */
  public List<Note> notes() {
    return Notes.ofData(table.typedNotes());
  }
}
