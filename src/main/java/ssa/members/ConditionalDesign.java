package ssa.members;

import java.util.Optional;
import ssa.core.Cholesky;
import ssa.core.Internal;
import ssa.core.Scratch;
import ssa.core.Stats;
import ssa.core.Tuned;
import ssa.core.Vectors;
import ssa.decompose.Trajectory;
import ssa.prepare.Prepared;

/**
 * Fits a {@link Conditional} member. With C = XXᵀ split into past and future rows, the gains are
 * C_fp (C_pp + αI)⁻¹, which shrinks each component of the past by λ/(λ + α). α is ten times the
 * past's length times the one-step noise: the prior that the gains' squares add up to a tenth.
 *
 * @param embedding its window is the past and the steps together; all designs of a fit have one
 *     memory
 * @param centre how many of a vector's last known rows give its level; 0 for the series' mean
 * @param recent how many of the latest values give that mean
 */
@Internal
public record ConditionalDesign(Embedding embedding, int steps, int centre, int recent)
    implements Candidate {

  /** The share of the variance that keeps the noise's own regression well conditioned. */
  private static final double SLIGHT = 1e-4;

  /** The latest rows of a long past tell the noise as well as all do, for far less. */
  private static final int NOISE_PAST = 50;

  /** The noise keeps at least this share of the columns as its degrees of freedom. */
  private static final double LEAST_FREEDOM = 0.25;

  private static final Scratch PRODUCTS = new Scratch();
  private static final Scratch CORNER = new Scratch();

  @Override
  public Optional<Member> fit(Origin origin) {
    int window = embedding.window();
    int past = window - steps;
    if (!origin.leaves(embedding.preparations(), window + past)) {
      return Optional.empty();
    }
    Prepared known = origin.prepared(embedding.preparations());
    // Members of one preparation share its values, and those of one past their products too.
    double[] x = origin.shared(known, double[].class, () -> standardised(known));
    Trajectory trajectory = new Trajectory(x, window);
    double[] first = origin.shared(embedding, double[].class, trajectory::firstProducts);
    double[][] products = trajectory.lagProducts(first, PRODUCTS.rows(past + 1, window), past + 1);
    double raw = products[past][past];
    if (centre > 0) {
      centre(products, past);
    }
    int columns = x.length - window + 1;
    double variance = products[past][past];
    // Values without noise leave only rounding, which must not be divided by itself.
    double least = 1e-9 * (variance + raw) + 1e-200;
    int near = Math.min(past, NOISE_PAST);
    double[][] corner = CORNER.rows(near, near + 1);
    for (int i = 0; i < near; i++) {
      System.arraycopy(products[past - near + i], past - near, corner[i], 0, near + 1);
    }
    double explained = new Cholesky(corner, near, near + 1, least + SLIGHT * variance).explained();
    double noise =
        Math.max(0, variance - explained) / Math.max(LEAST_FREEDOM * columns, columns - near);
    double[][] gains =
        new Cholesky(products, past, window, least + Tuned.SHRINKAGE.get() * past * noise).gains();
    return Optional.of(new Conditional(embedding.preparations(), centre, recent, gains));
  }

  private double[] standardised(Prepared known) {
    double[] x = known.last(embedding.memory());
    return Vectors.toUnit(Vectors.shift(x, -Stats.mean(x)));
  }

  /** Changes the products' upper triangle to that of columns which have lost their own level. */
  private void centre(double[][] products, int past) {
    double[] withLevel = new double[embedding.window()];
    for (int i = past - centre; i < past; i++) {
      Vectors.add(withLevel, 1.0 / centre, products[i]);
    }
    double ofLevel = Vectors.sum(withLevel, past - centre, past) / centre;
    for (int i = 0; i <= past; i++) {
      double[] row = products[i];
      double offset = ofLevel - withLevel[i];
      for (int j = i; j < withLevel.length; j++) {
        row[j] = row[j] + offset - withLevel[j];
      }
    }
  }
}
