package ssa.rules;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.decompose.Components;
import ssa.decompose.Decomposition;
import ssa.prepare.Periods;

/**
 * Complete-linkage clustering of the first min(L, 50) components on (1 − w)/2, w the signed
 * w-correlation, as Rssa's {@code grouping.auto.wcor}. The signal is the cluster of component 1.
 */
@Internal
public record WcorGrouping(int clusters) implements GroupingMethod {
  /** As many as Rssa computes by default. */
  public static final int COMPONENTS = 50;

  @Override
  public Components choose(Decomposition decomposition, Periods periods, int horizon) {
    return signal(decomposition);
  }

  Components signal(Decomposition decomposition) {
    int count = Math.min(COMPONENTS, decomposition.rank());
    if (count < Math.min(COMPONENTS, decomposition.size())) {
      // Nothing but rounding follows these components: there is no noise to cut off.
      return Components.prefix(count);
    }
    int[] found = clusters(decomposition.wCorrelation(count), clusters);
    return Components.of(IntStream.rangeClosed(1, count).filter(k -> found[k - 1] == 1).toArray());
  }

  /** Each component's cluster, numbered from 1 in order of first appearance. */
  public static int[] clusters(double[][] correlation, int wanted) {
    int n = correlation.length;
    double[][] least = Stream.of(correlation).map(double[]::clone).toArray(double[][]::new);
    int[] leader = IntStream.range(0, n).toArray();
    for (int left = n; left > wanted; left--) {
      int keep = -1;
      int drop = -1;
      for (int i = 0; i < n; i++) {
        for (int j = i + 1; j < n; j++) {
          if (leader[i] == i && leader[j] == j && (keep < 0 || least[i][j] > least[keep][drop])) {
            keep = i;
            drop = j;
          }
        }
      }
      for (int k = 0; k < n; k++) {
        leader[k] = leader[k] == drop ? keep : leader[k];
        least[keep][k] = Math.min(least[keep][k], least[drop][k]);
        least[k][keep] = least[keep][k];
      }
    }
    List<Integer> leaders = IntStream.of(leader).distinct().boxed().toList();
    return IntStream.of(leader).map(l -> leaders.indexOf(l) + 1).toArray();
  }
}
