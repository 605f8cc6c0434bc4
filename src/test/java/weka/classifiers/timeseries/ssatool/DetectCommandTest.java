package weka.classifiers.timeseries.ssatool;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ssa.Samples;

class DetectCommandTest {
  /** Two shops by month. The second begins late, and has a spike and a shift. */
  private static String shops() {
    StringBuilder csv = new StringBuilder("shop,month,sales\n");
    double[] x = Samples.seasonal(120, 1);
    for (int t = 0; t < x.length; t++) {
      YearMonth month = YearMonth.of(2010, 1).plusMonths(t);
      csv.append("a,").append(month).append(',').append(x[t]).append('\n');
      csv.append("b,")
          .append(month)
          .append(',')
          .append(t < 3 ? "" : t == 30 ? "99" : String.valueOf(x[t] + (t < 84 ? 0 : 10)))
          .append('\n');
    }
    return csv.toString();
  }

  @Test
  void listsEachSeriesFindingsWithTheirTimes(@TempDir Path folder) throws Exception {
    Path plot = folder.resolve("found.svg");
    Invocation run = Invocation.of("detect - -id shop -plot " + plot, shops());
    assertEquals("series,time,kind,value,expected,score", run.header());
    assertEquals(List.of("b", "b"), run.column("series"));
    assertEquals(List.of("2012-07-01", "2017-01-01"), run.column("time"));
    assertEquals(List.of("outlier", "shift"), run.column("kind"));
    assertEquals(99, run.numbers("value")[0]);
    assertArrayEquals(new double[] {53, 58.4}, run.numbers("expected"), 2);
    assertTrue(Files.readString(plot).contains("level shift"));
  }

  @Test
  void theLeastScoreThinsTheList() {
    assertEquals(
        List.of("outlier"),
        Invocation.of("detect - -id shop -min-score 20", shops()).column("kind"));
    assertTrue(Invocation.of("detect - -id shop -min-score 1", shops()).err().contains("from 3.5"));
  }

  @Test
  void aCleanSeriesGivesTheHeaderAlone() {
    Invocation run = Invocation.of("detect samples/nottem.csv");
    assertEquals(0, run.status());
    assertEquals(1, run.out().lines().count());
  }

  @Test
  void anEventIsNoAnomaly(@TempDir Path folder) throws Exception {
    List<Integer> fairs = List.of(40, 131, 207, 333);
    StringBuilder csv = new StringBuilder("day,sales\n");
    StringBuilder events = new StringBuilder("name,date\n");
    Random random = new Random(1);
    for (int t = 0; t < 400; t++) {
      LocalDate day = LocalDate.of(2021, 1, 1).plusDays(t);
      csv.append(day)
          .append(',')
          .append(100 + 3 * (t % 7) + random.nextDouble() + (fairs.contains(t) || t == 90 ? 40 : 0))
          .append('\n');
      events.append(fairs.contains(t) ? "fair," + day + "\n" : "");
    }
    Path file = Files.writeString(folder.resolve("events.csv"), events);
    assertEquals(5, Invocation.of("detect -", csv.toString()).column("time").size());
    assertEquals(
        List.of("2021-04-01"),
        Invocation.of("detect - -events " + file, csv.toString()).column("time"));
  }

  @Test
  void whatTheOverlayExplainsIsNoAnomaly() {
    StringBuilder csv = new StringBuilder("sales,promo\n");
    double[] x = Samples.seasonal(200, 1);
    for (int t = 0; t < x.length; t++) {
      int promo = t % 17 == 5 ? 1 : 0;
      csv.append(x[t] + 25 * promo + (t == 90 ? 20 : 0)).append(',').append(promo).append('\n');
    }
    Invocation run = Invocation.of("detect - -period 12 -overlay promo", csv.toString());
    assertEquals(List.of("91"), run.column("time"));
    assertEquals(x[90] + 25, run.numbers("expected")[0], 4);
  }
}
