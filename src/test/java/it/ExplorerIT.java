package it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.awt.GraphicsEnvironment;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weka.core.Instances;

/**
 * Drives the real Explorer, with the package installed. It leaves screenshots in
 * target/screenshots.
 */
class ExplorerIT {
  @Test
  void theForecastPanelAndTheTabForecastTheAirlineData(@TempDir Path home) throws Exception {
    if (GraphicsEnvironment.isHeadless()) {
      System.out.println("ExplorerIT is skipped: there is no display. Run it under xvfb-run.");
    }
    assumeFalse(GraphicsEnvironment.isHeadless(), "There is no display.");
    InstalledWeka weka = new InstalledWeka(home, InstalledWeka.thisJdk(), false, true);
    Path shots = Files.createDirectories(Path.of("target/screenshots").toAbsolutePath());
    String driver = Path.of("src/test/java/it/ExplorerDriver.java").toAbsolutePath().toString();
    InstalledWeka.Result result = weka.run(driver, weka.sample("airline.arff"), shots.toString());
    assertEquals(0, result.status(), result.toString());
    assertFalse(
        result.err().contains("\tat ssa.") || result.err().contains("ssatab"), result.err());
    String out = result.out();
    assertTrue(
        out.contains("offered: true")
            && out.contains("an ensemble of")
            && out.contains("Period: 12"),
        out);
    assertTrue(
        future(out, "1961-07-01") > 1.3 * future(out, "1961-11-01"),
        "The forecast lacks its summer peak");
    assertTrue(
        out.contains("edited: -window 36 -grouping wcor") && out.contains("re-evaluated: true"),
        out);
    assertTrue(
        out.contains("season_12: components 2-3")
            && out.contains("copied: weka.classifiers.timeseries.SSA -window 24 -grouping 1,4"),
        out);
    assertTrue(
        out.contains("Window 999 is too long for 144 values")
            && out.contains("passengers_residual"),
        out);
    assertEquals(145, Files.readAllLines(home.resolve("parts.csv")).size());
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
