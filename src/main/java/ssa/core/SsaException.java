package ssa.core;

import java.util.Locale;

/** Bad input or an impossible request. The message is one line, fit to show to a user as it is. */
public class SsaException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Takes a message that names the cause and the remedy. */
  public SsaException(String message) {
    super(message);
  }

  /** Takes a message that names the cause and the remedy, and the failure behind it. */
  public SsaException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Builds the message as {@link String#format} does, whatever the machine's locale. */
  @SuppressWarnings("AnnotateFormatMethod")
  public static SsaException of(String format, Object... arguments) {
    return new SsaException(String.format(Locale.ROOT, format, arguments));
  }
}
