package ssa.decompose;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.core.SsaException;
import ssa.core.Stats;
import ssa.core.Vectors;
import ssa.core.Workers;

/**
 * The leading eigenpairs of a positive semi-definite operator, by Lanczos iteration with full
 * reorthogonalisation and thick restarts (Wu and Simon, 2000), which bound the memory.
 */
final class Lanczos {
  private static final double TOLERANCE = 1e-10;
  private static final double ROUNDING = 1e-15;
  private static final int MOST_RESTARTS = 500;
  private static final int PROBE_STEPS = 3;
  private static final int MOST_ROUNDS = 4;

  private final UnaryOperator<double[]> operator;
  private final int dimension;
  private final double[][] locked;
  private final double[][] basis;
  private final double[][] projected;
  private final SplittableRandom random;
  private int size;
  private double[] next;
  private double coupling;
  private double largest;

  /** Whether the iteration ran out of new directions, as it does on a series without noise. */
  private boolean exhausted;

  private Lanczos(UnaryOperator<double[]> operator, int dimension, double[][] locked, int room) {
    this.operator = operator;
    this.dimension = dimension;
    this.locked = locked;
    this.basis = new double[Math.min(room, dimension - locked.length)][];
    this.projected = new double[basis.length][basis.length];
    this.random = new SplittableRandom(locked.length);
    this.next = new double[0];
  }

