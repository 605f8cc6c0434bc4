package it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * Tests that drive Weka with the package installed. They leave screenshots in target/screenshots.
 */
abstract class OnScreen {
  @TempDir Path home;

  @BeforeEach
  void needsADisplay() {
    if (GraphicsEnvironment.isHeadless()) {
      System.out.println(
          getClass().getSimpleName() + " is skipped: there is no display. Run it under xvfb-run.");
    }
    assumeFalse(GraphicsEnvironment.isHeadless(), "There is no display.");
  }

  static String drive(InstalledWeka weka, Class<?> driver, String file, String folder)
      throws Exception {
    Path shots = Files.createDirectories(Path.of("target/screenshots", folder).toAbsolutePath());
    Result result = weka.run(driver.getName(), file, shots.toString());
    assertEquals(0, result.status(), result.toString());
    assertFalse(result.err().matches("(?s).*(\tat ssa\\.|ssatab|ssaeditor).*"), result.err());
    return result.out();
  }

  static void assertPrinted(String out, String... lines) {
    for (String line : lines) {
      assertTrue(out.contains(line), line + " is not in\n" + out);
    }
  }

  String saved(String name) throws IOException {
    return Files.readString(home.resolve(name));
  }

  /** The rest of the line that a label begins. */
  static String after(String label, String output) {
    return output
        .lines()
        .filter(line -> line.startsWith(label))
        .findFirst()
        .orElseThrow()
        .substring(label.length());
  }
}
