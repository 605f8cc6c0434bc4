package weka.classifiers.timeseries.ssatool;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ssa.batch.Tables;

/** Saved models on data that have gone on. */
class NewerDataTest {
  @TempDir Path folder;

  private static double sales(int t) {
    return 1000 + 200 * (t % 7) + new Random(7919L * t * t).nextInt(60);
  }

  private static Tables shops(int end, double last) {
    return new Tables("id")
        .add("a", Tables.DAYS, 0, end, NewerDataTest::sales)
        .add("b", Tables.DAYS, 0, end, t -> t == 206 ? last : sales(t));
  }

  private Invocation save(String options) {
    return Invocation.of(
        "forecast - -id id -horizon 7 -save " + folder.resolve("m") + " " + options,
        shops(200, 0).toString());
  }

  private Invocation load(Object table) throws IOException {
    Path file = folder.resolve("summary.csv");
    Invocation run =
        Invocation.of(
            "forecast - -id id -load " + folder.resolve("m") + " -summary " + file,
            table.toString());
    return new Invocation(
        run.status(), Files.exists(file) ? Files.readString(file) : "", run.err());
  }

  @Test
  void theErrorsAreThoseSinceTheOriginAndOnlyAMissWarns() throws IOException {
    double[] planned = save("").numbers("forecast");
    Invocation summary = load(shops(207, 0));
    assertEquals(List.of("", "outside-band"), summary.column("notes"));
    assertEquals(
        Math.sqrt(
            IntStream.range(0, 7).mapToDouble(h -> Math.pow(planned[h] - sales(200 + h), 2)).sum()
                / 7),
        summary.numbers("rmse")[0],
        1e-9);
    assertEquals(
        Math.sqrt(
            IntStream.range(200, 207).mapToDouble(t -> Math.pow(sales(t) - sales(t - 7), 2)).sum()
                / 7),
        summary.numbers("naive_rmse")[0],
        1e-9);
    assertTrue(summary.err().contains("has had 0 at 2024-07-25, below its band"), summary.err());
  }

  @Test
  void withoutNewValuesTheErrorsAreTheOldOnesAndOnEarlierDataThereAreNone() throws IOException {
    save("-summary " + folder.resolve("first.csv"));
    assertEquals(Files.readString(folder.resolve("first.csv")), load(shops(200, 0)).out());
    assertEquals(List.of("", ""), load(shops(150, 0)).column("rmse"));
  }

  @Test
  void aSeriesWithoutAModelIsFittedAsTheOthersWere() throws IOException {
    Path events = Files.writeString(folder.resolve("events.csv"), "date,event\n2024-03-01,fair\n");
    String options = "-window 21 -grouping 1-7 -level 80 -events " + events;
    save(options);
    String table = shops(200, 0).add("c", Tables.DAYS, 0, 200, t -> sales(t + 3)).toString();
    String expected = Invocation.of("forecast - -id id " + options, table).out();
    Files.delete(events);
    assertEquals(
        expected, Invocation.of("forecast - -id id -load " + folder.resolve("m"), table).out());
    assertEquals(
        List.of(false, false, true),
        load(table).column("notes").stream().map(notes -> notes.contains("newly-fitted")).toList());
  }

  @Test
  void anotherStepOrAnotherTableIsRefused() throws IOException {
    save("");
    load(new Tables("id").add("a", LocalDate.of(2022, 1, 3)::plusWeeks, 0, 150, t -> 7 * sales(t)))
        .assertRefused("steps of a day, and the data have steps of a week");
    load(new Tables("id").add("a", Tables.DAYS, 0, 250, t -> t % 7 < 5 ? sales(t) : Double.NaN))
        .assertRefused("repeats after 7 steps");
    load(new Tables("id").add("z", Tables.DAYS, 0, 250, t -> 1))
        .assertRefused("has no model of 'z'");
  }

  @Test
  void aFileOfFormat6KeepsItsNumbersItsStepAndItsOptions() throws IOException {
    Path saved = Path.of("src/test/resources/saved/format-6");
    String load = "forecast - -id id -horizon 3 -load " + saved.resolve("shops.model");
    String shops = Files.readString(saved.resolve("shops.csv"));
    Invocation then = new Invocation(0, Files.readString(saved.resolve("forecast.csv")), "");
    for (String column : List.of("forecast", "lower", "upper")) {
      assertArrayEquals(then.numbers(column), Invocation.of(load, shops).numbers(column), 1e-9);
    }
    Invocation.of(load + " -totals none -step week -aggregate sum", shops)
        .assertRefused("steps of a day");
    String said = Invocation.of(load, shops.replace("b,", "c,")).err();
    assertTrue(said.matches("(?s).*SSA model of c:.*fair.*fitted now.*"), said);
  }

  @Test
  void aModelThatDidNotSaveItsStepIsRefusedByItsPeriodAndScoredFromItsOrigin() {
    String load = "forecast - -id store,item -load src/test/resources/saved/format-4/totals.model";
    Tables days = new Tables("store,item").add("north,tea", Tables.DAYS, 0, 99, t -> 300 + t % 7);
    Invocation.of(load + " -totals none", days.toString()).assertRefused("period of 12");
    Tables months = new Tables("store,item").add("north,tea", Tables.MONTHS, 0, 99, t -> 9000);
    assertTrue(
        Invocation.of(load + " -totals none", months.toString()).err().contains("above its band"));
  }
}
