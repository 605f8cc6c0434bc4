package ssa.core;

import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads and writes sets of positive whole numbers such as {@code 1-3,7}. */
@Internal
public final class Ranges {
  private static final Pattern PART = Pattern.compile("\\s*(\\d{1,9})\\s*(?:-\\s*(\\d{1,9})\\s*)?");
  private static final int MOST = 100_000;

  private Ranges() {}

  /** The numbers in ascending order, or none if the text is not such a list. */
  public static int[] parse(String text) {
    TreeSet<Integer> numbers = new TreeSet<>();
    for (String part : text.split(",", -1)) {
      Matcher range = PART.matcher(part);
      if (!range.matches()) {
        return new int[0];
      }
      int first = Integer.parseInt(range.group(1));
      int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
      if (first < 1 || last < first || last - first + numbers.size() > MOST) {
        return new int[0];
      }
      IntStream.rangeClosed(first, last).forEach(numbers::add);
    }
    return numbers.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Ascending numbers in the shortest form that {@link #parse} reads. */
  public static String format(int[] numbers) {
    StringJoiner text = new StringJoiner(",");
    int from = 0;
    for (int i = 0; i < numbers.length; i++) {
      if (i + 1 == numbers.length || numbers[i + 1] != numbers[i] + 1) {
        text.add(from == i ? "" + numbers[i] : numbers[from] + "-" + numbers[i]);
        from = i + 1;
      }
    }
    return text.toString();
  }
}
