package ssa.rules;

import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.decompose.Components;
import ssa.decompose.Decomposition;
import ssa.decompose.Periodogram;
import ssa.prepare.Periods;

/**
 * The components, among the first 50, whose elementary series has at least a threshold share of its
 * periodogram in given bands. By default these are the frequencies below 0.04 and below half the
 * season's, and narrow bands around each period's first twelve harmonics.
 *
 * @param bands the frequencies to keep, in cycles a step; empty for the default
 */
@Internal
public record PgramGrouping(Optional<DoublePredicate> bands, double threshold)
    implements GroupingMethod {
  /** Enough for every harmonic of the hours of a day. */
  private static final int HARMONICS = 12;

  @Override
  public Components choose(Decomposition decomposition, Periods periods, int horizon) {
    DoublePredicate kept = bands.orElseGet(() -> seasonal(decomposition, periods));
    int[] chosen =
        IntStream.rangeClosed(1, Math.min(WcorGrouping.COMPONENTS, decomposition.rank()))
            .filter(
                k ->
                    new Periodogram(decomposition.reconstruct(Components.of(k))).share(kept)
                        >= threshold)
            .toArray();
    if (chosen.length == 0) {
      throw SsaException.of(
          "-grouping pgram finds no component with %s of its periodogram in the bands; lower"
              + " -threshold, or change -bands, -period or the window.",
          Text.percent(threshold));
    }
    return Components.of(chosen);
  }

  private static DoublePredicate seasonal(Decomposition decomposition, Periods periods) {
    double resolution = 1.5 / decomposition.values().length;
    double low = Math.min(0.04, 0.5 / periods.longest());
    DoublePredicate bands = f -> f < Math.max(low, resolution);
    for (double period : periods.lengths()) {
      double width = Math.max(resolution, Math.min(0.5 / decomposition.window(), 0.1 / period));
      bands =
          bands.or(
              f -> {
                long harmonic = Math.round(f * period);
                return harmonic <= HARMONICS && Math.abs(f - harmonic / period) <= width;
              });
    }
    return bands;
  }
}
