package ssa;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import ssa.days.Holidays;

/** What the zip and the jar that runs by itself hold of other people's work. */
class LibrariesIT {
  private static final Pattern TERMS =
      Pattern.compile(
          "(?i)terms and conditions|redistributions in binary form|permission .*is +hereby +granted",
          Pattern.DOTALL);

  private static List<String> files(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> root.relativize(file).toString())
          .sorted()
          .toList();
    }
  }

  /** The libraries of lib/, and the charts. */
  private static Set<String> libraries() {
    Set<String> names = new TreeSet<>(List.of("jfreechart", "jcommon"));
    Stream.of(new File("lib").list((folder, name) -> name.endsWith(".jar")))
        .forEach(name -> names.add(name.replace(".jar", "")));
    return names;
  }

  private static void assertLicensed(Set<String> libraries, Path licences) throws IOException {
    for (String library : libraries) {
      StringBuilder text = new StringBuilder();
      for (String file : files(licences.resolve(library))) {
        text.append(new String(Files.readAllBytes(licences.resolve(library).resolve(file))));
      }
      assertTrue(TERMS.matcher(text).find(), library + " lacks the text of its licence");
    }
  }

  @Test
  void theLibrariesAreThoseThatAreCredited() throws IOException {
    assertEquals(
        List.copyOf(libraries()),
        Pattern.compile("`([\\w.-]+)\\.jar` ?[,|]")
            .matcher(Files.readString(Path.of("lib/README.md")))
            .results()
            .map(name -> name.group(1))
            .sorted()
            .toList());
  }

  @Test
  void theZipHasOnlyTheChartsUnderNamesThatOthersMayHaveAndEveryLicence() throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(Path.of(System.getProperty("package.zip")));
        FileSystem jar = FileSystems.newFileSystem(zip.getPath("ssaForecasting.jar"))) {
      assertEquals(
          List.of("README.md", "jcommon.jar", "jfreechart.jar"), files(zip.getPath("lib")));
      String ours = "(ssa[./]|weka/|META-INF/(services/ssa\\.|licenses/|LI|MANIFEST)).*";
      assertEquals(
          List.of(),
          files(jar.getPath("/")).stream()
              .filter(name -> !name.matches(ours) || name.contains("CJFormat"))
              .toList());
      Set<String> shipped = libraries();
      shipped.removeAll(List.of("mtj", "core"));
      assertLicensed(shipped, zip.getPath("licenses"));
    }
  }

  /** Shading moves and thins out the resources of Jollyday and Time4J. */
  @Test
  void theZipHasTheSameHolidaysInAnyLocale() throws IOException, ReflectiveOperationException {
    URL[] jar = {Path.of("target/bundle/ssaForecasting.jar").toUri().toURL()};
    LocalDate day = LocalDate.of(2025, 1, 1);
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try (URLClassLoader shaded = new URLClassLoader(jar, ClassLoader.getPlatformClassLoader())) {
      Method of =
          shaded
              .loadClass(Holidays.class.getName())
              .getMethod("of", String.class, LocalDate.class, LocalDate.class);
      for (String code : Holidays.countries().keySet()) {
        assertEquals(
            Holidays.of(code, day, day).toString(), of.invoke(null, code, day, day).toString());
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void theJarThatRunsByItselfHasEveryLicenceAndNothingThatForbidsCommercialUse()
      throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Path.of("target/ssaForecasting-all.jar"))) {
      assertTrue(files(jar.getPath("/")).stream().noneMatch(name -> name.contains("CJFormat")));
      Set<String> shipped = libraries();
      shipped.addAll(List.of("weka-stable", "timeseriesForecasting", "bounce", "java-cup-runtime"));
      assertLicensed(shipped, jar.getPath("META-INF/licenses"));
    }
  }
}
