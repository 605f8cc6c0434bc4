package weka.filters.unsupervised.attribute;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.core.Vectors;
import ssa.data.Gaps;
import ssa.data.Notes;
import ssa.data.Series;
import ssa.data.Timeline;
import ssa.decompose.Basis;
import ssa.decompose.Components;
import ssa.decompose.Decomposition;
import ssa.refine.Projector;
import ssa.refine.Refinement;
import ssa.select.Part;
import ssa.select.Parts;
import ssa.select.Settings;

/**
 * What {@link SSAComponents} keeps of its first batch: the basis, the groups, and the batch's end.
 *
 * @param refined takes the place of the basis after {@code -refine}
 * @param signal the first batch's refined signal until that batch is split, since Cadzow's limit is
 *     no projection of the batch
 */
@NullMarked
@SuppressWarnings("ArrayRecordComponent")
record BatchSplitter(
    List<Double> periods,
    double[] tail,
    Optional<Basis> basis,
    List<String> parts,
    List<Components> groups,
    Optional<Projector> refined,
    double[] signal) {
  private static final int FORMAT = 2;

  static BatchSplitter of(
      Series series,
      Settings settings,
      List<Components> groups,
      Refinement refinement,
      Consumer<String> warn) {
    Parts split = Parts.of(series, settings, groups, List.of(), refinement, 0);
    Decomposition decomposition = split.decomposition();
    Notes.texts(split.warnings()).forEach(warn);
    Optional<Components> refined = split.signal().filter(all -> decomposition.isRefined());
    double[] values = split.series().values();
    return new BatchSplitter(
        settings.periods(split.series()).lengths(),
        Arrays.copyOfRange(values, values.length - decomposition.window(), values.length),
        refined.isPresent() ? Optional.empty() : Optional.of(decomposition.basis()),
        split.parts().stream().map(Part::name).toList(),
        split.parts().stream().map(Part::components).toList(),
        refined.map(all -> Projector.of(decomposition, all.last())),
        refined
            .filter(all -> refinement == Refinement.CADZOW)
            .map(decomposition::reconstruct)
            .orElse(new double[0]));
  }

  /** Filling needs no basis. */
  static BatchSplitter filling(Series series, Settings settings) {
    return new BatchSplitter(
        settings.periods(Gaps.fill(series)).lengths(),
        new double[0],
        Optional.empty(),
        List.of(),
        List.of(),
        Optional.empty(),
        new double[0]);
  }

  static BatchSplitter fromBytes(byte[] bytes) {
    ValueReader in = new ValueReader(bytes);
    int version = in.version(FORMAT);
    return new BatchSplitter(
        in.list(in::number),
        in.numbers(),
        in.flag() ? Optional.of(Basis.read(in)) : Optional.empty(),
        in.list(in::text),
        in.list(() -> Components.parse(in.text())),
        version > 1 && in.flag() ? Optional.of(Projector.read(in)) : Optional.empty(),
        new double[0]);
  }

  byte[] toBytes() {
    ValueWriter out = new ValueWriter().integer(FORMAT);
    out.list(periods, out::number).numbers(tail).flag(basis.isPresent());
    basis.ifPresent(vectors -> vectors.write(out));
    out.list(parts, out::text)
        .list(groups, group -> out.text(group.toString()))
        .flag(refined.isPresent());
    refined.ifPresent(projector -> projector.write(out));
    return out.finish();
  }

  /** The splitter for what follows the given values. */
  BatchSplitter after(double[] filled) {
    double[] seen =
        DoubleStream.concat(DoubleStream.of(tail), DoubleStream.of(filled).filter(Double::isFinite))
            .toArray();
    return new BatchSplitter(
        periods,
        Arrays.copyOfRange(seen, seen.length - tail.length, seen.length),
        basis,
        parts,
        groups,
        refined,
        new double[0]);
  }

  /** The parts' names, and last the residual's. */
  List<String> names() {
    return Stream.concat(parts.stream(), Stream.of("residual")).toList();
  }

  /** The values with their gaps filled; those missing at either end stay missing. */
  double[] fill(double[] values) {
    Series series = Series.of("value", values, Timeline.rows(periods));
    double[] filled = values.clone();
    if (series.observedEnd() > 0) {
      double[] inner = Gaps.fill(series).values();
      System.arraycopy(inner, 0, filled, series.observedEnd() - inner.length, inner.length);
    }
    return filled;
  }

  /** Each part of filled values, and last the residual; all are missing where the values are. */
  List<double[]> split(double[] filled) {
    double[] inner = DoubleStream.of(filled).filter(Double::isFinite).toArray();
    int start = (int) DoubleStream.of(filled).takeWhile(Double::isNaN).count();
    double[] context =
        inner.length >= tail.length
            ? inner
            : DoubleStream.concat(DoubleStream.of(tail), DoubleStream.of(inner)).toArray();
    List<double[]> columns = new ArrayList<>();
    double[] residual = filled.clone();
    for (Components group : groups) {
      double[] column = Vectors.filled(filled.length, Double.NaN);
      System.arraycopy(
          refined.isPresent()
              ? refined.get().reconstruct(signal.length == context.length ? signal : context, group)
              : basis.orElseThrow().reconstruct(context, group),
          context.length - inner.length,
          column,
          start,
          inner.length);
      Vectors.add(residual, -1, column);
      columns.add(column);
    }
    columns.add(residual);
    return columns;
  }
}
