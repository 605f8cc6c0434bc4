package it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import ssa.core.Text;
import weka.classifiers.timeseries.ssatool.Invocation;
import weka.core.Instances;

/** The editors, the Forecast panel and the Experimenter of the real Weka. */
class ExplorerIT extends OnScreen {
  @Test
  void theEditorJudgesWholeValuesAndTheSimpleCliSurvives() throws Exception {
    InstalledWeka weka = new InstalledWeka(home, InstalledWeka.thisJdk(), false, true);
    String out = drive(weka, TypingDriver.class, weka.sample("airline.arff"), "");
    assertPrinted(
        out,
        "at OK: -level cannot be '150'",
        "at Enter: -window cannot be 'banana'",
        "OK: [-window 36 -ranks 4-14 -level 80], messages false",
        "Cancel: [-window 36 -ranks 4-14 -level 80], messages false",
        "The option is still 95.",
        "-window 120], messages false",
        "Simple CLI alive, output its own: true");
  }

  @Test
  void theReadyExperimentRunsInTheExperimenterWithComparesNumbers() throws Exception {
    InstalledWeka weka = new InstalledWeka(home, InstalledWeka.thisJdk(), false, true);
    String out = drive(weka, ExperimenterDriver.class, weka.sample("experiment.xml"), "");
    Invocation compare = Invocation.of("compare samples/airline.arff -models ssa,HoltWinters");
    String row =
        Text.format(
            "(?s).*\nairline +\\(6\\) +%.2f [^\n]* %.2f .*",
            compare.numbers("ssa")[0], compare.numbers("HoltWinters")[0]);
    assertTrue(out.contains("There were 0 errors") && out.matches(row), out);
  }

  @Test
  void onAnOldJavaTheExplorerOpensWithoutThePackage() throws Exception {
    String old = System.getenv().getOrDefault("SSA_OLD_JDK", "");
    assumeFalse(old.isEmpty(), "SSA_OLD_JDK names no Java 11.");
    InstalledWeka weka = new InstalledWeka(home, Path.of(old), false, true);
    // The drivers are compiled for Java 17, so this one runs from its source.
    Path source =
        Files.writeString(
            home.resolve("Open.java"),
            """
      public class Open {
        public static void main(String[] args) {
          try {
            weka.gui.GenericObjectEditor.determineClasses();
            javax.swing.JTabbedPane tabs = new weka.gui.explorer.Explorer().getTabbedPane();
            System.out.println("Forecast " + (tabs.indexOfTab("Forecast") > 0) + ", SSA " + (tabs.indexOfTab("SSA") > 0));
          } finally {
            System.exit(0);
          }
        }
      }
      """);
    Result result = weka.run(source.toString());
    assertTrue(
        result.out().contains("Forecast true, SSA false")
            && !result.err().contains("UnsupportedClassVersion"),
        result.toString());
  }

  @Test
  void theEditorFitsALaptopsScreenEachTimeItOpens() throws Exception {
    assumeTrue(Files.exists(Path.of("/usr/bin/xvfb-run")), "There is no Xvfb.");
    InstalledWeka weka = new InstalledWeka(home, InstalledWeka.thisJdk(), false, true);
    weka.useScreen("1366x768");
    assertEquals(
        Collections.nCopies(3, "on the screen: true, scroll bars: 1"),
        drive(weka, LaptopDriver.class, "weka.classifiers.timeseries.SSA", "laptop")
            .lines()
            .filter(line -> line.startsWith("on the"))
            .toList());
  }

  @Test
  void theTabReadsANewestFirstCsvFileEvenWithoutTheForecastingPackage() throws Exception {
    InstalledWeka weka = new InstalledWeka(home, InstalledWeka.thisJdk(), false, true, false);
    List<String> lines = new ArrayList<>(Files.readAllLines(Path.of(weka.sample("airline.csv"))));
    Collections.reverse(lines.subList(1, lines.size()));
    lines.replaceAll(line -> line + (Character.isDigit(line.charAt(0)) ? ",north" : ",route"));
    Path file = Files.write(home.resolve("newest.csv"), lines);
    String out = drive(weka, ExplorerDriver.class, file.toString(), "alone");
    assertTrue(
        out.contains("install the package timeseriesForecasting") && out.contains("newest first"),
        out);
    assertTrue(out.matches("(?s).*\n1960-12[^,]*,432,north,\\d\\d\\d\\..*"), out);
    assertTrue(Files.readAllLines(home.resolve("parts.csv")).get(1).contains("1949-01-01,112"));
  }

  @Test
  void theForecastPanelAndTheTabForecastTheAirlineData() throws Exception {
    InstalledWeka weka = new InstalledWeka(home, InstalledWeka.thisJdk(), false, true);
    String out = drive(weka, ExplorerDriver.class, weka.sample("airline.arff"), "");
    assertTrue(
        out.contains("offered: true")
            && out.contains("an ensemble of")
            && out.contains("Period: 12"),
        out);
    assertTrue(
        future(out, "1961-07-01") > 1.3 * future(out, "1961-11-01"),
        "The forecast lacks its summer peak");
    assertTrue(
        out.matches("(?s).*own 95% bounds.* 1961-12-01 .*") && out.contains("re-evaluated: true"),
        out);
    assertTrue(
        out.contains("trend: component 1,")
            && out.contains("copied: weka.classifiers.timeseries.SSA -window 24 -grouping 1,4"),
        out);
    assertTrue(
        out.contains("Window 999 is too long for 144 values")
            && out.contains("passengers_residual"),
        out);
    String command = " " + weka.sample("airline.arff") + " ";
    String nearest =
        after(
            "  These options give this forecast again: ",
            Invocation.of("forecast" + command + "-select nearest -transform none").err());
    assertTrue(
        after("after an edit: ", out)
            .contains(nearest.replaceFirst(" -grouping.*", " -grouping 1,3")),
        out);
    String options = after("copied: ", out);
    assertEquals(Invocation.of("forecast" + command).out(), saved("automatic.csv"));
    assertEquals(Invocation.of("forecast" + command + options).out(), saved("manual.csv"));
    assertEquals(Invocation.of("decompose" + command + "-window 24").out(), saved("parts.csv"));
    assertTrue(
        saved("manual.svg").contains("manual: window 24, components 1,4")
            && out.contains("automatic again: true"),
        out);
    assertEquals(
        144, new Instances(new StringReader(Files.readString(home.resolve("parts.arff")))).size());
    assertNotNull(ImageIO.read(home.resolve("shown.png").toFile()));
  }

  private static double future(String output, String date) {
    Matcher row = Pattern.compile(date + "\\*\\s+([\\d.]+)").matcher(output);
    assertTrue(row.find(), output);
    return Double.parseDouble(row.group(1));
  }
}
