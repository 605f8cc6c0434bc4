package ssa.batch;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.adjust.Mark;
import ssa.core.Note;
import ssa.core.Vectors;
import ssa.data.Notes;
import ssa.data.Series;
import ssa.forecast.Accuracy;
import ssa.forecast.Forecast;
import ssa.forecast.Leeway;
import ssa.forecast.Model;

/**
 * The plain values behind a {@link SeriesForecast}, which can travel between machines.
 *
 * @param history up to the origin
 * @param past its values without gaps, where totals or sums need them
 * @param parts those of the history and the steps, if they are asked for
 */
@SuppressWarnings("ArrayRecordComponent")
record Made(
    Series history,
    double[] past,
    Forecast forecast,
    Optional<Summed> summed,
    Optional<PartRows> parts,
    Said said,
    Behind behind) {
  /**
   * Sums over spans.
   *
   * @param edges as {@link ssa.data.Spans#edges} gives them
   * @param ahead without the values that were observed
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Summed(int[] edges, Forecast ahead) {}

  /**
   * The notes, and the report that holds them.
   *
   * @param ending the part of the report that further notes go before
   */
  record Said(List<Note> notes, String report, String ending) {}

  /**
   * What is known of the model.
   *
   * @param level that of its intervals
   * @param marks those on the history and the steps
   */
  record Behind(
      String kind,
      Accuracy accuracy,
      Leeway leeway,
      Optional<Model> model,
      double level,
      int members,
      List<Double> periods,
      List<Mark> marks) {
    /** Of a rival, or a total without a model. */
    static Behind none(String kind) {
      return new Behind(
          kind, Accuracy.UNKNOWN, Leeway.FREE, Optional.empty(), 0, 0, List.of(), List.of());
    }
  }

  Made with(Summed sums) {
    return new Made(history, past, forecast, Optional.of(sums), parts, said, behind);
  }

  Made with(PartRows others) {
    return new Made(history, past, forecast, summed, Optional.of(others), said, behind);
  }

  /** This forecast after other estimates of the history's gaps. */
  Made after(double[] others) {
    return new Made(history, others, forecast, summed, parts, said, behind);
  }

  Made noting(List<Note> more) {
    List<Note> all = Stream.concat(said.notes.stream(), more.stream()).toList();
    Said longer = new Said(all, said.report + Notes.lines(more), said.ending);
    return new Made(history, past, forecast, summed, parts, longer, behind);
  }

  /** This forecast with other values, which its sums and parts follow. */
  Made movedTo(double[] values) {
    Forecast steps = forecast.movedTo(values, behind.leeway);
    return new Made(
        history,
        past,
        steps,
        summed.map(
            own -> {
              double[] sums =
                  steps.sums(IntStream.of(own.edges).map(h -> Math.max(0, h)).toArray());
              sums[0] += before(own, history.observedEnd(), past.length);
              return new Summed(own.edges, own.ahead.movedTo(sums, behind.leeway.ofSums()));
            }),
        parts.map(own -> own.moved(Vectors.minus(values, forecast.values()))),
        said,
        behind);
  }

  /** The sum of the positions between two that lie in the first span. */
  private double before(Summed own, int from, int to) {
    int first = Math.min(to, Math.max(from, past.length + own.edges[0]));
    return Vectors.sum(Arrays.copyOfRange(past, first, to));
  }

  Optional<Sums> sums() {
    return summed.map(
        own -> {
          double[] values = own.ahead.values();
          values[0] += before(own, 0, history.observedEnd());
          List<String> times =
              IntStream.range(0, values.length)
                  .mapToObj(s -> history.timeline().label(history.size() + own.edges[s]))
                  .toList();
          return new Sums(times, own.ahead.movedTo(values, Leeway.FREE));
        });
  }
}
