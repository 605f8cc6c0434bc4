package bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import ssa.core.SsaException;
import ssa.core.Tuned;

/** Runs a benchmark under other values of the {@link Tuned} constants. */
final class Variations {
  /** A benchmark, given the words that are left. */
  interface Benchmark {
    void run(List<String> words) throws Exception;
  }

  private Variations() {}

  /** Runs it once for each combination of the values in words such as {@code TRIM=0.2,0.3}. */
  static void run(List<String> words, Benchmark benchmark) throws Exception {
    Optional<String> word = words.stream().filter(one -> one.matches("[A-Z_]+=.+")).findFirst();
    if (word.isEmpty()) {
      benchmark.run(new ArrayList<>(words));
      return;
    }
    String[] parts = word.get().split("=", 2);
    Tuned constant =
        Stream.of(Tuned.values())
            .filter(one -> one.name().equals(parts[0]))
            .findFirst()
            .orElseThrow(
                () ->
                    SsaException.of(
                        "No constant is called %s; use one of %s.",
                        parts[0], List.of(Tuned.values())));
    List<String> rest = new ArrayList<>(words);
    rest.remove(word.get());
    // The product has no way to change them.
    java.lang.reflect.Field value = Tuned.class.getDeclaredField("value");
    value.setAccessible(true);
    for (String number : parts[1].split(",")) {
      value.setDouble(constant, Double.parseDouble(number));
      System.out.println("\nWith " + constant + " = " + number);
      run(rest, benchmark);
    }
  }
}
