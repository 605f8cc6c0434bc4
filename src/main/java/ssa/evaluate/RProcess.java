package ssa.evaluate;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ssa.core.Internal;
import ssa.core.SsaException;
import ssa.core.Text;

/**
 * One R process that serves all the {@link RModel}s of a run. It starts when it is first needed,
 * runs a fixed script, and is sent nothing but numbers. Threads take turns, and interrupting the
 * one whose turn it is ends the process.
 */
@Internal
public final class RProcess implements AutoCloseable {
  private static final String INSTALL =
      "install R and its forecast package (on Debian: apt-get install r-cran-forecast; in R: install.packages(\"forecast\")).";

  /** Begins the script's own lines, among whatever else R prints. */
  private static final String MARK = "ssa:";

  private static final String ENDED = "ended";

  /** Long enough for an idle R to leave on a busy machine. An interrupted thread does not wait. */
  private static final long LEAVING_MILLIS = 3000;

  private final List<String> programs;
  private final ReentrantLock turn = new ReentrantLock();
  private final AtomicInteger fits = new AtomicInteger();
  private volatile @Nullable Link link;
  private Optional<String> problem = Optional.empty();

  private record Link(Process process, BlockingQueue<String> answers) {}

  /** A model of some values, which R fits on its first forecast. */
  @FunctionalInterface
  interface RFit {
    /** The forecast of each step after a history, and then each step's standard error. */
    double[] forecast(double[] history, int horizon);
  }

  /** Uses the {@code Rscript} on the path, or else the one under {@code R_HOME}. */
  public RProcess() {
    this(
        Stream.concat(
                Stream.of("Rscript"),
                Stream.ofNullable(System.getenv("R_HOME"))
                    .map(home -> Path.of(home, "bin", "Rscript").toString()))
            .toList());
  }

  /** Uses the first of some programs that starts. */
  RProcess(List<String> programs) {
    this.programs = programs;
  }

  /** Starts R, and says what to install if that fails. */
  public Optional<String> problem() {
    return inTurn(
        () -> {
          if (link == null && problem.isEmpty()) {
            problem = start();
          }
          return problem;
        });
  }

  RFit fit(int model, double[] periods, double[] values) {
    int id = fits.incrementAndGet();
    // R keeps only its latest fits, so each request holds all that it needs to fit again.
    return (history, horizon) ->
        ask(
            Text.join(
                    "\n",
                    List.of(new double[] {model, id, horizon}, periods, values, history),
                    RProcess::line)
                + "\n");
  }

  private static String line(double[] numbers) {
    return DoubleStream.of(numbers).mapToObj(Double::toString).collect(Collectors.joining(" "));
  }

  private double[] ask(String request) {
    String answer = inTurn(() -> exchange(request));
    if (!answer.startsWith("ok ")) {
      throw new SsaException(
          answer.equals(ENDED)
              ? "R ended before it gave a forecast."
              : "R says: " + answer.replaceFirst("^error ", ""));
    }
    return Stream.of(answer.split(" ")).skip(1).mapToDouble(Double::parseDouble).toArray();
  }

  private String exchange(String request) {
    Optional<String> absent = problem();
    Link open = link;
    if (open == null) {
      throw new SsaException(absent.orElse("R was stopped."));
    }
    try {
      open.process.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
      open.process.getOutputStream().flush();
    } catch (IOException e) {
      close();
      return ENDED;
    }
    return answer(open);
  }

  private Optional<String> start() {
    try (InputStream source =
        Objects.requireNonNull(RProcess.class.getResourceAsStream("rivals.R"))) {
      Path script = Files.createTempFile("ssa-rivals", ".R");
      try {
        Files.write(script, source.readAllBytes());
        Optional<Process> process =
            programs.stream().flatMap(program -> launch(program, script).stream()).findFirst();
        if (process.isEmpty()) {
          return Optional.of("Rscript is not on the PATH; " + INSTALL);
        }
        Link started = listen(process.get());
        link = started;
        if (answer(started).equals("ready")) {
          return Optional.empty();
        }
        close();
        return Optional.of("R cannot load the package forecast; " + INSTALL);
      } finally {
        // Windows keeps a file that R has open.
        if (!script.toFile().delete()) {
          script.toFile().deleteOnExit();
        }
      }
    } catch (IOException e) {
      return Optional.of(
          "R's script cannot be written to the temporary folder: " + e.getMessage() + ".");
    }
  }

  private static Optional<Process> launch(String program, Path script) {
    try {
      // A .Rprofile beside the user's data is no part of the rivals.
      return Optional.of(
          new ProcessBuilder(program, "--no-init-file", script.toString())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start());
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** A thread of its own reads the answers, since a read cannot be interrupted. */
  private static Link listen(Process process) {
    Link link = new Link(process, new LinkedBlockingQueue<>());
    Thread reader =
        new Thread(
            () -> {
              try (BufferedReader lines = process.inputReader(StandardCharsets.UTF_8)) {
                lines
                    .lines()
                    .filter(line -> line.startsWith(MARK))
                    .forEach(line -> link.answers.add(line.substring(MARK.length())));
                link.answers.add(ENDED);
              } catch (IOException | UncheckedIOException e) {
                link.answers.add(ENDED);
              }
            },
            "ssa-r");
    reader.setDaemon(true);
    reader.start();
    return link;
  }

  private String answer(Link open) {
    try {
      String answer = open.answers.take();
      if (answer.equals(ENDED)) {
        close();
      }
      return answer;
    } catch (InterruptedException e) {
      CancellationException stop = stopped();
      close();
      throw stop;
    }
  }

  private <T> T inTurn(Supplier<T> work) {
    try {
      turn.lockInterruptibly();
    } catch (InterruptedException e) {
      throw stopped();
    }
    try {
      return work.get();
    } finally {
      turn.unlock();
    }
  }

  private static CancellationException stopped() {
    Thread.currentThread().interrupt();
    return new CancellationException("Stopped.");
  }

  /** Ends R, if it runs. */
  @Override
  public void close() {
    Link open = link;
    link = null;
    if (open == null) {
      return;
    }
    try {
      // At the end of its input an idle R removes its temporary folder and leaves.
      open.process.getOutputStream().close();
      if (!open.process.waitFor(LEAVING_MILLIS, TimeUnit.MILLISECONDS)) {
        kill(open.process);
      }
    } catch (IOException e) {
      kill(open.process);
    } catch (InterruptedException e) {
      kill(open.process);
      Thread.currentThread().interrupt();
    }
  }

  private static void kill(Process process) {
    process.descendants().forEach(ProcessHandle::destroy);
    process.destroy();
  }
}
