package weka.classifiers.timeseries.ssatool;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JarMainTest {
  @TempDir Path folder;

  private String table(int ids) throws IOException {
    List<String> rows = new ArrayList<>(List.of("id,value"));
    IntStream.range(0, 3 * ids).forEach(row -> rows.add("s" + row / 3 + "," + row));
    return Files.write(folder.resolve(ids + ".csv"), rows).toString();
  }

  private static boolean isSmall(String... words) {
    return JarMain.isSmall(words);
  }

  @Test
  void onlyAForecastOfFewSeriesInAPlainFileIsSmall() throws IOException {
    assertTrue(isSmall("forecast", table(2000), "-id", "id"));
    assertTrue(isSmall("forecast", table(4000)));
    assertFalse(isSmall("forecast", table(4000), "-id", "id"));
    assertFalse(isSmall("backtest", table(2)));
    assertFalse(isSmall("forecast", "-"));
    assertFalse(isSmall("forecast", table(2), "-events", "/dev/fd/63"));
    Path wide = Files.writeString(folder.resolve("wide.csv"), "1,".repeat(20) + "1\n");
    assertFalse(isSmall("forecast", wide.toString()));
  }
}
