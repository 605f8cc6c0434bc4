package ssa.refine;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import ssa.core.Note;
import ssa.core.Vectors;
import ssa.decompose.Components;
import ssa.decompose.Decomposition;

/**
 * DerivSSA (Golyandina and Shlemov, 2015) in its normalised form with γ = ∞ (Golyandina,
 * Korobeynikov and Zhigljavsky, 2018, algorithm 2.11). The right vectors V are turned by the
 * eigenvectors W of ΦᵀΦ, where Φ holds their differences, so that Y = (UMW)(VW)ᵀ. A sine's
 * differences grow with its frequency, whatever its amplitude.
 */
final class Fossa {
  private Fossa() {}

  static Refined refine(Decomposition decomposition, Components group) {
    Nested nested = new Nested(decomposition, group);
    double[][] changes =
        Stream.of(nested.right()).map(Vectors::differences).toArray(double[][]::new);
    RealMatrix turn = new SingularValueDecomposition(Nested.products(changes, changes)).getV();
    return new Refined(
        decomposition.with(group.numbers(), nested.split(nested.core().multiply(turn))),
        List.of(Note.Kind.MODEL.note("Refined by fossa.")));
  }
}
