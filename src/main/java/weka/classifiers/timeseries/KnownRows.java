package weka.classifiers.timeseries;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.NullMarked;
import ssa.core.Vectors;

/**
 * The history behind a forecast. Weka primes a forecaster with only the last few rows, and SSA
 * needs up to thousands, so those rows are placed in the training data or after the rows seen
 * since. A placing counts only if the values match, and the history never reaches past the priming
 * rows.
 */
@NullMarked
final class KnownRows {
  private final List<double[]> training;

  /** The history is this many training rows, followed by the extension. */
  private int base;

  private final List<double[]> extension = new ArrayList<>();

  /** Starts at the end of the training rows. NaN matches any value. */
  KnownRows(List<double[]> training) {
    this.training = training;
    this.base = training.size();
  }

  int size() {
    return base + extension.size();
  }

  /** Whether the history is the training data's first {@link #size} rows. */
  boolean isTraining() {
    return extension.isEmpty();
  }

  double[] row(int index) {
    return index < base || isTraining() ? training.get(index) : extension.get(index - base);
  }

  double[] column(int column) {
    return IntStream.range(0, size()).mapToDouble(index -> row(index)[column]).toArray();
  }

  /**
   * Places the window so that it ends after {@code origin} rows, counted from the training's first.
   */
  boolean anchor(List<double[]> window, int origin) {
    if (!matches(window, origin, training::get, training.size())) {
      return false;
    }
    base = Math.min(origin, training.size());
    extension.clear();
    extension.addAll(window.subList(window.size() - (origin - base), window.size()));
    return true;
  }

  /** Places the window so that it ends {@code steps} rows after the history so far. */
  boolean slide(List<double[]> window, int steps) {
    if (steps < 0 || !matches(window, size() + steps, this::row, size())) {
      return false;
    }
    for (double[] row : window.subList(window.size() - steps, window.size())) {
      if (isTraining() && base < training.size() && same(row, training.get(base))) {
        base++;
      } else {
        extension.add(row);
      }
    }
    return true;
  }

  /**
   * Places the window where its values alone put it, if at least {@code distinct} of them match at
   * one place only.
   */
  boolean search(List<double[]> window, int distinct) {
    int[] places =
        IntStream.range(window.size(), training.size() + window.size())
            .filter(origin -> matches(window, origin, training::get, training.size()))
            .filter(
                origin ->
                    variety(window, window.size() - Math.max(0, origin - training.size()))
                        >= (origin > training.size() ? 3 : distinct))
            .limit(2)
            .toArray();
    return places.length == 1 && anchor(window, places[0]);
  }

  /** Places the window after the training rows and a number of missing rows. */
  void bridge(List<double[]> window, int gap) {
    base = training.size();
    extension.clear();
    extension.addAll(Collections.nCopies(gap, Vectors.filled(training.get(0).length, Double.NaN)));
    extension.addAll(window);
  }

  /** Makes the window the whole history. */
  void restart(List<double[]> window) {
    bridge(window, 0);
    base = 0;
  }

  private static long variety(List<double[]> window, int rows) {
    return window.stream()
        .limit(rows)
        .mapToDouble(row -> row[row.length - 1])
        .filter(Double::isFinite)
        .distinct()
        .count();
  }

  private static boolean matches(
      List<double[]> window, int origin, IntFunction<double[]> rows, int known) {
    int from = origin - window.size();
    if (from < 0 || from > known) {
      return false;
    }
    for (int index = from; index < Math.min(origin, known); index++) {
      if (!same(window.get(index - from), rows.apply(index))) {
        return false;
      }
    }
    return true;
  }

  /** Equal but for the rounding of a logarithm and its inverse. */
  private static boolean same(double[] a, double[] b) {
    for (int c = 0; c < a.length; c++) {
      if (Math.abs(a[c] - b[c]) > 1e-13 * Math.abs(a[c])) {
        return false;
      }
    }
    return true;
  }
}
