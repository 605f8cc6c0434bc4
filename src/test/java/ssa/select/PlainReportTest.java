package ssa.select;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ssa.Samples;
import ssa.adjust.Mark;
import ssa.batch.SeriesForecast;
import ssa.batch.TableForecaster;
import ssa.batch.Tables;
import ssa.core.Note;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.forecast.Forecast;
import ssa.forecast.ForecastParts;
import ssa.forecast.Model;

/** The report's figures are those of the forecast and its parts, and its words follow from them. */
class PlainReportTest {
  private static final Pattern CLAIM =
      Pattern.compile("(rising|falling|steady)( slowly)?(?: \\(([-+][\\d.]+)%\\))?,");

  private static String line(Model model, Note.Kind kind) {
    return Text.join(
        " ", model.notes().stream().filter(note -> note.kind() == kind).toList(), Note::text);
  }

  private static Model monthly(int length, IntToDoubleFunction value) {
    return Settings.defaults().fit(Samples.dated("2000-01-01", "P1M", Samples.of(length, value)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-window 72 -grouping 1-6,8-14", "-select nearest"})
  void theFiguresAreThoseOfTheParts(String options) {
    Model model = Settings.parse(options).fit(Samples.series("airline"));
    ForecastParts parts = model.parts(12);
    int peak = Vectors.indices(12, h -> parts.season()[h] == Stats.max(parts.season()))[0];
    assertTrue(
        line(model, Note.Kind.SEASON)
            .contains(
                "+" + Text.amount(parts.season()[peak]) + " at " + LocalDate.of(1961, peak + 1, 1)),
        model.report());
    Matcher ahead =
        Pattern.compile("at ([\\d.]+) by 1961-12-01").matcher(line(model, Note.Kind.TREND));
    assertTrue(ahead.find(), model.report());
    assertEquals(parts.trend()[11], Double.parseDouble(ahead.group(1)), 0.5);
    Matcher first =
        Pattern.compile("Expected: ([\\d.]+) .* between ([\\d.]+) and ([\\d.]+),")
            .matcher(line(model, Note.Kind.EXPECTED));
    assertTrue(first.find(), model.report());
    Forecast forecast = model.forecast(12);
    assertArrayEquals(
        new double[] {forecast.values()[0], forecast.lower()[0], forecast.upper()[0]},
        IntStream.of(1, 2, 3)
            .mapToDouble(group -> Double.parseDouble(first.group(group)))
            .toArray(),
        0.5);
  }

  @Test
  void theWordsAgreeWithThePercentages() {
    Random random = new Random(5);
    int claims = 0;
    for (int trial = 0; trial < 40; trial++) {
      double growth = 0.002 * random.nextGaussian();
      double noise = Math.pow(10, -3 + 2.5 * random.nextDouble());
      String trend =
          line(
              monthly(
                  30 + random.nextInt(90),
                  t ->
                      100
                          * Math.exp(
                              growth * t
                                  + 0.1 * Math.sin(t * Math.PI / 6)
                                  + noise * random.nextGaussian())),
              Note.Kind.TREND);
      for (Matcher claim = CLAIM.matcher(trend); claim.find(); claims++) {
        double percent = claim.group(3) == null ? Double.NaN : Double.parseDouble(claim.group(3));
        assertTrue(
            switch (claim.group(1)) {
              case "steady" -> Math.abs(percent) <= 2;
              case "rising" -> percent >= 2 || claim.group(2) != null;
              default -> percent <= -2 || claim.group(2) != null;
            },
            trend);
      }
    }
    assertEquals(80, claims);
  }

  @Test
  void aLongDeclineIsFallingThoughItsLastYearIsUpAndASlowRiseIsNotSteady() {
    Random random = new Random(2);
    String decline =
        line(
            monthly(
                180,
                t ->
                    4000
                        - 10 * t
                        + (t >= 168 ? 180 : 0)
                        + 400 * Math.sin(t * Math.PI / 6)
                        + 90 * random.nextGaussian()),
            Note.Kind.TREND);
    assertTrue(decline.startsWith("Trend: falling"), decline);
    String co2 = line(Settings.defaults().fit(Samples.series("co2")), Note.Kind.TREND);
    assertTrue(co2.contains("The forecast has it rising slowly"), co2);
  }

  @Test
  void aCommandsReportTellsOfItsOwnHorizon() {
    SeriesForecast made =
        TableForecaster.of(Settings.defaults())
            .withHorizon(3)
            .forecast(new Tables("id").add("a", Tables.DAYS, 0, 50, t -> 5).table())
            .get(0)
            .value();
    assertTrue(
        made.report()
            .lines()
            .toList()
            .get(1)
            .endsWith("5 at 2024-02-22; on average 5 over these 3 steps."),
        made.report());
  }

  @Test
  void theTermsOfTheModelStandUnderTheirHeadingAndInTheGlossary() throws IOException {
    String glossary = Files.readString(Path.of("docs/glossary.md")).toLowerCase(Locale.ROOT);
    List<String> terms =
        List.of(
            "window",
            "component",
            "eigenvalue share",
            "vector forecast",
            "ensemble",
            "candidate",
            "member",
            "folded",
            "conditional",
            "detrended",
            "stabilised",
            "retrospective",
            "rmse",
            "seasonal naive",
            "textbook model",
            "vote",
            "seasonal means",
            "logarithms");
    StringBuilder technical = new StringBuilder();
    for (String options :
        List.of("", "-select nearest", "-window 24 -grouping 1-5 -stabilize on")) {
      String[] halves =
          Settings.parse(options)
              .fit(Samples.series("airline"))
              .report()
              .toLowerCase(Locale.ROOT)
              .split("\nhow the model is made:\n", -1);
      terms.forEach(term -> assertFalse(halves[0].contains(term), term + " in " + halves[0]));
      technical.append(halves[1]);
    }
    terms.forEach(
        term -> assertTrue(technical.toString().contains(term) && glossary.contains(term), term));
  }

  @Test
  void onlyHolidaysWithAnEffectAreMarked() {
    Random random = new Random(3);
    LocalDate first = LocalDate.of(2021, 1, 1);
    double[] sales =
        Samples.of(
            1200,
            t ->
                (first.plusDays(t).toString().endsWith("10-03") ? 20 : 100)
                    + 2 * random.nextGaussian());
    Model model =
        Settings.defaults().withHolidays("DE").fit(Samples.dated(first.toString(), "P1D", sales));
    assertEquals(
        Set.of("10-03"),
        model.marks(0).stream()
            .filter(mark -> mark.kind() == Mark.Kind.HOLIDAY)
            .map(mark -> first.plusDays(mark.from()).toString().substring(5))
            .collect(Collectors.toSet()));
  }
}
