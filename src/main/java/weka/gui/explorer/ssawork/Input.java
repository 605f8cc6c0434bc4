package weka.gui.explorer.ssawork;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.core.Note;
import ssa.data.Notes;
import ssa.data.ReadOption;
import ssa.data.SeriesKey;
import ssa.data.SeriesTable;
import ssa.table.Hint;
import ssa.table.Reading;

/**
 * A table, read as the commands read it.
 *
 * @param keys those of its series
 * @param chosen what was taken for the sheet, the time and the step
 */
@Internal
public record Input(
    ToRead question,
    SeriesTable table,
    List<SeriesKey> keys,
    Map<ReadOption, String> chosen,
    String report) {
  /** A source and all of its reading options. */
  public record ToRead(TableSource source, Map<ReadOption, String> options) {}

  /** Reads the table. Its report says how, with each repair or guess. */
  public static Input of(ToRead question) {
    Reading reading = question.source.reading(question.options);
    SeriesTable table = new SeriesTable(question.source.cells(reading), reading);
    return new Input(
        question,
        table,
        IntStream.range(0, table.size()).mapToObj(table::key).toList(),
        Map.of(
            ReadOption.SHEET,
            reading.chosen(Hint.SHEET),
            ReadOption.TIME,
            table.time(),
            ReadOption.STEP,
            table.step().replace("unknown", "")),
        table.summary() + Notes.lines(Notes.ofData(table.typedNotes())));
  }

  /** The names of the id columns. */
  public List<String> ids() {
    return List.copyOf(keys.get(0).ids().keySet());
  }

  /** The repairs and guesses. */
  public List<Note> notes() {
    return Notes.ofData(table.typedNotes());
  }
}
