package it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import ssa.Samples;
import ssa.core.Text;
import weka.classifiers.timeseries.ssatool.Invocation;
import weka.gui.explorer.ssawork.Shops;

/** Whole jobs in the tab "SSA" of the real Explorer, against the numbers of the commands. */
class TabIT extends OnScreen {
  @Test
  void aWorkbookIsForecastCheckedAndTakenApartAsTheCommandsDoIt() throws Exception {
    InstalledWeka weka = new InstalledWeka(home, InstalledWeka.thisJdk(), false, true);
    Path file = Files.write(home.resolve("shops.xlsx"), Shops.workbook());
    String out = drive(weka, WorkbookDriver.class, file.toString(), "workbook");
    String table = " " + file + " -id Shop -F \"Net sales\" ";
    String model = "-overlay Promotion -holidays DE-BY -level 80 -quantiles 0.5";
    Invocation forecast = Invocation.of("forecast" + table + model + " -id-columns");
    assertEquals(forecast.out(), saved("all.csv"));
    assertEquals(
        forecast.out().lines().limit(1 + Shops.AHEAD).toList(),
        saved("north.csv").lines().toList());
    assertTrue(out.contains("2024-12-19\t" + forecast.numbers("forecast")[0]), out);
    String[] hover = after("hover: ", out).split("\\|", -1);
    int step = forecast.column("time").indexOf(hover[0].replaceFirst("\\w+ ", ""));
    assertEquals(
        forecast.numbers("forecast")[step],
        Double.parseDouble(hover[1].replace("forecast: ", "")),
        1e-3);
    for (String legend :
        List.of("automatic: ", "80% interval", "outlier", "holiday", "Promotion")) {
      assertTrue(saved("north-picture.svg").contains(">" + legend), legend);
    }

    Invocation compare =
        Invocation.of(
            "compare" + table + model + " -horizon 7 -models ssa,seasonal-naive,HoltWinters");
    for (String name : List.of("ssa", "seasonal-naive", "HoltWinters")) {
      assertTrue(
          saved("ranking.csv")
              .contains(name.replace("ssa", "SSA automatic") + "," + compare.numbers(name)[0]),
          name);
    }
    assertNotNull(ImageIO.read(home.resolve("past.png").toFile()));

    Invocation parts =
        Invocation.of(
            "decompose" + table + "-window 56 -refine fossa -groups " + after("groups: ", out));
    List<String> lines = saved("parts.csv").lines().toList();
    assertTrue(lines.get(0).startsWith("series,time,value,level,season_7"), lines.get(0));
    assertEquals(
        parts.out().lines().skip(1).limit(lines.size() - 1).toList(),
        lines.subList(1, lines.size()));

    assertPrinted(
        out,
        "open without data: true",
        "called for: [Series, Target, Horizon, Sheet, Id, Overlay, Totals, Find, Show]",
        "Level cannot be '150'",
        "chosen: [auto: Sales, auto: Date, auto: day, auto: 7, auto: 14]",
        "after another window: Your groups were reset, as these are other components. Go back to have them again. false",
        "Still there: half",
        "pictures after Stop: 0, export false",
        "'one' is not a list of components",
        "@attribute North_level numeric",
        "still at work on: level",
        "cut off in all-fields: []",
        "cut off in forecast: []",
        "cut off in check: []",
        "cut off in decompose: []");
  }

  @Test
  void theCo2SampleIsGroupedByMouseAndMeetsRivalsWithTheNumbersOfTheCommands() throws Exception {
    InstalledWeka weka = new InstalledWeka(home, InstalledWeka.thisJdk(), false, true);
    String out = drive(weka, StudentDriver.class, weka.sample("co2.csv"), "student");
    assertPrinted(
        out,
        "first fields: [Target, Horizon]",
        "to decompose: [Target, Horizon, Window, Refine, Picture]",
        "eigenvectors: [0, 3]",
        "singular values: [1, 2]",
        "w-correlations: [4, 5]",
        "model: [120, 1-6]",
        "while working: 2",
        "put Period back");
    assertFalse(out.matches("(?s).*cut off in \\S+ \\[[^]].*"), out);
    String model = " samples/co2.csv -window 120 -grouping 1-6 ";
    for (String file : List.of("grouped.csv", "loaded.csv", "opened.csv")) {
      assertEquals(Invocation.of("forecast" + model).out(), saved(file), file);
    }
    assertEquals(
        Invocation.of("decompose samples/co2.csv -window 120 -groups 1,4;2-3;5-6").out(),
        saved("parts.csv"));
    assertEquals(saved("parts.csv"), saved("opened-parts.csv"));
    Invocation ranking = new Invocation(0, saved("ranking.csv"), "");
    List<String> models =
        ranking.column("model").stream().map(name -> name.replace("SSA manual", "ssa")).toList();
    assertTrue(
        models.containsAll(
            List.of("SMOreg -C 2.0", "ssa -window 120 -grouping 1-6 -variant recurrent")),
        out);
    Invocation compare =
        Invocation.of("compare" + model + "-models \"" + String.join(",", models) + "\"");
    assertEquals(
        models.stream().map(name -> compare.column(name).get(0)).toList(), ranking.column("mase"));
    assertTrue(
        out.contains(
            Text.format(
                "(ratio %.2f)", compare.numbers("ssa")[0] / compare.numbers("seasonal-naive")[0])),
        out);
    String cell =
        after("swept: ", out)
            .replaceFirst(
                ".*-window (\\d+) -grouping 1-(\\d+) -variant (\\w+)",
                "-window $1 -ranks $2 -variant $3");
    assertTrue(
        out.contains(
            "this model "
                + Text.number(
                    Invocation.of("sweep samples/co2.csv -grouping mdl -rule-origins 1 " + cell)
                        .numbers("rmse")[0])),
        out);
  }

