package ssa.data;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import ssa.core.Note;

class NotesTest {
  private static List<Note.Kind> kinds(List<Note> notes) {
    return notes.stream().map(Note::kind).toList();
  }

  @Test
  void aSeriesRepairsHaveKindsAndKeepTheirTexts() {
    double gap = Double.NaN;
    Series filled = Gaps.fill(Series.of(gap, 1, 2, gap, 4, 5).withNote("100% made up."));
    assertEquals(
        List.of(Note.Kind.READING, Note.Kind.TRIMMED, Note.Kind.FILLED),
        kinds(filled.typedNotes()));
    assertEquals(OptionalInt.of(2), filled.typedNotes().get(2).position());
    assertEquals("100% made up.", filled.notes().get(0));
  }

  @Test
  void aTablesWarningsAreToldFromItsRepairs() throws IOException {
    String text = "# made up\nlabel,v\nx,1\nq,5\nm,2\nz,7\nb,3\n";
    SeriesTable table =
        SeriesTable.read(
            new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
            Map.of(ReadOption.SHEET, "1"));
    assertEquals(
        Set.of(Note.Kind.READING, Note.Kind.DOUBTFUL_READING),
        Set.copyOf(kinds(table.typedNotes())));
    table
        .typedNotes()
        .forEach(
            note ->
                assertEquals(
                    note.kind() == Note.Kind.DOUBTFUL_READING,
                    note.text().startsWith("Warning: ")));
  }

  @Test
  void aLineIsSaidOnceAndOnlyRepairsAndWarningsAreNotable() {
    Note trend = Note.Kind.TREND.note("rising");
    Note unseen = Note.Kind.UNSEEN.note("a new label");
    Note lapsed = Note.Kind.LAPSED.note("no shift");
    List<Note> all = Notes.join(List.of(trend, unseen), List.of(unseen.at(3), lapsed, lapsed));
    assertEquals(List.of(trend, unseen, lapsed), all);
    assertEquals(List.of(unseen, lapsed), Notes.notable(all));
  }
}
