package weka.classifiers.timeseries.ssatool;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import ssa.core.Internal;

/**
 * The entry of {@code java -jar}. Java's optimising compiler takes more CPU time than a small
 * forecast does, and a jar cannot name options for Java. So for such a job it starts Java once
 * more, with the options that {@code plugin-build/checkout.sh} chooses by the same rule. Whoever
 * gives Java any option keeps the one process.
 */
@Internal
public final class JarMain {
  private static final List<String> QUICK =
      List.of(
          "-XX:+IgnoreUnrecognizedVMOptions",
          "-XX:+UseSerialGC",
          "-XX:MaxNewSize=64m",
          "-Xlog:gc+ergo=off",
          "-XX:TieredStopAtLevel=1",
          "-XX:Tier3BackEdgeThreshold=3000",
          "-XX:Tier3MinInvocationThreshold=10",
          "-XX:Tier0InvokeNotifyFreqLog=5",
          "-XX:C1MaxInlineSize=20",
          "-XX:C1MaxInlineLevel=4");

  private static final long MOST_BYTES = 12_000_000;
  private static final long FEW_BYTES = 5_000_000;
  private static final int MOST_COLUMNS = 12;

  private JarMain() {}

  /** Runs a command as {@link SSATool#main} does. */
  public static void main(String[] args) throws InterruptedException {
    Optional<Process> child = restart(args);
    if (child.isEmpty()) {
      SSATool.main(args);
      return;
    }
    Runtime.getRuntime().addShutdownHook(new Thread(child.get()::destroy));
    System.exit(child.get().waitFor());
  }

  /** Empty if Java was given options, the job is not small, or Java cannot be started as it was. */
  private static Optional<Process> restart(String[] args) {
    for (String name : List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")) {
      if (System.getenv(name) != null) {
        return Optional.empty();
      }
    }
    ProcessHandle.Info self = ProcessHandle.current().info();
    String[] given = self.arguments().orElse(new String[0]);
    if (self.command().isEmpty()
        || given.length < 2
        || !given[0].equals("-jar")
        || !isSmall(args)) {
      return Optional.empty();
    }
    List<String> command = new ArrayList<>(List.of(self.command().get()));
    command.addAll(QUICK);
    command.addAll(List.of("-jar", System.getProperty("java.class.path")));
    command.addAll(List.of(args));
    try {
      return Optional.of(new ProcessBuilder(command).inheritIO().start());
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /**
   * Whether this is a forecast or a search of a few hundred series at most, or of a few thousand
   * short ones, in a file that another process can read too.
   */
  static boolean isSmall(String[] args) {
    if (args.length < 2 || !List.of("forecast", "detect").contains(args[0])) {
      return false;
    }
    for (String word : args) {
      // A shell's <(command) is open in this process alone.
      if (word.contains("/dev/") || word.contains("/proc/")) {
        return false;
      }
    }
    File file = new File(args[1]);
    if (!file.isFile() || file.length() > MOST_BYTES) {
      return false;
    }
    try {
      int most = file.length() <= FEW_BYTES ? 3000 : 300;
      return hasFewSeries(Files.readAllBytes(file.toPath()), List.of(args).contains("-id"), most);
    } catch (IOException e) {
      return false;
    }
  }

  /** Many columns, or many runs in the first column of a table with ids, suggest many series. */
  private static boolean hasFewSeries(byte[] text, boolean ids, int most) {
    int runs = 0;
    int line = 0;
    int start = 0;
    int lastStart = 0;
    int lastEnd = 0;
    int columns = 0;
    for (int i = 0; i < text.length && (ids || line <= 20); i++) {
      byte c = text[i];
      if ((c == ',' || c == ';' || c == '\t' || c == '\n') && columns++ == 0) {
        runs += Arrays.equals(text, start, i, text, lastStart, lastEnd) ? 0 : 1;
        lastStart = start;
        lastEnd = i;
      }
      if (columns > MOST_COLUMNS || (ids && runs > most)) {
        return false;
      }
      if (c == '\n') {
        line++;
        start = i + 1;
        columns = 0;
      }
    }
    return true;
  }
}
