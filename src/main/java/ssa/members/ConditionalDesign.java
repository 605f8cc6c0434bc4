package ssa.members;

import java.util.Arrays;
import java.util.Optional;
import ssa.core.Cholesky;
import ssa.core.Internal;
import ssa.core.Stats;
import ssa.core.Vectors;
import ssa.decompose.Trajectory;
import ssa.prepare.Prepared;

/**
 * Fits a {@link Conditional} member. With C = XXᵀ split into past and future rows, the gains are
 * C_fp (C_pp + αI)⁻¹, which shrinks each component of the past by λ/(λ + α). α is ten times the
 * past's length times the one-step noise: the prior that the gains' squares add up to a tenth.
 *
 * @param embedding its window is the past and the steps together
 * @param centre how many of a vector's last known rows give its level; 0 for the series' mean
 * @param recent how many of the latest values give that mean
 */
@Internal
public record ConditionalDesign(Embedding embedding, int steps, int centre, int recent)
    implements Candidate {
  private static final double SHRINKAGE = 10;

  /** The share of the variance that keeps the noise's own regression well conditioned. */
  private static final double SLIGHT = 1e-4;

  /** The latest rows of a long past tell the noise as well as all do, for far less. */
  private static final int NOISE_PAST = 50;

  /** The noise keeps at least this share of the columns as its degrees of freedom. */
  private static final double LEAST_FREEDOM = 0.25;

  @Override
  public Optional<Member> fit(Origin origin) {
    int past = embedding.window() - steps;
    if (!origin.leaves(embedding.preparations(), embedding.window() + past)) {
      return Optional.empty();
    }
    Prepared known = origin.prepared(embedding.preparations());
    double[][] raw = origin.shared(embedding, double[][].class, () -> products(known));
    double[][] products = centre == 0 ? raw : centred(raw, past);
    int columns = Math.min(embedding.memory(), known.size()) - embedding.window() + 1;
    double variance = products[past][past];
    // Values without noise leave only rounding, which must not be divided by itself.
    double least = 1e-9 * (variance + raw[past][past]) + 1e-200;
    int near = Math.min(past, NOISE_PAST);
    double[][] corner = new double[near][];
    Arrays.setAll(
        corner, i -> Arrays.copyOfRange(products[past - near + i], past - near, past + 1));
    double explained = new Cholesky(corner, near, near + 1, least + SLIGHT * variance).explained();
    double noise =
        Math.max(0, variance - explained) / Math.max(LEAST_FREEDOM * columns, columns - near);
    double[][] gains =
        new Cholesky(products, past, products.length, least + SHRINKAGE * past * noise).gains();
    return Optional.of(new Conditional(embedding.preparations(), centre, recent, gains));
  }

  private double[][] products(Prepared known) {
    double[] x = known.last(embedding.memory());
    return new Trajectory(Vectors.toUnit(Vectors.plus(x, -Stats.mean(x))), embedding.window())
        .lagProducts();
  }

  /** The products once each column has lost its own level. */
  private double[][] centred(double[][] raw, int past) {
    double[] withLevel = new double[raw.length];
    for (int i = past - centre; i < past; i++) {
      Vectors.add(withLevel, 1.0 / centre, raw[i]);
    }
    double ofLevel = Stats.mean(Arrays.copyOfRange(withLevel, past - centre, past));
    double[][] products = new double[raw.length][];
    for (int i = 0; i < raw.length; i++) {
      products[i] = Vectors.plus(raw[i], ofLevel - withLevel[i]);
      Vectors.add(products[i], -1, withLevel);
    }
    return products;
  }
}
