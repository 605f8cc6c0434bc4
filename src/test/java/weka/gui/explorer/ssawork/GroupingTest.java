package weka.gui.explorer.ssawork;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.decompose.Components;

class GroupingTest {
  private static final Grouping TWO = Grouping.AUTOMATIC.with("trend", "1,4").with("year", "2-3");

  private static String spelled(Grouping grouping) {
    return Text.join(" ", grouping.groups(), group -> group.name() + "=" + group.components());
  }

  @Test
  void aComponentIsNeverInTwoGroups() {
    assertEquals("trend=1 year=2-3 group3=4-5", spelled(TWO.grouped(Components.of(4, 5), true)));
    assertEquals(spelled(TWO), spelled(TWO.grouped(Components.of(2, 3), true)));
    assertEquals("trend=1 year=2 slow=3-5", spelled(TWO.with("slow", "3-5")));
    assertEquals("trend=1 year=2-3", spelled(TWO.grouped(Components.of(4), false)));
  }

  @Test
  void aModelsGroupsHoldExactlyItsComponentsAndAreReadBack() {
    assertEquals("trend=1 other=5-6", spelled(TWO.within(Components.of(1, 5, 6))));
    Grouping named = TWO.renamed("year", "the \"year\"");
    assertEquals(named, Grouping.parse(named.toString()));
  }

  @Test
  void aGroupKeepsItsPlaceUnderANewNameAndJoinsOneWhoseNameItTakes() {
    assertEquals("level=1,4 year=2-3", spelled(TWO.renamed("trend", " level ")));
    assertEquals("year=1-4", spelled(TWO.renamed("trend", "year")));
  }

  @Test
  void anEmptiedGroupGoesUnlessItIsTheLast() {
    Grouping one = TWO.with("year", "");
    assertEquals("trend=1,4", spelled(one));
    assertThrows(SsaException.class, () -> one.with("trend", ""));
  }

  @Test
  void wrongNamesAndListsAreRefused() {
    assertThrows(SsaException.class, () -> TWO.renamed("trend", "residual"));
    assertThrows(SsaException.class, () -> TWO.renamed("trend", " "));
    assertThrows(SsaException.class, () -> TWO.with("year", "two"));
  }
}
