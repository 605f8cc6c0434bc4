package weka.gui.explorer.ssawork;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ssa.Samples;
import ssa.core.SsaException;

/** The choices that the tab suggests for a table. */
class SurveyTest {
  @TempDir Path folder;

  private Survey of(String text) throws IOException {
    return Survey.of(new Survey.ToSurvey(Asking.file(folder, text), Map.of()));
  }

  @Test
  void idsAreNotTheSuggestedTarget() throws IOException {
    assertEquals(
        "paid",
        of("day,Order No,paid\n2022-01-03,17,5\n2022-01-04,19,6\n2022-01-05,24,8").target());
  }

  @Test
  void aWorkbookOfShopsGetsItsIdItsTargetAndItsOverlay() throws IOException {
    TableSource source =
        new TableSource.OfFile(Files.write(folder.resolve("shops.xlsx"), Shops.workbook()));
    Survey survey = Survey.of(new Survey.ToSurvey(source, Map.of()));
    assertEquals(List.of("Cover", "Sales"), survey.sheets());
    assertEquals(List.of("Shop"), survey.ids());
    assertEquals("Net sales", survey.target());
    assertEquals(List.of("Promotion"), survey.overlay());
  }

  @Test
  void onlyALogCallsForAStep() throws IOException {
    assertTrue(
        of("when,paid\n2022-01-03 09:14,5\n2022-01-03 09:16,6\n2022-01-03 11:02,8\n2022-01-03 11:03,2\n2022-01-04 10:41,8\n2022-01-04 10:44,3")
            .log());
    assertFalse(of(Shops.csv()).log() || of(Files.readString(Samples.file("airline.csv"))).log());
  }

  @Test
  void theOrderOfTheRowsDoesNotMatter() throws IOException {
    List<String> lines = new ArrayList<>(Shops.csv().lines().toList());
    Collections.reverse(lines.subList(1, lines.size()));
    assertEquals(of(Shops.csv()), of(String.join("\n", lines)));
  }

  @Test
  void aColumnThatIsReportedOneStepSoonerIsNoOverlay() throws IOException {
    Survey survey = of("year,a,b\n2001,5,1\n2002,7,4\n2003,6,2\n2004,9,3\n2005,,8\n");
    assertEquals("a", survey.target());
    assertEquals(List.of(), survey.overlay());
  }

  @Test
  void aWideTableIsTakenWhole() throws IOException {
    Survey survey =
        of("item,2020-01,2020-02,2020-03,2020-04,2020-05\nnuts,1,2,3,4,5\nbolts,3,1,4,1,5\n");
    assertEquals("", survey.target());
    assertEquals(List.of(), survey.ids());
  }

  @Test
  void aTableThatCannotBeReadYetStillOffersItsColumns() throws IOException {
    Survey survey = of("when,what\n2020-01-01,red\n2020-01-02,green\n2020-01-03,7\n");
    assertEquals(List.of("when", "what"), survey.columns());
  }

  @Test
  void aFileThatIsGoneIsNamed() {
    Survey.ToSurvey question =
        new Survey.ToSurvey(new TableSource.OfFile(folder.resolve("gone.csv")), Map.of());
    assertTrue(
        assertThrows(SsaException.class, () -> Survey.of(question))
            .getMessage()
            .startsWith("Cannot read gone.csv"));
  }
}
