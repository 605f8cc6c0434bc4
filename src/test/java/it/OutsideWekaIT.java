package it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.classifiers.timeseries.ssatool.Invocation;
import weka.classifiers.timeseries.ssatool.SSATool;
import weka.core.Utils;
import weka.gui.explorer.ssawork.Shops;

/** The jar that runs by itself, the checkout's class path, and the launcher's flags. */
class OutsideWekaIT {
  private static final String JAVA = InstalledWeka.thisJdk().resolve("bin/java").toString();
  private static final Path ROOT = Path.of("").toAbsolutePath();
  private static final String AIRLINE = ROOT.resolve("samples/airline.csv").toString();

  @TempDir Path folder;

  private Result java(String command, String... options) throws Exception {
    return Result.of(
        folder,
        Stream.of(new String[] {JAVA}, options, Utils.splitOptions(command))
            .flatMap(Stream::of)
            .toArray(String[]::new));
  }

  private static String classPath(String... entries) {
    return String.join(
        File.pathSeparator,
        Stream.of(entries).map(entry -> ROOT + File.separator + entry).toList());
  }

  @Test
  void oneJarRunsEveryCommandInAnotherFolder() throws Exception {
    Files.copy(Path.of("target/ssaForecasting-all.jar"), folder.resolve("ssa.jar"));
    Path workbook = Files.write(folder.resolve("shops.xlsx"), Shops.workbook());
    for (String command :
        List.of(
            "forecast "
                + workbook
                + " -id Shop -F \"Net sales\" -holidays DE-BY -plot "
                + folder.resolve("f.svg"),
            "backtest "
                + ROOT.resolve("samples/airline.arff")
                + " -against LinearRegression,GaussianProcesses,HoltWinters",
            "sweep " + AIRLINE,
            "decompose " + AIRLINE + " -plot " + folder.resolve("d.png"),
            "detect " + AIRLINE,
            "spark -help")) {
      Result result = java(command, "-jar", "ssa.jar");
      assertEquals(0, result.status(), result.toString());
      assertFalse(result.err().matches("(?s).*(WARNING|SLF4J|Exception|\tat ).*"), result.err());
      assertEquals(Invocation.of(command).out(), result.out(), command);
    }
    Result unknown = java("backtest " + AIRLINE + " -against Nonsense", "-jar", "ssa.jar");
    assertTrue(unknown.err().contains("'Nonsense', which is unknown"), unknown.toString());
  }

  @Test
  void theCheckoutsClassPathWorksAndALibraryThatSpoilsItIsNamed() throws Exception {
    Files.write(folder.resolve("shops.xlsx"), Shops.workbook());
    String command = SSATool.class.getName() + " forecast shops.xlsx -id Shop -F \"Net sales\"";
    String whole =
        classPath("target/ssaForecasting.jar", "lib/*", "target/weka/*", "target/forecasting/*");
    Result good = java(command, "-cp", whole);
    assertTrue(good.status() == 0 && good.out().contains("North,1,2024-12-19"), good.toString());
    Result old =
        java(command, "-cp", classPath("target/oldest-weka/*") + File.pathSeparator + whole);
    assertTrue(
        old.status() == 1 && old.err().matches("ssa: .*another version.*commons.compress.*\\R"),
        old.toString());
    Result bare = java(command, "-cp", classPath("target/ssaForecasting.jar", "target/weka/*"));
    assertTrue(
        bare.status() == 1 && bare.err().matches("ssa: The class org\\.\\S+ is missing.*\\R"),
        bare.toString());
  }

  @ParameterizedTest
  @DisabledOnOs(OS.WINDOWS)
  @ValueSource(
      strings = {
        "_JAVA_OPTIONS=-XX:+UseG1GC",
        "JAVA_TOOL_OPTIONS=-XX:+UseG1GC",
        "JAVA_OPTS=-XX:+UseG1GC",
        "JDK_JAVA_OPTIONS=@flags",
        "JAVA_OPTS=-XX:VMOptionsFile=flags",
        "_JAVA_OPTIONS=-XX:+AggressiveHeap"
      })
  void theLauncherLeavesAChosenCollectorAlone(String variable) throws Exception {
    Files.writeString(folder.resolve("flags"), "-XX:+UseG1GC");
    String script =
        "root=$1; . \"$root/plugin-build/checkout.sh\"; \"$java\" $(tuning forecast \"$2\") $JAVA_OPTS -version";
    Result result =
        Result.of(folder, "env", variable, "sh", "-c", script, "sh", ROOT.toString(), AIRLINE);
    assertEquals(0, result.status(), result.toString());
  }
}
