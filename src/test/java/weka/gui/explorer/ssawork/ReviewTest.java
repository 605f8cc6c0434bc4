package weka.gui.explorer.ssawork;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ssa.Samples;
import ssa.batch.SeriesResult;
import ssa.batch.TableOption;
import ssa.batch.Tables;
import ssa.core.Progress;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.data.ReadOption;
import ssa.refine.Refinement;
import ssa.select.Settings;
import weka.classifiers.timeseries.ssatool.Invocation;
import weka.classifiers.timeseries.ssatool.SavedModels;

/** A whole table in the tab: its rows, its checks and its exports are those of the commands. */
class ReviewTest {
  private static final String TOTALS =
      " samples/stores.csv -id store,item -totals all -sum quarter -horizon 6 ";

  @TempDir Path folder;

  /** The first series has two values, and one ends a year early. */
  private static String ragged() {
    return new Tables("item")
        .add("tiny", Tables.MONTHS, 58, 60, t -> t)
        .add("good", Tables.MONTHS, 0, 60, t -> 80 + 5 * (t % 12) + t * t % 7)
        .add("old", Tables.MONTHS, 0, 48, t -> 50 + 3 * (t % 12) + t * t % 5)
        .toString();
  }

  private Request ragged(String options, boolean manual) throws IOException {
    return Asking.request(
        Asking.subject(Asking.file(folder, ragged()), Map.of(ReadOption.ID, "item"), 0),
        options,
        manual);
  }

  private static Request totals() {
    Input input =
        Input.of(
            new Input.ToRead(
                new TableSource.OfFile(Samples.file("stores.csv")),
                Map.of(ReadOption.ID, "store,item")));
    return new Request(
        input,
        Settings.defaults(),
        false,
        OptionalInt.of(6),
        Map.of(TableOption.TOTALS, "all", TableOption.SUM, "quarter"));
  }

  @Test
  void theRowsAreTheSummarysWithOrWithoutAPreviousPlan() throws IOException {
    Review review = Asking.review(ragged("", false));
    Path plan =
        Files.writeString(
            folder.resolve("plan.csv"),
            "series,time,forecast,lower,upper\ngood,2024-12-01,9000,8000,9900\n");
    Path file = folder.resolve("summary.csv");
    Invocation run =
        Invocation.of("forecast - -id item -previous " + plan + " -summary " + file, ragged());
    Invocation summary = new Invocation(0, Files.readString(file), "");
    List<Glance> rows = glances(review, Optional.of(new TableSource.OfFile(plan)));
    assertEquals(
        summary.column("attention"),
        rows.stream()
            .map(row -> row.attention().isEmpty() ? "" : "" + row.attention().getAsInt())
            .toList());
    assertEquals(Vectors.sum(run.numbers("forecast"), 12, 24), rows.get(1).sum());
    assertEquals("good", Collections.min(rows, Glance.BY_NEED).key().name());
    List<Glance> sorted =
        glances(review, Optional.empty()).stream().sorted(Glance.BY_NEED).toList();
    assertEquals(
        List.of("old", "tiny", "good"), sorted.stream().map(row -> row.key().name()).toList());
    assertTrue(
        sorted.get(0).brief().contains("ends early")
            && sorted.get(1).brief().contains("too short"));
  }

  private static List<Glance> glances(Review review, Optional<TableSource.OfFile> previous) {
    return review.glances(
        Optional.of(Attention.of(new Attention.ToReview(review, previous))), Optional.empty());
  }

  @Test
  void theListTheCheckAndTheReportGiveTheOneFigureOfCompare() throws IOException {
    Request request = ragged("", false);
    Checks checks = new Checks(request, Checks.Rules.USUAL);
    checks.all(Progress.SILENT);
    Glance good = Asking.review(request).glance(1, Optional.empty(), Optional.of(checks));
    Invocation compare =
        Invocation.of("compare - -id item -every 1 -models ssa,seasonal-naive", ragged());
    assertEquals(
        compare.numbers("ssa")[0] / compare.numbers("seasonal-naive")[0], good.ratio(), 1e-12);
    String figure = Text.format("ratio %.2f", good.ratio());
    TrackRecord past = checks.trackRecord(good.key()).orElseThrow();
    String report = good.prediction().orElseThrow().report(past.note());
    assertTrue(
        past.headline().contains(figure)
            && checks.compare(good.key(), false, "rmse").orElseThrow().verdict().contains(figure));
    assertTrue(
        report.contains(figure)
            && report.lines().filter(line -> line.matches(".*(In the past|RMSE).*")).count() == 1,
        report);
  }

