package bench;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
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
    Tuned constant = constant(parts[0]);
    List<String> rest = new ArrayList<>(words);
    rest.remove(word.get());
    for (String number : parts[1].split(",")) {
      set(constant, Double.parseDouble(number));
      System.out.println("\nWith " + constant + " = " + number);
      run(rest, benchmark);
    }
  }

  /** Does some work under the values in words such as {@code TRIM=0.2}, and then restores them. */
  static void quietly(List<String> words, Runnable work) throws ReflectiveOperationException {
    Map<Tuned, Double> before = new EnumMap<>(Tuned.class);
    for (String word : words) {
      String[] parts = word.split("=", 2);
      Tuned constant = constant(parts[0]);
      before.putIfAbsent(constant, constant.get());
      set(constant, Double.parseDouble(parts[1]));
    }
    work.run();
    for (Map.Entry<Tuned, Double> one : before.entrySet()) {
      set(one.getKey(), one.getValue());
    }
  }

  private static Tuned constant(String name) {
    return Stream.of(Tuned.values())
        .filter(one -> one.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                SsaException.of(
                    "No constant is called %s; use one of %s.", name, List.of(Tuned.values())));
  }

  /** The product has no way to change them. */
  private static void set(Tuned constant, double number) throws ReflectiveOperationException {
    java.lang.reflect.Field value = Tuned.class.getDeclaredField("value");
    value.setAccessible(true);
    value.setDouble(constant, number);
  }
}
