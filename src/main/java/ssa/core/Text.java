package ssa.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Numbers and names as reports and options spell them, whatever the machine's locale. */
@Internal
public final class Text {
  private Text() {}

  /** {@link String#format} in the root locale. */
  @SuppressWarnings("AnnotateFormatMethod")
  public static String format(String format, Object... arguments) {
    return String.format(Locale.ROOT, format, arguments);
  }

  /** A number to four significant digits. */
  public static String number(double value) {
    return number(value, 4);
  }

  /** A number to the given significant digits, without trailing zeros. */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "n/a" : "inf";
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    boolean plain = value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e10);
    return plain ? rounded.toPlainString() : rounded.toString();
  }

  /** An amount as a planner reads it: from 1,000 on whole and in groups, else to three digits. */
  public static String amount(double value) {
    return Math.abs(value) >= 1000 && Math.abs(value) < 1e15
        ? format("%,.0f", value)
        : number(value, 3);
  }

  /** The same with as many more digits as show a hundredth of some distance, such as a band's. */
  public static String amount(double value, double distance) {
    double digits = Math.ceil(Math.log10(Math.abs(value) / distance)) + 2;
    int shown = distance > 0 && digits > 3 ? (int) Math.min(8, digits) : 3;
    return Math.abs(value) >= 1000 && Math.abs(value) >= Math.pow(10, shown - 1)
        ? amount(value)
        : number(value, shown);
  }

  /** A change to three significant digits, with its sign. */
  public static String signed(double change) {
    return (change < 0 ? "" : "+") + number(change, 3);
  }

  /** A share from 0 to 1 in percent. */
  public static String percent(double share) {
    return number(100 * share, 3) + "%";
  }

  /** A share in percent: to two decimals, and a small one to two digits. */
  public static String share(double share) {
    return share >= 1e-3
        ? format("%.2f%%", 100 * share)
        : share >= 1e-5 ? number(100 * share, 2) + "%" : "<0.001%";
  }

  /** A count with its noun, which takes an s unless the count is 1. */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** A constant's name as users type it: {@code LOG_LO} is {@code log-lo}. */
  public static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The constant that users type as {@code name}, if there is one. */
  public static <E extends Enum<E>> Optional<E> constant(Class<E> type, String name) {
    return Stream.of(type.getEnumConstants())
        .filter(constant -> name(constant).equalsIgnoreCase(name.strip()))
        .findFirst();
  }

  /** The items, each spelled by a function, between separators. */
  public static <T> String join(String separator, Collection<T> items, Function<T, String> spell) {
    return items.stream().map(spell).collect(Collectors.joining(separator));
  }

  /** The same for at most so many, with a count of the others. */
  @Internal
  public static <T> String first(
      int most, String separator, List<T> items, Function<T, String> spell) {
    return join(separator, items.subList(0, Math.min(most, items.size())), spell)
        + (items.size() > most ? " and " + (items.size() - most) + " more" : "");
  }

  /** Some words as a sentence lists them: a, b and c. */
  public static String list(List<String> words) {
    int last = words.size() - 1;
    return last < 1
        ? String.join("", words)
        : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
  }

  /** Some words with a capital first letter. */
  @Internal
  public static String capital(String words) {
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }
}
