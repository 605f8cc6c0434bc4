package ssa.evaluate;

import ssa.core.Limits;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.data.Series;

/**
 * The last origins of a series that still have a whole horizon after them. An origin counts the
 * positions known.
 */
public record Origins(int first, int count, int horizon) {
  private static final int LEAST_KNOWN = 3;

  /** The last {@code count} origins of a trimmed series. */
  public static Origins last(Series series, int count, int horizon) {
    Limits.checkHorizon(horizon);
    int most = series.size() - horizon - LEAST_KNOWN + 1;
    if (count < 1 || count > most) {
      throw SsaException.of(
          "%d values cannot give %s with horizon %d; %s.",
          series.size(),
          Text.count(count, "origin"),
          horizon,
          most < 1 ? "use a shorter -horizon" : "use -origins 1 to " + most);
    }
    if ((long) count * horizon > Limits.LENGTH) {
      throw SsaException.of(
          "Origins times horizon is above the limit of %d; lower one of them.", Limits.LENGTH);
    }
    return new Origins(series.size() - horizon - count + 1, count, horizon);
  }

  /** The origins in words, with the times of the last values known. */
  public String describe(Series series) {
    return Text.format(
        "%s from each of %s, %s to %s",
        Text.count(horizon, "step"),
        Text.count(count, "origin"),
        series.timeline().label(first - 1),
        series.timeline().label(first + count - 2));
  }
}
