package weka.classifiers.timeseries.ssasupport;

import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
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
    if (failure instanceof LinkageError error) {
      return ofClass(error).replaceAll("\\s*\\R\\s*", " ");
    }
    if (failure instanceof ReflectiveOperationException
        && failure.getCause() instanceof LinkageError error) {
      return message(error);
    }
    String text = failure.getMessage();
    boolean bug =
        failure instanceof RuntimeException && !(failure instanceof IllegalArgumentException);
    return (text == null || bug ? "Unexpected failure (" + failure + ")" + advice + "." : text)
        .strip()
        .replaceAll("\\s*\\R\\s*", " ");
  }

  /** Why a class is absent, cannot start, or does not fit its caller. */
  private static String ofClass(LinkageError error) {
    String text = String.valueOf(error.getMessage()).replace('/', '.');
    if (error instanceof NoClassDefFoundError && !text.contains(" ")) {
      if (text.matches("weka\\..*(\\.timeseries\\.(?!ssa|SSA)|TSLagMaker).*")) {
        return "This needs the package timeseriesForecasting; install it with Weka's package manager.";
      }
      return text.matches("(no\\.uib|com\\.github\\.fommil|org\\.netlib)\\..*")
          ? "Weka cannot load "
              + text
              + " of its matrix library; start Java with --add-opens=java.base/java.lang=ALL-UNNAMED."
          : "The class "
              + text
              + " is missing; add its jar to the class path, or install its package again.";
    }
    if (error instanceof IncompatibleClassChangeError) {
      return "A library on the class path has another version than the one needed ("
          + error
          + "); remove it, or put it last.";
    }
    return "Java cannot load a class ("
        + Objects.requireNonNullElse(error.getCause(), error)
        + ").";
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
