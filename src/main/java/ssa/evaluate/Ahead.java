package ssa.evaluate;

import java.util.Optional;
import java.util.stream.IntStream;
import ssa.batch.SeriesForecast;
import ssa.batch.Sums;
import ssa.core.Vectors;
import ssa.data.Axis;
import ssa.data.Series;
import ssa.data.Spans;
import ssa.data.Timeline;
import ssa.forecast.Forecast;

/**
 * The steps that are scored after an origin. The origin itself may know other times of the week:
 * its forecast is then matched to them by time, and is 0 at a time that it knows as closed.
 *
 * @param timeline its position 0 is the first of them
 */
record Ahead(Timeline timeline, int horizon, Optional<Spans> spans) {
  /** The label of the last time that is known. */
  String origin() {
    return timeline.label(-1);
  }

  /** The steps of its own that a series which ends at the origin needs to cover these. */
  int stepsFor(Series known) {
    return isShared(known) ? horizon : Math.max(horizon, at(known, horizon - 1) - at(known, -1));
  }

  /** The forecast of each of these steps, or of each of their sums. */
  Forecast scored(SeriesForecast made) {
    Series history = made.history();
    if (isShared(history)) {
      return made.sums().map(Sums::forecast).orElseGet(made::forecast);
    }
    if (spans.isEmpty()) {
      return made.forecast()
          .pick(IntStream.range(0, horizon).map(h -> place(history, h) - history.size()).toArray());
    }
    // The model's intervals are those of other spans, so these sums have none.
    double[] all = Vectors.joined(history.values(), made.forecast().values());
    int[] edges = spans.get().edges(timeline, 0, horizon);
    return Forecast.of(
        IntStream.range(1, edges.length)
            .mapToDouble(
                s ->
                    IntStream.range(edges[s - 1], edges[s])
                        .map(h -> place(history, h))
                        .filter(t -> t >= 0 && !Double.isNaN(all[t]))
                        .mapToDouble(t -> all[t])
                        .sum())
            .toArray());
  }

  private boolean isShared(Series known) {
    return Axis.sameWeek(known.timeline(), timeline)
        || !Axis.sameClockStep(known.timeline(), timeline);
  }

  /** A series' position at the time of one of these steps; -1 if it has none. */
  private int place(Series known, int step) {
    int position = at(known, step);
    return Axis.positionOf(timeline, known.timeline(), position) == step ? position : -1;
  }

  private int at(Series known, int step) {
    return Axis.positionOf(known.timeline(), timeline, step);
  }
}
