package ssa.select;

import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.decompose.Components;
import ssa.decompose.Decomposition;
import ssa.decompose.Periodogram;

/**
 * The components, among the first 50, whose elementary series has at least a threshold share of its
 * periodogram in given bands. By default these are the frequencies below 0.04 and below half the
 * season's, and narrow bands around each period's first twelve harmonics.
 */
final class PgramGrouping implements GroupingMethod {
  private static final Pattern BAND =
      Pattern.compile("\\s*(\\d*\\.?\\d+)\\s*-\\s*(\\d*\\.?\\d+)\\s*");
  private static final int HARMONICS = 12;

  @Override
  public int components(int window) {
    return WcorGrouping.COMPONENTS;
  }

  @Override
  public Components choose(Decomposition decomposition, Plan plan) {
    String given = plan.settings().get(ModelOption.BANDS);
    DoublePredicate bands =
        given.equals("auto") ? seasonal(decomposition, plan) : parseBands(given);
    double threshold = Double.parseDouble(plan.settings().get(ModelOption.THRESHOLD));
    int[] chosen =
        IntStream.rangeClosed(1, Math.min(WcorGrouping.COMPONENTS, decomposition.rank()))
            .filter(
                k ->
                    new Periodogram(decomposition.reconstruct(Components.of(k))).share(bands)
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

  /** Reads bands such as {@code 0-0.04,0.08-0.09}. Each lacks its upper end, unless that is ½. */
  static DoublePredicate parseBands(String text) {
    DoublePredicate bands = frequency -> false;
    for (String part : text.split(",", -1)) {
      Matcher band = BAND.matcher(part);
      double low = band.matches() ? Double.parseDouble(band.group(1)) : 1;
      double high = band.matches() ? Double.parseDouble(band.group(2)) : 0;
      if (low >= high || high > 0.5) {
        throw SsaException.of(
            "-bands cannot be '%s'; use auto, or frequencies from 0 to 0.5 such as 0-0.04,0.08-0.09.",
            text);
      }
      bands = bands.or(f -> f >= low && (f < high || high == 0.5));
    }
    return bands;
  }

  private static DoublePredicate seasonal(Decomposition decomposition, Plan plan) {
    double resolution = 1.5 / decomposition.values().length;
    double low = Math.min(0.04, 0.5 / plan.periods().longest());
    DoublePredicate bands = f -> f < Math.max(low, resolution);
    for (double period : plan.periods().lengths()) {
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
