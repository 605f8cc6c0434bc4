package weka.classifiers.timeseries.ssatool;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import ssa.core.SsaException;
import ssa.core.Text;
import weka.classifiers.timeseries.ssasupport.Failures;
import weka.classifiers.timeseries.ssasupport.Host;
import weka.core.CommandlineRunnable;

/** The command line: {@code java weka.Run .SSATool COMMAND FILE [options]}. */
public class SSATool implements CommandlineRunnable {
  private static final List<Command> COMMANDS =
      List.of(
          new ForecastCommand(),
          new BacktestCommand(),
          new CompareCommand(),
          new SweepCommand(),
          new DecomposeCommand(),
          new DetectCommand());

  /** Runs a command outside {@code weka.Run}, as {@link #run} does; from a shell, offline. */
  public static void main(String[] args) {
    if (Host.isShell(SSATool.class)) {
      System.setProperty("weka.packageManager.offline", "true");
    }
    new SSATool().run(new SSATool(), args);
  }

  /**
   * Runs a command.
   *
   * @return 0; 1 after an error; 2 if some series failed and others did not
   */
  public static int execute(String[] args, InputStream in, OutputStream out, PrintStream err) {
    List<String> words = new ArrayList<>(List.of(args));
    boolean debug = words.removeIf("-debug"::equals);
    try {
      Optional<Command> command =
          COMMANDS.stream()
              .filter(known -> words.contains(known.name()) && words.indexOf(known.name()) < 2)
              .findFirst();
      boolean spark = command.isEmpty() && words.stream().limit(2).anyMatch(Help.SPARK::equals);
      if (words.isEmpty()
          || words.get(0).equals("help")
          || words.equals(List.of(Help.SPARK))
          || words.stream().anyMatch(word -> word.matches("--?h(elp)?"))) {
        out.write(
            command
                .map(Help::of)
                .orElseGet(() -> spark ? Help.ofSpark() : Help.of(COMMANDS))
                .getBytes(StandardCharsets.UTF_8));
        out.flush();
        return 0;
      }
      String name = words.remove(0);
      if (name.equals(Help.SPARK)) {
        throw new SsaException(
            "A job on Spark needs Spark; use ./ssa spark in a checkout, or give ssaForecasting-spark.jar to spark-submit.");
      }
      Command chosen =
          command
              .filter(known -> known.name().equals(name))
              .orElseThrow(
                  () ->
                      SsaException.of(
                          "'%s' is not a command; use %s, spark, or -help.",
                          name, Text.join(", ", COMMANDS, Command::name)));
      return chosen.run(new TableJob(new Arguments(chosen, words), in, out, err, debug));
    } catch (IOException | UncheckedIOException e) {
      return fail(
          Failures.ofFile(
              "write",
              "the results",
              e instanceof UncheckedIOException wrapped
                  ? Objects.requireNonNull(wrapped.getCause())
                  : e),
          err,
          debug);
    } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
      return fail(e, err, debug);
    }
  }

  private static int fail(Throwable failure, PrintStream err, boolean debug) {
    err.println("ssa: " + Failures.message(failure));
    if (debug) {
      failure.printStackTrace(err);
    }
    return 1;
  }

  @Override
  public void preExecution() {}

  /**
   * Runs a command. From a shell, a failure ends Java with its status. Inside another program, such
   * as Weka's Simple CLI, it only prints to that program's streams; {@link #execute} gives the
   * status.
   */
  @Override
  public void run(Object tool, String[] options) {
    if (!Host.isShell(SSATool.class)) {
      execute(options, System.in, System.out, System.err);
      return;
    }
    // Starting Java's logging takes a while, and a forecast runs none of Weka's learners.
    if (options.length == 0 || !options[0].equals("forecast")) {
      Host.quietNetlib();
    }
    if (System.getProperty("java.awt.headless") == null) {
      System.setProperty("java.awt.headless", "true");
    }
    // System.out would hide a full disk, and Java 17 would spell names in the locale's character
    // set.
    PrintStream err =
        System.getProperty("os.name", "").startsWith("Windows")
            ? System.err
            : new PrintStream(System.err, true, StandardCharsets.UTF_8);
    // Standard output is for the table alone, whatever a rival prints.
    System.setOut(err);
    int status = execute(options, System.in, new FileOutputStream(FileDescriptor.out), err);
    if (status != 0) {
      System.exit(status);
    }
  }

  @Override
  public void postExecution() {}
}
