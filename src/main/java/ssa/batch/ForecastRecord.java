package ssa.batch;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.adjust.Mark;
import ssa.core.Note;
import ssa.core.Vectors;
import ssa.data.Series;
import ssa.data.Spans;
import ssa.forecast.Accuracy;
import ssa.forecast.Bounds;
import ssa.forecast.Constraints;
import ssa.forecast.Forecast;
import ssa.forecast.Model;

/**
 * The plain values behind a {@link SeriesForecast}, which can travel between machines.
 *
 * @param history up to the origin
 * @param past its values without gaps, where totals or sums need them
 * @param parts those of the history and the steps, if they are asked for
 */
@SuppressWarnings("ArrayRecordComponent")
record ForecastRecord(
    Series history,
    double[] past,
    Forecast forecast,
    Optional<Summed> summed,
    Optional<PartRows> parts,
    ReportText reportText,
    ModelFacts modelFacts) {
  /**
   * Sums over spans.
   *
   * @param edges as {@link ssa.data.Spans#edges} gives them
   * @param ahead without the values that were observed
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Summed(Spans spans, int[] edges, Forecast ahead) {}

  /**
   * What the report is made of.
   *
   * @param savedTitle that of a saved model's own report, which follows; else empty
   * @param saved the notes of that report
   */
  record ReportText(String title, List<Note> notes, String savedTitle, List<Note> saved) {
    ReportText(String title, List<Note> notes) {
      this(title, notes, "", List.of());
    }
  }

  /**
   * What is known of the model.
   *
   * @param level that of its intervals
   * @param marks those on the history and the steps
   * @param closed the positions of the history that have no row, and are taken as 0
   * @param sinceSaved how a saved model's forecast did on the values that have come since
   */
  record ModelFacts(
      String kind,
      Accuracy accuracy,
      Constraints constraints,
      Optional<Model> model,
      double level,
      int members,
      List<Double> periods,
      List<Mark> marks,
      BitSet closed,
      Optional<PlanVsActual> sinceSaved) {
    /** Of a rival, or a total without a model. */
    static ModelFacts none(String kind) {
      return new ModelFacts(
          kind,
          Accuracy.UNKNOWN,
          Constraints.FREE,
          Optional.empty(),
          0,
          0,
          List.of(),
          List.of(),
          new BitSet(),
          Optional.empty());
    }
  }

  ForecastRecord with(Summed sums) {
    return new ForecastRecord(
        history, past, forecast, Optional.of(sums), parts, reportText, modelFacts);
  }

  ForecastRecord with(PartRows others) {
    return new ForecastRecord(
        history, past, forecast, summed, Optional.of(others), reportText, modelFacts);
  }

  /** This forecast after other estimates of the history's gaps. */
  ForecastRecord after(double[] others) {
    return new ForecastRecord(history, others, forecast, summed, parts, reportText, modelFacts);
  }

  /** This forecast within further limits, once it is {@linkplain #movedTo moved}. */
  ForecastRecord within(Bounds limits) {
    ModelFacts facts =
        new ModelFacts(
            modelFacts.kind,
            modelFacts.accuracy,
            modelFacts.constraints.within(limits),
            modelFacts.model,
            modelFacts.level,
            modelFacts.members,
            modelFacts.periods,
            modelFacts.marks,
            modelFacts.closed,
            modelFacts.sinceSaved);
    return new ForecastRecord(history, past, forecast, summed, parts, reportText, facts);
  }

  ForecastRecord noting(List<Note> more) {
    List<Note> all = Stream.concat(reportText.notes.stream(), more.stream()).toList();
    ReportText longer =
        new ReportText(reportText.title, all, reportText.savedTitle, reportText.saved);
    return new ForecastRecord(history, past, forecast, summed, parts, longer, modelFacts);
  }

  /** This forecast with other values, which its sums and parts follow. */
  ForecastRecord movedTo(double[] values) {
    Forecast steps = forecast.movedTo(values, modelFacts.constraints);
    return new ForecastRecord(
        history,
        past,
        steps,
        summed.map(
            own -> {
              double[] sums =
                  steps.sums(IntStream.of(own.edges).map(h -> Math.max(0, h)).toArray());
              sums[0] += before(own, history.observedEnd(), past.length);
              int observed = history.observedEnd() - past.length;
              IntUnaryOperator ahead = s -> own.edges[s + 1] - Math.max(own.edges[s], observed);
              return new Summed(
                  own.spans, own.edges, own.ahead.movedTo(sums, modelFacts.constraints, ahead));
            }),
        parts.map(own -> own.moved(Vectors.minus(values, forecast.values()))),
        reportText,
        modelFacts);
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
          return new Sums(times, own.ahead.movedTo(values, Constraints.FREE));
        });
  }
}
