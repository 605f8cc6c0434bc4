package ssa.select;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import ssa.core.Ranges;
import ssa.core.SsaException;
import ssa.decompose.Decomposition;
import ssa.rules.MdlWindow;
import ssa.rules.OwnRule;
import ssa.rules.PlainWindows;
import ssa.rules.WindowMethod;

/** A way to choose the window length. What a named rule finds is clamped to 2 … N/2. */
public final class WindowRule {
  /** Leaves the window to the search. */
  public static final WindowRule AUTO = length();

  /** The first lag at which the autocorrelation changes sign. */
  public static final WindowRule ACF = new WindowRule("acf", PlainWindows::acf);

  /** The first lag at which the autocorrelation falls into the band of white noise. */
  public static final WindowRule ACF_BAND = new WindowRule("acf-band", PlainWindows::acfBand);

  /** (ln N)^1.5. */
  public static final WindowRule LOG_LO = new WindowRule("log-lo", PlainWindows.LOG_LOW);

  /** (ln N)^2.5. */
  public static final WindowRule LOG_HI = new WindowRule("log-hi", PlainWindows.LOG_HIGH);

  /** N/2. */
  public static final WindowRule HALF = new WindowRule("half", PlainWindows.HALF);

  /** The largest multiple of the period below N/2. */
  public static final WindowRule PERIOD_MULTIPLE =
      new WindowRule("period-multiple", PlainWindows::periodMultiple);

  /** The window whose recurrence describes the series most briefly. */
  public static final WindowRule MDL = new WindowRule("mdl", new MdlWindow());

  private static final List<WindowRule> NAMED =
      List.of(AUTO, ACF, ACF_BAND, LOG_LO, LOG_HI, HALF, PERIOD_MULTIPLE, MDL);

  private final String name;
  private final WindowMethod method;

  private WindowRule(String name, WindowMethod method) {
    this.method = method;
    this.name = name;
  }

  /** One length, or several to search. */
  public static WindowRule length(int... lengths) {
    int[] sorted = IntStream.of(lengths).sorted().distinct().toArray();
    if (sorted.length > 0 && sorted[0] < 2) {
      throw SsaException.of("Window %d is too short; use 2 or more.", sorted[0]);
    }
    return new WindowRule(
        sorted.length == 0 ? "auto" : Ranges.format(sorted),
        (values, period) -> {
          IntStream.of(sorted).forEach(length -> Decomposition.checkWindow(length, values.length));
          return sorted.clone();
        });
  }

  /**
   * Reads a rule's name, a length, a list of lengths such as {@code 24,36} or {@code 20-30}, or the
   * class name of a {@link ssa.rules.WindowSelector}.
   */
  public static WindowRule parse(String text) {
    if (OwnRule.isNamed(text)) {
      return new WindowRule(text.strip(), new OwnRule(text.strip()));
    }
    int[] lengths = Ranges.parse(text);
    return lengths.length > 0
        ? length(lengths)
        : NAMED.stream()
            .filter(rule -> rule.name.equalsIgnoreCase(text.strip()))
            .findFirst()
            .orElseThrow(
                () ->
                    SsaException.of(
                        "-window cannot be '%s'; use a length of 2 or more, a list of lengths, a rule's full class name, or one of %s.",
                        text, String.join(", ", names())));
  }

  static List<String> names() {
    return NAMED.stream().map(WindowRule::toString).toList();
  }

  /**
   * The lengths for a series without gaps: one for a named rule, none for {@link #AUTO}.
   *
   * @param period the longest seasonal period, or 1
   */
  public int[] lengths(double[] values, double period) {
    return method.lengths(values, period);
  }

  WindowMethod method() {
    return method;
  }

  /** The form that {@link #parse} reads. */
  @Override
  public String toString() {
    return name;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WindowRule that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