  /** The {@code count} leading pairs among the vectors orthogonal to the locked ones. */
  static Eigenpairs leading(
      UnaryOperator<double[]> operator, int dimension, double[][] locked, int count) {
    int room = count + Math.max(24, Math.min(count, 100));
    Lanczos first = new Lanczos(operator, dimension, locked, room);
    Eigenpairs found = first.solve(count);
    // Noise separates all eigenvalues, and the iteration then does not stop before it has too.
    if (!first.exhausted && Stream.of(found.vectors()).noneMatch(Lanczos::isCleanSine)) {
      return found;
    }
    // In theory each round finds one more; where all that is left is rounding, it might never end.
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double[][] known =
          Stream.concat(Stream.of(locked), Stream.of(found.vectors())).toArray(double[][]::new);
      if (known.length == dimension
          || !new Lanczos(operator, dimension, known, PROBE_STEPS).findsTwin(found)) {
        return found;
      }
      int more = Math.min(count, dimension - known.length);
      found = found.merge(new Lanczos(operator, dimension, known, room).solve(more), count);
    }
    return found;
  }

  /** Whether v[t − 1] + v[t + 1] is one multiple of v[t] throughout. */
  private static boolean isCleanSine(double[] v) {
    int inner = v.length - 2;
    double factor =
        (Vectors.dot(v, 0, v, 1, inner) + Vectors.dot(v, 2, v, 1, inner))
            / Vectors.dot(v, 1, v, 1, inner);
    double allowed = 1e-10 * Stats.maxAbs(v);
    return IntStream.range(0, inner)
        .allMatch(t -> Math.abs(v[t] + v[t + 2] - factor * v[t + 1]) < allowed);
  }

  /**
   * Whether an eigenvalue was missed. Lanczos sees one vector of a repeated eigenvalue, and a clean
   * sine has two; the other is close to a shift of the first, so a few steps from there show it.
   */
  private boolean findsTwin(Eigenpairs found) {
    double[] start = new double[dimension];
    for (double[] vector : found.vectors()) {
      double[] shifted = new double[dimension];
      System.arraycopy(vector, 1, shifted, 0, dimension - 1);
      shifted[dimension - 1] = vector[0];
      orthogonalise(shifted);
      Vectors.normalise(shifted);
      Vectors.add(start, 1, shifted);
    }
    orthogonalise(start);
    next = Vectors.normalise(start) > 0.1 ? start : randomDirection();
    while (size < basis.length) {
      step();
    }
    double[] values = found.values();
    double least = values[values.length - 1] * (1 + 1e-9) + 1e-13 * Math.abs(values[0]);
    return Dense.symmetric(projected, size, 1).values()[0] > Math.max(0, least);
  }

  private Eigenpairs solve(int count) {
    next = randomDirection();
    int restarts = 0;
    while (restarts < MOST_RESTARTS) {
      // A check costs size³, a step about dimension × size: long vectors are checked every step.
      int stride = 1 + (int) (20L * basis.length * basis.length / dimension);
      int goal = Math.min(basis.length, Math.max(count + 1, size + stride));
      while (size < goal) {
        step();
      }
      Eigenpairs ritz = Dense.symmetric(projected, size, size);
      if (size + locked.length == dimension || converged(ritz, count)) {
        return new Eigenpairs(Arrays.copyOf(ritz.values(), count), ritzVectors(ritz, count));
      }
      if (size == basis.length) {
        restart(ritz, count + (size - count) / 3);
        restarts++;
      }
    }
    throw new SsaException("The decomposition did not converge; try another window or rank.");
  }

  private void step() {
    Workers.checkInterrupt();
    int j = size++;
    basis[j] = next;
    double[] image = operator.apply(next);
    // The three-term recurrence removes the large parts; one full pass removes the rest.
    double before = j > 0 ? remove(image, basis[j - 1]) : 0;
    double diagonal = remove(image, basis[j]);
    double[] overlaps = orthogonalise(image);
    overlaps[j] += diagonal;
    if (j > 0) {
      overlaps[j - 1] += before;
    }
    for (int i = 0; i <= j; i++) {
      projected[i][j] = overlaps[i];
      projected[j][i] = overlaps[i];
    }
    largest = Math.max(largest, Math.abs(diagonal));
    coupling = Vectors.normalise(image);
    exhausted |= coupling < 1e-7 * largest;
    if (size + locked.length < dimension) {
      next = coupling > ROUNDING * largest ? image : randomDirection();
    }
  }

  private boolean converged(Eigenpairs ritz, int count) {
    for (int k = 0; k < count; k++) {
      double residual = Math.abs(coupling * ritz.vectors()[k][size - 1]);
      if (residual > TOLERANCE * Math.abs(ritz.values()[k]) + 10 * ROUNDING * largest) {
        return false;
      }
    }
    return true;
  }

  private void restart(Eigenpairs ritz, int keep) {
    double[][] kept = ritzVectors(ritz, keep);
    Arrays.fill(basis, next);
    System.arraycopy(kept, 0, basis, 0, keep);
    for (int i = 0; i < keep; i++) {
      Arrays.fill(projected[i], 0);
      projected[i][i] = ritz.values()[i];
    }
    size = keep;
  }

  private double[][] ritzVectors(Eigenpairs ritz, int count) {
    double[][] vectors = new double[count][];
    Arrays.setAll(vectors, k -> Vectors.combine(ritz.vectors()[k], basis, dimension));
    return vectors;
  }

  /**
   * Removes the known directions, twice if much cancels, and returns the overlaps with the basis.
   */
  private double[] orthogonalise(double[] vector) {
    double[] overlaps = new double[size];
    for (int pass = 0; pass < 3; pass++) {
      double before = Vectors.dot(vector, vector);
      for (double[] direction : locked) {
        remove(vector, direction);
      }
      for (int i = 0; i < size; i++) {
        overlaps[i] += remove(vector, basis[i]);
      }
      if (Vectors.dot(vector, vector) >= 0.25 * before) {
        break;
      }
    }
    return overlaps;
  }

  private static double remove(double[] vector, double[] direction) {
    double overlap = Vectors.dot(direction, vector);
    Vectors.add(vector, -overlap, direction);
    return overlap;
  }

  private double[] randomDirection() {
    double[] vector = new double[dimension];
    Arrays.setAll(vector, i -> random.nextDouble() - 0.5);
    orthogonalise(vector);
    Vectors.normalise(vector);
    return vector;
  }
}
