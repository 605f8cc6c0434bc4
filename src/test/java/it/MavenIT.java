package it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weka.classifiers.timeseries.ssatool.Invocation;

/** What is done with Maven itself: depending on the engine, and describing a release. */
class MavenIT {
  /** It takes its plugins from this build's repository, and has one of its own for the rest. */
  private static final String POM =
      """
      <project>
        <modelVersion>4.0.0</modelVersion>
        <groupId>example</groupId><artifactId>example</artifactId><version>1</version>
        <properties><maven.compiler.release>17</maven.compiler.release></properties>
        <dependencies>%1$s</dependencies>
        <repositories><repository><id>build</id><url>%2$s</url></repository></repositories>
        <pluginRepositories><pluginRepository><id>build</id><url>%2$s</url></pluginRepository></pluginRepositories>
      </project>
      """;

  private static final String EXAMPLE =
      """
      import java.nio.file.Path;
      import ssa.data.*;
      import ssa.decompose.*;
      import ssa.forecast.*;
      import ssa.select.*;

      class Example {
        public static void main(String[] args) throws Exception {
          %s
          System.out.println(next.values()[0] + " " + textbook[0]);
        }
      }
      """;

  @TempDir Path folder;

  private Result maven(String... arguments) throws Exception {
    Path mvn =
        Path.of(
            System.getProperty("maven.home"), "bin", File.separatorChar == '/' ? "mvn" : "mvn.cmd");
    return Result.of(
        folder,
        Stream.concat(Stream.of(mvn.toString(), "-B", "-q"), Stream.of(arguments))
            .toArray(String[]::new));
  }

  /** The manual's first block of code in a language. */
  private static String documented(String language) throws Exception {
    return Files.readString(Path.of("docs/development.md"))
        .split("```" + language)[1]
        .split("```")[0];
  }

  @Test
  void anotherProjectDependsOnTheInstalledEngineAndRunsTheManualsExample() throws Exception {
    String dependency = documented("xml");
    assertTrue(dependency.contains(">" + System.getProperty("package.version") + "<"), dependency);
    Files.writeString(
        folder.resolve("pom.xml"),
        POM.formatted(dependency, Path.of(System.getProperty("maven.repository")).toUri()));
    Files.writeString(
        Files.createDirectories(folder.resolve("src/main/java")).resolve("Example.java"),
        EXAMPLE.formatted(documented("java")));
    Files.copy(
        Path.of("samples/airline.csv"),
        Files.createDirectory(folder.resolve("samples")).resolve("airline.csv"));
    Result build =
        maven(
            "-Dmaven.repo.local=" + Path.of("target/installed").toAbsolutePath(),
            "org.apache.maven.plugins:maven-compiler-plugin:3.14.1:compile",
            "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath",
            "-Dmdep.outputFile=class-path");
    assertEquals(0, build.status(), build.toString());
    String libraries = Files.readString(folder.resolve("class-path"));
    assertFalse(libraries.matches(".*(weka-stable|slf4j-nop).*"), libraries);
    Result run =
        Result.of(
            folder,
            InstalledWeka.thisJdk().resolve("bin/java").toString(),
            "-cp",
            "target/classes" + File.pathSeparator + libraries,
            "Example");
    double first = Invocation.of("forecast samples/airline.csv -window 36").numbers("forecast")[0];
    assertTrue(run.out().startsWith(first + " 462.522") && run.err().isEmpty(), run.toString());
  }

  private Result describe(String url, String maintainer) throws Exception {
    return maven(
        "-Dmaven.repo.local=" + System.getProperty("maven.repository"),
        "-f",
        Path.of("pom.xml").toAbsolutePath().toString(),
        "antrun:run@bundle",
        "-Dbundle.target=description",
        "-Dbundle=" + folder,
        "-Dpackage.url=" + url,
        "-Dpackage.maintainer=" + maintainer);
  }

  private Properties description() throws Exception {
    try (InputStream in = Files.newInputStream(folder.resolve("Description.props"))) {
      Properties description = new Properties();
      description.load(in);
      return description;
    }
  }

  @Test
  void theDescriptionHasBothAddressesOrNeither() throws Exception {
    String url = "https://host.invalid/package.zip";
    String maintainer = "Some Name <name@host.invalid>";
    assertEquals(0, describe(url, maintainer).status());
    assertEquals(url, description().get("PackageURL"));
    assertEquals(maintainer, description().get("Maintainer"));
    assertEquals(0, describe("", "").status());
    assertFalse(description().containsKey("PackageURL"));
    assertEquals(description().get("Author"), description().get("Maintainer"));
    Result half = describe(url, "Some Name");
    assertTrue(half.status() == 1 && half.out().contains("To publish, give both"), half.toString());
  }
}
