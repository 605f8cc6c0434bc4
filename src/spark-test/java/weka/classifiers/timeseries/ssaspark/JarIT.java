package weka.classifiers.timeseries.ssaspark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** What the jar for {@code spark-submit} holds of other people's work. */
class JarIT {
  @Test
  void itSharesNoNameWithSparkAndHasTheLicences() throws IOException {
    try (ZipFile jar = new ZipFile(Shops.JAR)) {
      List<String> files =
          jar.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList();
      String ours = "(ssa[./]|weka/|META-INF/(services/ssa\\.|licenses/|LI|MANIFEST)).*";
      assertEquals(
          List.of(),
          files.stream().filter(name -> !name.matches(ours) || name.contains("CJFormat")).toList());
      for (String library :
          List.of("arpack_combined_all", "commons-math3", "fastcsv", "jollyday-core")) {
        assertTrue(
            files.stream().anyMatch(name -> name.startsWith("META-INF/licenses/" + library)),
            library);
      }
    }
  }
}
