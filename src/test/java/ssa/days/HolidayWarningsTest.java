package ssa.days;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Period;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ssa.core.Note;
import ssa.forecast.Model;
import ssa.select.Settings;

/** A list of holidays that is partial, or too short for a series, is said to be so. */
class HolidayWarningsTest {
  private static Model fit(String code, String first, String end, Period step) {
    return Settings.defaults()
        .withHolidays(code)
        .fit(new Dates(first, end, step, day -> 100).series(0.05, 1));
  }

  private static List<String> aboutEvents(List<Note> notes) {
    return notes.stream()
        .filter(note -> note.kind().severity() == Note.Severity.WARNING)
        .map(Note::text)
        .filter(text -> text.contains("-events"))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "CN,2020-01-01,2022-01-01,P1D,lack the bridge days",
    "India,2015-01-01,2022-01-01,P1M,holidays of IN lack",
    "HK,1995-01-01,2005-01-01,P1M,whole only from 1999"
  })
  void theReportPointsToEvents(String code, String first, String end, Period step, String said) {
    List<String> warnings = aboutEvents(fit(code, first, end, step).notes());
    assertEquals(1, warnings.size(), warnings.toString());
    assertTrue(warnings.get(0).contains(said), warnings.get(0));
  }

  @Test
  void aWholeListGetsNoWarning() {
    Model model = fit("DE", "2020-01-01", "2022-01-01", Dates.DAY);
    assertFalse(model.report().contains("-events"));
    assertEquals(List.of(), aboutEvents(model.forecast(400).notes()));
  }

  @ParameterizedTest
  @CsvSource({"NZ,2040-01-01,2052-01-01,12,2052", "DE,2010-01-01,2020-01-01,612,2070"})
  void aForecastBeyondTheListIsWarnedOfAfterLoadingToo(
      String code, String first, String end, int covered, String year) {
    Model model = Model.fromBytes(fit(code, first, end, Dates.MONTH).toBytes());
    assertEquals(List.of(), aboutEvents(model.forecast(covered).notes()));
    assertTrue(aboutEvents(model.forecast(covered + 1).notes()).get(0).contains("up to " + year));
  }
}
