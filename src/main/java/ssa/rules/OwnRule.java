package ssa.rules;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.core.Options;
import ssa.core.SsaException;
import ssa.decompose.Components;
import ssa.decompose.Decomposition;
import ssa.prepare.Periods;

/**
 * A user's {@link Rule} at work. Its class is looked for only when a choice is made.
 *
 * @param text the class's full name, and any options
 */
@Internal
public record OwnRule(String text) implements WindowMethod, GroupingMethod {
  /** Whether an option's value begins with the name of a class in a package. */
  public static boolean isNamed(String value) {
    return value
        .strip()
        .matches("(?s)([\\p{L}_$][\\w\\p{L}$]*\\.)+[\\p{L}_$][\\w\\p{L}$]*(\\s.*)?");
  }

  /** The text that names a rule as it is set up. */
  public static String nameOf(Rule rule) {
    return Options.join(
        Stream.concat(Stream.of(rule.getClass().getName()), Stream.of(rule.getOptions()))
            .filter(word -> !word.isEmpty())
            .toList());
  }

  /** A new instance with its options. No class of another kind is initialised. */
  public <T extends Rule> T create(Class<T> kind) {
    List<String> words = Options.split(text);
    String name = words.remove(0);
    Class<?> type;
    try {
      type = Class.forName(name, false, OwnRule.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new SsaException(
          "The rule "
              + name
              + " was not found; install its package, or put its class on the class path.",
          e);
    }
    if (!kind.isAssignableFrom(type)) {
      throw SsaException.of("%s is no such rule: it does not implement %s.", name, kind.getName());
    }
    return guarded(
        "cannot be set up",
        () -> {
          T rule = kind.cast(type.getConstructor().newInstance());
          rule.setOptions(words.toArray(String[]::new));
          return rule;
        });
  }

  @Override
  public int[] lengths(double[] values, double period) {
    WindowSelector rule = create(WindowSelector.class);
    int window = guarded("failed", () -> rule.window(values.clone(), period));
    if (window < 2 || window >= values.length) {
      throw SsaException.of(
          "The rule %s chose window %d for %d values; it must choose 2 to %d.",
          text, window, values.length, values.length - 1);
    }
    return new int[] {window};
  }

  @Override
  public Components choose(Decomposition decomposition, Periods periods, int horizon) {
    GroupingStrategy rule = create(GroupingStrategy.class);
    return guarded(
        "failed",
        () ->
            Objects.requireNonNull(
                rule.group(decomposition, periods.longest()), "it returned null"));
  }

  private <T> T guarded(String outcome, Callable<T> theirs) {
    try {
      return theirs.call();
    } catch (CancellationException e) {
      throw e;
    } catch (NoSuchMethodException | IllegalAccessException | InstantiationException e) {
      throw new SsaException(
          "The rule "
              + text
              + " needs to be a public class with a public constructor that takes nothing.",
          e);
    } catch (Exception | LinkageError e) {
      Throwable cause =
          e instanceof InvocationTargetException ? Objects.requireNonNullElse(e.getCause(), e) : e;
      String why =
          cause instanceof SsaException ? String.valueOf(cause.getMessage()) : cause.toString();
      throw new SsaException("The rule " + text + " " + outcome + " (" + why + ").", e);
    }
  }
}
