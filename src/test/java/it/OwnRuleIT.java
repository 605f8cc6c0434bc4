package it;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.GraphicsEnvironment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weka.classifiers.timeseries.ssatool.Invocation;

/** The manual's rule, built into a Weka package of its own and installed beside ours. */
class OwnRuleIT {
  private static final String RULE = "weka.classifiers.timeseries.ssarules.StrongComponents";

  @TempDir Path home;

  private static void tool(String name, Object... arguments) {
    String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    assertEquals(0, ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, words));
  }

  private Path zip() throws Exception {
    String manual = Files.readString(Path.of("docs/one-model.md"));
    Path root = Files.createDirectories(home.resolve("made"));
    Path source =
        Files.writeString(
            home.resolve("StrongComponents.java"), manual.split("```java")[1].split("```")[0]);
    Files.writeString(
        root.resolve("Description.props"), manual.split("```properties")[1].split("```")[0]);
    tool(
        "javac",
        "-cp",
        home.resolve("packages/ssaForecasting/ssaForecasting.jar"),
        "-d",
        home.resolve("classes"),
        source);
    tool("jar", "cf", root.resolve("myRules.jar"), "-C", home.resolve("classes"), ".");
    tool("jar", "cfM", home.resolve("myRules.zip"), "-C", root, ".");
    return home.resolve("myRules.zip");
  }

  @Test
  void itIsInTheChooserWorksByNameAndIsNotNeededBySavedModels() throws Exception {
    InstalledWeka weka = new InstalledWeka(home, InstalledWeka.thisJdk(), false, true);
    weka.run("weka.core.WekaPackageManager", "-offline", "-install-package", zip().toString());
    String airline = weka.sample("airline.arff");
    // With window 36, five components hold more than a thousandth each.
    double[] expected =
        Invocation.of("forecast " + airline + " -window 36 -grouping 1-5").numbers("forecast");
    Result own =
        weka.run(
            "weka.Run",
            ".SSATool",
            "forecast",
            airline,
            "-window",
            "36",
            "-grouping",
            RULE,
            "-save",
            "own.model");
    assertArrayEquals(
        expected, new Invocation(own.status(), own.out(), own.err()).numbers("forecast"), 1e-8);
    Result sweep =
        weka.run("weka.Run", ".SSATool", "sweep", airline, "-window", "36", "-grouping", RULE);
    assertTrue(sweep.err().contains("-grouping " + RULE + ": 0."), sweep.err());
    Result compare =
        weka.run(
            "weka.Run",
            ".SSATool",
            "compare",
            airline,
            "-models",
            "constant,ssa -window 36 -grouping " + RULE);
    assertTrue(compare.err().contains(RULE + " has the best MASE"), compare.err());
    Result panel =
        weka.run(
            "weka.Run",
            ".WekaForecaster",
            "-t",
            airline,
            "-F",
            "passengers",
            "-G",
            "Date",
            "-prime",
            "12",
            "-d",
            "panel.model",
            "-W",
            "weka.classifiers.timeseries.TextbookSSA -window 36 -grouping " + RULE);
    assertTrue(panel.out().contains("components 1-5"), panel.toString());
    checkChooser(weka);

    weka.run("weka.core.WekaPackageManager", "-offline", "-uninstall-package", "myRules");
    assertTrue(
        weka.run("weka.Run", ".SSATool", "forecast", airline, "-grouping", RULE)
            .err()
            .contains("was not found"));
    assertEquals(
        own.out(),
        weka.run("weka.Run", ".SSATool", "forecast", airline, "-load", "own.model").out());
    Result loaded =
        weka.run(
            "weka.Run",
            ".WekaForecaster",
            "-l",
            "panel.model",
            "-t",
            airline,
            "-prime",
            "12",
            "-future");
    assertTrue(
        loaded.out().contains("components 1-5") && loaded.out().contains("1961-01-01*"),
        loaded.toString());
  }

  private static void checkChooser(InstalledWeka weka) throws Exception {
    if (!GraphicsEnvironment.isHeadless()) {
      Path shots = Files.createDirectories(Path.of("target/screenshots").toAbsolutePath());
      Result chosen =
          weka.run(
              ChooserDriver.class.getName(), "AcfBandWindow,StrongComponents", shots.toString());
      assertTrue(
          chosen.out().contains("chosen: -window acf-band -grouping " + RULE), chosen.toString());
      assertTrue(
          chosen.out().contains("window, grouping, variant, period, level, transform]"),
          chosen.out());
      assertFalse(chosen.err().contains("\tat "), chosen.err());
    }
  }
}
