package ssa.forecast;

import java.util.Optional;
import java.util.stream.DoubleStream;
import ssa.core.Internal;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.data.Axis;
import ssa.data.Series;
import ssa.data.Timeline;

/**
 * The times of a dated training series, by which a model knows whether other data continue it.
 *
 * @param step as {@link Axis#stepOf} gives it; {@link Axis#LOOSE} also if it was not saved
 * @param cycle the shortest period of its calendar, such as 5 for weekdays; 0 for none
 * @param last the {@link Axis#time} of its last value
 */
@Internal
public record TrainingTimes(long step, double cycle, long last) {
  /** The steps of a sensor's clock differ by up to this share between two files. */
  private static final double JITTER = 0.1;

  /** Those of a series without gaps at its end, if it has dates. */
  public static Optional<TrainingTimes> of(Series series) {
    Timeline timeline = series.timeline();
    return timeline
        .dateTime(0)
        .map(
            any ->
                new TrainingTimes(
                    series.size() < Axis.FEW ? Axis.LOOSE : Axis.stepOf(series),
                    DoubleStream.of(timeline.periods()).findFirst().orElse(0),
                    Axis.time(timeline, series.size() - 1)));
  }

  static TrainingTimes read(ValueReader in) {
    return new TrainingTimes((long) in.number(), in.number(), (long) in.number());
  }

  void write(ValueWriter out) {
    out.number((double) step).number(cycle).number((double) last);
  }

  /** Refuses a history that keeps other steps. */
  void require(Series history) {
    TrainingTimes other = of(history).orElse(this);
    if (step == Axis.LOOSE || other.step == Axis.LOOSE) {
      return;
    }
    if (Math.abs(other.step - step) > JITTER * Math.max(0, step)) {
      throw SsaException.of(
          "The model was fitted to steps of %s, and the data have steps of %s; fit it again, or bring them to its step with -step and -aggregate.",
          words(step), words(other.step));
    }
    if (cycle * other.cycle > 0 && Math.abs(other.cycle / cycle - 1) > JITTER / 4) {
      throw SsaException.of(
          "The model was fitted to a calendar that repeats after %s steps, and that of the data repeats after %s; fit it again, or give a longer history with the same closed times.",
          Text.number(cycle), Text.number(other.cycle));
    }
  }

  static String words(long step) {
    return Axis.name(step).replaceFirst("^(?=\\D)", "a ").replace("a hour", "an hour");
  }
}
