package ssa.adjust;

import java.time.ZoneOffset;
import java.util.Optional;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.data.Series;

/**
 * A position in a series, by which a repair finds its place in a later history.
 *
 * @param time in seconds since 1970; NaN without dates
 */
record Moment(int position, double time) {
  static Moment of(Series series, int position) {
    return new Moment(
        position,
        series
            .timeline()
            .dateTime(position)
            .map(at -> (double) at.toEpochSecond(ZoneOffset.UTC))
            .orElse(Double.NaN));
  }

  static Moment read(ValueReader in) {
    return new Moment(in.integer(), in.number());
  }

  ValueWriter write(ValueWriter out) {
    return out.integer(position).number(time);
  }

  /** Whether a history is matched by time, and not by position. */
  boolean isDatedIn(Series history) {
    return !Double.isNaN(time) && history.timeline().dateTime(0).isPresent();
  }

  /** A history's first position at or after this moment, unless it begins later or ends before. */
  Optional<Moment> in(Series history) {
    int at = position;
    if (isDatedIn(history) && of(history, at).time != time) {
      at = -1;
      for (int step = Integer.highestOneBit(history.size()); step > 0; step /= 2) {
        at += at + step < history.size() && of(history, at + step).time < time ? step : 0;
      }
      at = at < 0 && of(history, 0).time > time ? history.size() : at + 1;
    }
    return at < history.size() ? Optional.of(new Moment(at, time)) : Optional.empty();
  }
}
