package weka.classifiers.timeseries.ssahistory;

import java.util.List;
import java.util.OptionalInt;
import ssa.core.Internal;
import weka.classifiers.timeseries.ssahistory.PrimedHistory.Move;

/**
 * Places a base learner's windows. Such a learner sees no dates, only the number that Weka's lag
 * maker makes of the time of the row to forecast.
 */
@Internal
public final class LagClock {
  /** What the numbers are. */
  public enum TimeKind {
    /** The artificial time index. */
    COUNT,
    /** Times that rise. */
    TIME,
    /** Times that may be week numbers. */
    WEEK
  }

  /** A skip list that the training data does not show may hide up to this many steps. */
  private static final int HIDDEN = 4;

  private final PrimedHistory history;
  private final CallOrder order;
  private final LagTimes times;
  private final TimeKind kind;
  private double last = Double.NaN;

  /** Takes the training rows' times, and what Weka adds to a time for one step. */
  public LagClock(PrimedHistory history, TimeKind kind, double[] times, double step) {
    this.history = history;
    this.order = new CallOrder(history);
    this.times = new LagTimes(times, step, kind == TimeKind.WEEK);
    this.kind = kind;
  }

  /** Places a window, given the time of the row to forecast, or NaN if there is none. */
  public void place(List<double[]> window, double time) {
    if (window.isEmpty()) {
      history.rewind();
    } else if (Double.isNaN(time)) {
      order.placeUncounted(window);
    } else if (kind == TimeKind.COUNT) {
      boolean counted = time == last + 1;
      order.placeCounted(
          window,
          counted ? OptionalInt.empty() : OptionalInt.of((int) Math.round(time - times.time(0))),
          counted);
    } else {
      history.place(window, claim(window.size(), time));
    }
    last = window.isEmpty() ? Double.NaN : time;
  }

  /** The likeliest origins are the last one and the next; then come those that the time names. */
  private Claim claim(int length, double time) {
    int origin = history.origin();
    int end = history.training().end();
    List<Integer> named = times.origins(time);
    boolean nextWeek =
        times.repeats(time) && isWalking(length) && (origin != end || history.move() == Move.STAY);
    Claim claim =
        new Claim()
            .expectIf(time == last && !nextWeek, origin)
            .expectIf(isStep(length, time, named), origin + 1)
            .expectIf(time == last, origin);
    boolean atStart = named.contains(length);
    boolean atEnd =
        named.contains(end)
            || (times.isNext(times.time(end - 1), time)
                && (named.isEmpty() || kind == TimeKind.WEEK));
    claim.expectIf(atEnd && atStart, end, length).expectIf(atEnd, end).expectIf(atStart, length);
    claim.expect(named);
    if (atEnd && named.stream().allMatch(at -> at == end)) {
      return claim.certainly(end);
    }
    if (named.size() == 1) {
      return claim.certainly(named.get(0));
    }
    return named.isEmpty() ? unnamed(claim, length, time) : claim;
  }

  /** Adds the origins of a time that no training row has, counted from the nearest known time. */
  private Claim unnamed(Claim claim, int length, double time) {
    int end = history.training().end();
    if (!times.isLater(times.time(end - 1), time)) {
      OptionalInt rows = times.rows(times.time(0), time);
      return rows.isPresent() ? claim.certainly(rows.getAsInt()) : claim.expect(length);
    }
    boolean afterSkip = times.elapsed(times.time(end - 1), time) <= times.longest() + HIDDEN;
    claim.expectIf(afterSkip && history.origin() <= end && order.distinct(length), end);
    boolean fromLast = !Double.isNaN(last) && (history.origin() >= end || !history.isLocated());
    int from = fromLast ? history.origin() : end - 1;
    times
        .rows(fromLast ? last : times.time(from), time)
        .ifPresent(rows -> claim.expect(from + rows).certainly(from + rows));
    return claim.expectIf(afterSkip, end);
  }

  private boolean isWalking(int length) {
    int origin = history.origin();
    return history.move() == Move.STEP
        || (history.move() == Move.STAY && origin == history.training().end())
        || (history.move() == Move.JUMP && origin == history.start() + length);
  }

  /** Whether the time lets the window be the one after the last. */
  private boolean isStep(int length, double time, List<Integer> named) {
    int origin = history.origin();
    int end = history.training().end();
    if (Double.isNaN(last) || !times.isLater(last, time)) {
      return false;
    }
    boolean namesAnother =
        !named.isEmpty() && origin < end && (origin < end - 1 || named.contains(length));
    return named.contains(origin + 1)
        || (!namesAnother
            && (times.isNext(last, time)
                || (isWalking(length) && times.rows(last, time).orElse(1) <= 1 + HIDDEN)));
  }
}
