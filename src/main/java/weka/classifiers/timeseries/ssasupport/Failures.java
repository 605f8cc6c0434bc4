package weka.classifiers.timeseries.ssasupport;

import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.CancellationException;
import ssa.core.Internal;
import ssa.core.SsaException;

/** Turns any failure into the one line that a user sees. */
@Internal
public final class Failures {
  private Failures() {}

  /** A failure's message on one line. */
  public static String message(Throwable failure) {
    return message(failure, "; -debug shows where");
  }

  /** The same where there is no command line. */
  public static String plainMessage(Throwable failure) {
    return message(failure, "");
  }

  private static String message(Throwable failure, String advice) {
    if (failure instanceof OutOfMemoryError) {
      return "Java ran out of memory; give it more with -Xmx, or use a shorter window or fewer components.";
    }
    if (failure instanceof CancellationException) {
      return "Stopped.";
    }
    if (failure instanceof NoClassDefFoundError) {
      return String.valueOf(failure.getMessage()).matches(".*weka[./]classifiers[./]timeseries.*")
          ? "This needs the package timeseriesForecasting; install it with Weka's package manager."
          : "Weka cannot load "
              + failure.getMessage()
              + "; start Java with --add-opens=java.base/java.lang=ALL-UNNAMED.";
    }
    String text = failure.getMessage();
    boolean bug =
        failure instanceof RuntimeException && !(failure instanceof IllegalArgumentException);
    return (text == null || bug ? "Unexpected failure (" + failure + ")" + advice + "." : text)
        .strip()
        .replaceAll("\\s*\\R\\s*", " ");
  }

  /** A file that cannot be read or written. */
  public static SsaException ofFile(String verb, String name, Exception cause) {
    String why =
        cause instanceof NoSuchFileException
            ? "no such file or folder"
            : cause instanceof AccessDeniedException ? "permission denied" : message(cause);
    return new SsaException(
        "Cannot " + verb + " " + name + ": " + why + "; check the path.", cause);
  }
}
