package weka.classifiers.timeseries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ssa.Samples;
import ssa.core.Note;
import ssa.core.Progress;
import ssa.select.Settings;
import weka.classifiers.timeseries.ssatool.Invocation;
import weka.core.Instances;
import weka.gui.explorer.ssawork.Export;
import weka.gui.explorer.ssawork.Input;
import weka.gui.explorer.ssawork.Prediction;
import weka.gui.explorer.ssawork.Request;
import weka.gui.explorer.ssawork.Review;
import weka.gui.explorer.ssawork.TableSource;

/** What a forecast has to say beyond its model's report reaches the user at every door, once. */
class ForecastNotesTest {
  private static final String TEXTBOOK = "-window 10 -grouping 1-4";
  private static final double[] FALLING =
      Samples.of(30, t -> 1000 + 10 * Math.sin(t) - Math.pow(1.5, t - 18));
  private static final String RUNAWAY = "Warning: at step 4 the forecast is";

  @TempDir Path folder;

  private static String days(String header, int count, IntFunction<Object> cells) {
    return IntStream.range(0, count)
        .mapToObj(t -> LocalDate.of(2022, 1, 1).plusDays(t) + "," + cells.apply(t) + "\n")
        .collect(Collectors.joining("", "date," + header + "\n", ""));
  }

  private static String falling() {
    return days("y", FALLING.length, t -> FALLING[t]);
  }

  /** Of 21 series, only the last runs away. */
  private static String many() {
    return days(
        IntStream.range(0, 20).mapToObj(s -> (char) ('a' + s) + "x,").collect(Collectors.joining())
            + "last",
        FALLING.length,
        t -> (50 + Math.sin(t) + 0.1 * t + ",").repeat(20) + FALLING[t]);
  }

  private static void assertSaidOnce(String words, String text) {
    assertEquals(1, text.lines().filter(line -> line.contains(words)).count(), text);
  }

  private String loaded(String options, String fitted, String newer) {
    Path model = folder.resolve("saved.model");
    assertEquals(0, Invocation.of("forecast - " + options + " -save " + model, fitted).status());
    Invocation second = Invocation.of("forecast - -load " + model, newer);
    assertEquals(0, second.status(), second.err());
    return second.err();
  }

  private static String shop(String comingKind) {
    Random random = new Random(1);
    return days(
        "sales,kind",
        145,
        t -> {
          boolean tv = t * t % 13 < 3;
          double sales = (tv ? 130 : 100) + random.nextGaussian();
          return t >= 140 ? "," + comingKind : sales + (tv ? ",tv" : ",web");
        });
  }

  @Test
  void aLoadedModelWarnsOfALabelThatItNeverSaw() {
    assertSaidOnce(
        "'kind' has a label that its past lacks",
        loaded("-overlay kind", shop("tv"), shop("radio")));
  }

  @Test
  void aLoadedModelWarnsOfAShiftThatLapsed() {
    Random random = new Random(770);
    double[] x = Samples.of(400, t -> (t < 370 ? 100 : 200) + 2 * random.nextGaussian());
    assertSaidOnce(
        "no longer fits this history",
        loaded("", days("y", 400, t -> x[t]), days("y", 400, t -> t < 370 ? 2 * x[t] : x[t])));
  }

  @Test
  void theCommandWarnsOfARunawayEvenInABriefReport() {
    assertSaidOnce(RUNAWAY, Invocation.of("forecast - " + TEXTBOOK, falling()).err());
    String brief = Invocation.of("forecast - " + TEXTBOOK, many()).err();
    assertSaidOnce(RUNAWAY, brief);
    assertSaidOnce("last: " + RUNAWAY, brief);
  }

  @Test
  void theHarnessWarnsOfARunaway() throws Exception {
    Path file = Files.writeString(folder.resolve("falling.csv"), falling());
    assertSaidOnce(
        RUNAWAY, HarnessTest.harness("-t " + file + " -v -future -horizon 12 " + TEXTBOOK));
  }

  @Test
  void thePanelsTextWarnsOfARunaway() throws Exception {
    Instances data = Fixtures.stamped(FALLING, "daily");
    WekaForecaster panel = Fixtures.panel(new SSA(), TEXTBOOK, data);
    panel.buildForecaster(data);
    assertSaidOnce(RUNAWAY, panel.toString());
    Fixtures.next(panel, data, 12, 0);
    assertSaidOnce(RUNAWAY, panel.toString());
  }

  private Review review(String table) throws IOException {
    TableSource source = new TableSource.OfFile(Files.writeString(folder.resolve("t.csv"), table));
    Input input = Input.of(new Input.ToRead(source, Map.of()));
    Review review =
        new Review(
            new Request(input, Settings.parse(TEXTBOOK), true, OptionalInt.empty(), Map.of()));
    review.all(Progress.SILENT);
    return review;
  }

  @Test
  void theTabWarnsOfARunaway() throws IOException {
    Prediction prediction =
        review(falling()).glance(0, Optional.empty(), Optional.empty()).prediction().orElseThrow();
    assertSaidOnce(RUNAWAY, prediction.report(Note.Kind.TRACK_RECORD.note("In the past.")));
    List<Note> notes = prediction.made().notes();
    assertTrue(notes.stream().anyMatch(note -> note.kind() == Note.Kind.RUNAWAY), "" + notes);
  }

  @Test
  void theTabsExportWarnsOfARunawayThatIsNotOnShow() throws IOException {
    String said =
        new Export(review(many()), key -> true, false, Optional.empty(), folder.resolve("all.csv"))
            .save(Progress.SILENT);
    assertSaidOnce("last: At step 4 the forecast is", said);
  }
}
