package it;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import ssa.core.Text;

/**
 * A fresh, offline Weka home outside the checkout, with the built zip installed by Weka itself. The
 * class path has what the official weka.jar holds: also Commons Compress, without the libraries
 * that it needs, and MTJ as three resources, which Weka can load only under {@code --add-opens}.
 */
final class InstalledWeka {
  private static final Path TARGET = Path.of("target").toAbsolutePath();

  private final Path home;
  private final List<String> java = new ArrayList<>();

  InstalledWeka(Path home, Path jdk, boolean newest, boolean opened) throws Exception {
    this(home, jdk, newest, opened, true);
  }

  InstalledWeka(Path home, Path jdk, boolean newest, boolean opened, boolean withForecasting)
      throws Exception {
    this.home = home;
    Path drivers = home.resolve("drivers");
    copy(Path.of("lib/mtj.jar"), drivers.resolve("mtj.jar"));
    copy(Path.of("lib/core.jar"), drivers.resolve("core.jar"));
    copy(Path.of("lib/arpack_combined_all.jar"), drivers.resolve("arpack_combined.jar"));
    String jars =
        Text.join(
            File.pathSeparator,
            List.of(newest ? "newest-weka" : "oldest-weka", "weka"),
            folder -> TARGET.resolve(folder) + File.separator + "*");
    java.add(jdk.resolve("bin/java").toString());
    if (opened) {
      java.add("--add-opens=java.base/java.lang=ALL-UNNAMED");
    }
    java.addAll(
        List.of("-Dweka.packageManager.offline=true", "-cp", jars + File.pathSeparator + drivers));
    copy(TARGET.resolve("test-classes/it"), drivers.resolve("it"));
    if (withForecasting) {
      Path forecasting = Path.of("packages", "timeseriesForecasting");
      copy(TARGET.resolve("weka-home").resolve(forecasting), home.resolve(forecasting));
    }
    Result install =
        run(
            "weka.core.WekaPackageManager",
            "-offline",
            "-install-package",
            System.getProperty("package.zip"));
    assertTrue(
        Files.exists(home.resolve("packages/ssaForecasting/ssaForecasting.jar")),
        install.toString());
  }

  private static void copy(Path from, Path to) throws Exception {
    Files.createDirectories(to.getParent());
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(from.relativize(file)));
      }
    }
  }

  static Path thisJdk() {
    return Path.of(System.getProperty("java.home"));
  }

  /** A sample as the package ships it. */
  String sample(String name) {
    return home.resolve("packages/ssaForecasting/samples").resolve(name).toString();
  }

  /** Gives later runs a display of their own, of this size. */
  void useScreen(String size) {
    java.addAll(
        0, List.of("xvfb-run", "--auto-servernum", "--server-args=-screen 0 " + size + "x24"));
  }

  Result run(String... arguments) throws Exception {
    return Result.of(
        home, Stream.concat(java.stream(), Stream.of(arguments)).toArray(String[]::new));
  }
}