  @Test
  void savedModelsAreThoseOfTheCommandAndForecastAsItDoes() throws IOException {
    Request asked = totals();
    Path file = folder.resolve("stores.model");
    assertEquals("", new ModelExport(asked, file).save(Progress.SILENT));
    String expected = Invocation.of("forecast" + TOTALS + "-id-columns").out();
    assertEquals(expected, Invocation.of("forecast" + TOTALS + "-id-columns -load " + file).out());
    SavedModels saved = SavedModels.read(file);
    assertEquals(
        expected,
        Asking.exported(
            new Request(
                asked.input(),
                saved.settings(),
                false,
                asked.steps(),
                asked.options(),
                Optional.of(saved)),
            folder));
  }

  @Test
  void anExportSumsUpItsWarningsAndAFailureStopsNoOther() throws IOException {
    String pinned = "-window 24 -grouping 1-5";
    Path file = folder.resolve("all.csv");
    String said =
        new Export(Asking.review(ragged(pinned, true)), key -> true, false, Optional.empty(), file)
            .save(Progress.SILENT);
    assertTrue(
        said.matches(
            "(?s)Saved 2 series in all.csv.*Failed and left out \\(1\\): tiny.*Ends early \\(1\\): old.*2023-12-01.*"),
        said);
    String saved = Files.readString(file);
    assertEquals(Invocation.of("forecast - -id item -id-columns " + pinned, ragged()).out(), saved);
    Export none =
        new Export(
            Asking.review(ragged("-window 99 -grouping 1", true)),
            key -> true,
            false,
            Optional.empty(),
            file);
    assertThrows(SsaException.class, () -> none.save(Progress.SILENT));
    assertEquals(saved, Files.readString(file));
  }

  @Test
  void aSeriesThatIsTooShortFailsAloneAlsoOnShow() throws IOException {
    Comparison all = Asking.compare(ragged("", false), Checks.Rules.USUAL, true);
    assertTrue(all.shown().failure().isPresent());
    assertEquals(2, all.ranking().rows().size());
    assertTrue(
        all.verdict().contains("1 of 3 series failed and were left out.\ntiny: "), all.verdict());
  }

  @Test
  void stoppedWorkGoesOnWhereItWasAndNothingIsFittedTwice() throws IOException {
    Review review = new Review(ragged("-threads 1", false));
    Progress stopping = (done, total) -> Thread.currentThread().interrupt();
    assertThrows(CancellationException.class, () -> review.all(stopping));
    assertTrue(Thread.interrupted());
    List<SeriesResult<Prediction>> before = review.results();
    assertEquals(1, before.size());
    assertTrue(review.glance(1, Optional.empty(), Optional.empty()).draft() && !review.isDone());
    review.all(Progress.SILENT);
    review.one(0, Progress.SILENT);
    assertSame(before.get(0), review.results().get(0));
    assertTrue(review.isDone());
  }

  @Test
  void totalsFillInAsDraftsAndExportAsTheCommandWritesThem() throws IOException {
    Review review = new Review(totals());
    AtomicBoolean drafted = new AtomicBoolean();
    review.all(
        (done, total) ->
            drafted.compareAndSet(
                false,
                review.glances(Optional.empty(), Optional.empty()).stream()
                    .anyMatch(row -> row.draft() && row.sum() > 0)));
    assertTrue(
        drafted.get()
            && review.glances(Optional.empty(), Optional.empty()).stream()
                .noneMatch(Glance::draft));
    assertEquals(
        7,
        review.glances(Optional.empty(), Optional.empty()).stream().filter(Glance::total).count());
    Path file = folder.resolve("parts.csv");
    new Export(review, key -> true, true, Optional.empty(), file).save(Progress.SILENT);
    assertEquals(
        Invocation.of("forecast" + TOTALS + "-id-columns -parts").out(), Files.readString(file));
    Subject grand = review.subject(9);
    assertEquals(
        "*:*",
        Asking.split(grand, "", Grouping.AUTOMATIC, Refinement.NONE).parts().series().name());
  }

  @Test
  void theCheckOfATotalsSumsIsCompares() {
    Checks checks = new Checks(totals(), Checks.Rules.USUAL);
    checks.all(Progress.SILENT);
    Invocation run =
        Invocation.of("compare" + TOTALS + "-models ssa,seasonal-naive -metric wape -every 6");
    assertEquals(
        run.numbers("ssa")[run.column("series").indexOf("*:*")],
        checks
            .compare(checks.keys().get(9), false, "wape")
            .orElseThrow()
            .standings()
            .all()
            .get(0)
            .mean());
  }

  @Test
  void aManualModelUnderTotalsIsEachSeriesNearest() {
    Request asked = totals();
    Review review =
        new Review(
            new Request(asked.input(), asked.settings(), true, asked.steps(), asked.options()));
    review.all(Progress.SILENT);
    assertTrue(
        review
            .result(review.keys().get(0))
            .orElseThrow()
            .value()
            .model()
            .startsWith("manual: window "));
  }
}
