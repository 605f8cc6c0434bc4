package ssa.evaluate;

import ssa.core.Internal;
import ssa.core.Limits;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.data.Series;

/**
 * The last origins of a series that still have a whole horizon after them. An origin counts the
 * positions known.
 *
 * @param every the number of steps from one origin to the next
 */
public record Origins(int first, int count, int horizon, int every) {
  private static final int LEAST_KNOWN = 3;

  /** Adjacent origins. */
  public Origins(int first, int count, int horizon) {
    this(first, count, horizon, 1);
  }

  /** The last {@code count} origins of a trimmed series. */
  public static Origins last(Series series, int count, int horizon) {
    return last(series, count, horizon, 1);
  }

  /** The last {@code count} origins of a trimmed series that lie {@code every} steps apart. */
  public static Origins last(Series series, int count, int horizon, int every) {
    Limits.checkHorizon(horizon);
    if (every < 1) {
      throw SsaException.of("Origins cannot be %d steps apart; use 1 or more.", every);
    }
    int most = Math.floorDiv(series.size() - horizon - LEAST_KNOWN, every) + 1;
    if (count < 1 || count > most) {
      throw SsaException.of(
          "%d values cannot give %s with horizon %d; %s.",
          series.size(),
          counted(count, every),
          horizon,
          most < 1 ? "use a shorter -horizon" : "use -origins 1 to " + most);
    }
    if ((long) count * horizon > Limits.LENGTH) {
      throw SsaException.of(
          "Origins times horizon is above the limit of %d; lower one of them.", Limits.LENGTH);
    }
    return new Origins(series.size() - horizon - (count - 1) * every, count, horizon, every);
  }

  /** The origin of an index counted from 0. */
  public int at(int index) {
    return first + index * every;
  }

  /** The number of neighbouring origins whose forecasts share a step. */
  @Internal
  public int overlap() {
    return (horizon - 1) / every + 1;
  }

  private static String counted(int count, int every) {
    return Text.count(count, "origin")
        + (every == 1 || count == 1 ? "" : " " + every + " steps apart");
  }

  /** The origins in words, with the times of the last values known. */
  public String describe(Series series) {
    return Text.format(
        "%s from each of %s, %s to %s",
        Text.count(horizon, "step"),
        counted(count, every),
        series.timeline().label(first - 1),
        series.timeline().label(at(count - 1) - 1));
  }
}