  @Test
  void aTableIsReviewedWithTheNumbersOfTheCommands() throws Exception {
    InstalledWeka weka = new InstalledWeka(home, InstalledWeka.thisJdk(), false, true);
    List<String> rows = new ArrayList<>(Files.readAllLines(Samples.file("stores.csv")));
    // One item ended two years ago, and one has only just begun.
    rows.addAll(rows.subList(1, 25).stream().map(row -> row.replace("candles", "old")).toList());
    rows.addAll(List.of("north,new,2026-07,5", "north,new,2026-08,7"));
    Path file = Files.write(home.resolve("stores.csv"), rows);
    String then =
        String.join("\n", rows.stream().filter(row -> !row.matches(".*2026-0[678].*")).toList());
    Files.writeString(
        home.resolve("plan.csv"),
        Invocation.of("forecast - -id store,item -totals store", then).out());
    String out = drive(weka, TableDriver.class, file.toString(), "table");
    String table = " " + file + " -id store,item -id-columns ";

    assertEquals(Invocation.of("forecast" + table).out(), saved("own.csv"));
    Invocation list = pasted("list.tsv");
    Invocation compare =
        Invocation.of("compare " + file + " -id store,item -every 1 -models ssa,seasonal-naive");
    int row = compare.column("series").indexOf("south:tea");
    assertEquals(
        compare.numbers("ssa")[row] / compare.numbers("seasonal-naive")[row],
        Double.parseDouble(list.column("ratio").get(list.column("series").indexOf("south:tea"))),
        1e-12);
    List<Double> ratios =
        list.column("ratio").stream()
            .takeWhile(cell -> !cell.isEmpty())
            .map(Double::valueOf)
            .toList();
    assertEquals(ratios.stream().sorted(Comparator.reverseOrder()).toList(), ratios);

    assertTrue(saved("ranking.csv").contains("SSA automatic," + compare.numbers("ssa")[row]));

    String totals = "forecast" + table + "-totals store -sum quarter ";
    assertEquals(Invocation.of(totals + "-parts").out(), saved("parts.csv"));
    assertEquals(
        Invocation.of(totals)
            .out()
            .lines()
            .filter(line -> line.matches("(series|west:\\*),.*"))
            .toList(),
        saved("west.csv").lines().toList());
    Invocation.of(totals + "-out " + home.resolve("command.xlsx"));
    assertEquals(sheets("command.xlsx"), sheets("fc.xlsx"));
    Invocation.of(
        totals
            + "-previous "
            + home.resolve("plan.csv")
            + " -summary "
            + home.resolve("summary.csv"));
    Invocation summary = new Invocation(0, saved("summary.csv"), "");
    Invocation reviewed = pasted("previous.tsv");
    for (String figure : List.of("planned", "actual", "change", "attention")) {
      assertEquals(
          reviewed.column("series").stream()
              .map(
                  name ->
                      summary
                          .column(figure)
                          .get(summary.column("series").indexOf(name))
                          .replaceFirst("^\\d+$", "$0.0"))
              .toList(),
          reviewed.column(figure));
    }
    assertFalse(out.contains("at once: false"), out);
    assertPrinted(
        out,
        "first: north:old",
        "[auto: 12, auto: 1]",
        "use a shorter Horizon",
        "Ends early (1): north:old",
        "fc.xls is of a kind that cannot be saved here",
        "cut off in table: []",
        "cut off in totals: []",
        "cut off in previous: []",
        "cut off in why: []");
  }

  private List<String> sheets(String workbook) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(home.resolve(workbook))) {
      List<String> parts = new ArrayList<>();
      for (String name :
          List.of(
              "sharedStrings",
              "worksheets/sheet1",
              "worksheets/sheet2",
              "worksheets/sheet3",
              "worksheets/sheet4")) {
        parts.add(Files.readString(zip.getPath("xl/" + name + ".xml")));
      }
      return parts;
    }
  }

  private Invocation pasted(String name) throws IOException {
    return new Invocation(0, saved(name).replace(',', ';').replace('\t', ','), "");
  }
}
