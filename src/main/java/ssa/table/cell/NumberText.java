package ssa.table.cell;

import java.text.Normalizer;
import java.util.regex.Pattern;
import ssa.core.Internal;

/** The spellings of a number: either decimal mark, grouped digits, signs, currency and percent. */
@Internal
public final class NumberText {
  private static final String CURRENCY =
      "(?:[A-Z]{0,2}\\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|INR|BRL|CAD|AUD|SEK|NOK|DKK|PLN|CZK|RUB|kr\\.?|z\u0142|K\u010d)";
  private static final Pattern UNITS = Pattern.compile("^'|\\h*(?:" + CURRENCY + "|%)\\h*");
  private static final Pattern INFINITE = Pattern.compile("(?i)[-+]?(?:inf|infinity|\u221e)");
  private static final Pattern POINT = spelling("\\.", ",");
  private static final Pattern COMMA = spelling(",", "\\.");
  private static final int LONGEST = 400;

  private NumberText() {}

  private static Pattern spelling(String mark, String group) {
    String whole =
        "(?:\\d+|[1-9]\\d{0,2}(?:["
            + group
            + "'\u2019\\h]\\d{3})+|[1-9]\\d?(?:"
            + group
            + "\\d\\d)+"
            + group
            + "\\d{3})";
    return Pattern.compile(
        "[-+]?(?:" + whole + "(?:" + mark + "\\d*)?|" + mark + "\\d+)(?:[eE][-+]?\\d+)?");
  }

  /** A text with the digits of any script as Latin ones, and without marks of direction. */
  static String latin(String text) {
    if (text.chars().allMatch(c -> c < 0x600)) {
      return text;
    }
    StringBuilder latin = new StringBuilder();
    text.codePoints()
        .filter(c -> Character.getType(c) != Character.FORMAT)
        .forEach(
            c -> latin.appendCodePoint(Character.isDigit(c) ? '0' + Character.digit(c, 10) : c));
    return latin.toString();
  }

  public static boolean isNumber(String cell) {
    return !Double.isNaN(parse(cell, '.')) || !Double.isNaN(parse(cell, ','));
  }

  /** The cell's value under a decimal mark; NaN if it is no number under that mark. */
  public static double parse(String cell, char mark) {
    if (isPlain(cell, mark)) {
      return plain(cell);
    }
    if (cell.length() > LONGEST) {
      return Double.NaN;
    }
    String bare =
        UNITS.matcher(Normalizer.normalize(latin(cell), Normalizer.Form.NFKC)).replaceAll("");
    bare = bare.replace('\u2212', '-').replace('\u2013', '-');
    // Arabic has a decimal mark and a separator of its own.
    bare = bare.replace('\u066b', mark).replace('\u066c', '\'');
    if (bare.length() > 2 && bare.startsWith("(") && bare.endsWith(")")) {
      bare = "-" + bare.substring(1, bare.length() - 1);
    } else if (bare.endsWith("-")) {
      bare = "-" + bare.substring(0, bare.length() - 1);
    }
    if (INFINITE.matcher(bare).matches()) {
      return Double.POSITIVE_INFINITY;
    }
    if (!(mark == '.' ? POINT : COMMA).matcher(bare).matches()) {
      return Double.NaN;
    }
    return Double.parseDouble(bare.replaceAll("[^-+\\deE" + mark + "]", "").replace(',', '.'));
  }

  /** Whether the cell is only a sign, digits and at most one decimal mark. */
  static boolean isPlain(String cell, char mark) {
    int digits = 0;
    int marks = 0;
    for (int i = cell.startsWith("-") ? 1 : 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c >= '0' && c <= '9') {
        digits++;
      } else if (c != mark || ++marks > 1) {
        return false;
      }
    }
    return digits > 0;
  }

  /** Up to 15 digits and their power of ten are exact, so that their ratio is rounded correctly. */
  private static double plain(String cell) {
    long digits = 0;
    double unit = 0;
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c >= '0' && c <= '9' && i < 15) {
        digits = 10 * digits + (c - '0');
        unit *= 10;
      } else if ((c == '.' || c == ',') && unit == 0) {
        unit = 1;
      } else {
        return Double.parseDouble(cell.replace(',', '.'));
      }
    }
    return unit == 0 ? (double) digits : digits / unit;
  }
}
