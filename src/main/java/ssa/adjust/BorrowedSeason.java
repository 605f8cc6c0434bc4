package ssa.adjust;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.core.Note;
import ssa.core.Robust;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.core.Vectors;
import ssa.data.Axis;
import ssa.data.Series;
import ssa.zeros.Zeros;

/**
 * A season that a young series takes from a total, as factors about 1.
 *
 * @param lender the total's name
 * @param factors those of one period from the anchor on
 * @param anchor the position of the first factor
 * @param time the anchor's on the timeline; NaN without dates
 */
@Internal
@SuppressWarnings("ArrayRecordComponent")
public record BorrowedSeason(
    String lender, double period, double[] factors, int anchor, double time) implements Adjustment {
  static final String TAG = "borrowed-season";

  /** A factor is the middle of this many of the latest periods. */
  private static final int PERIODS = 4;

  /** A season is lent if this share of its factors' variance is no noise. */
  private static final double LEAST_RELIABLE = 0.3;

  /** Under a smaller factor a value says nothing of the level. */
  private static final double NEARLY_CLOSED = 0.1;

  /**
   * The season after the end of a total, from its ratios to its moving mean; empty if it has none.
   *
   * @param values at least two periods
   * @param shorter the next shorter period, which is averaged out, or 1
   */
  public static Optional<BorrowedSeason> of(
      String lender, double[] values, double period, int shorter) {
    double[] trend = Stats.movingMean(values, (int) Math.round(period));
    double[] smooth = Stats.movingMean(values, shorter);
    double[] factors = new double[(int) Math.round(period)];
    double noise = 0;
    for (int h = 0; h < factors.length; h++) {
      int ahead = values.length + h;
      double[] ratios =
          IntStream.rangeClosed(1, PERIODS)
              .map(k -> (int) Math.round(ahead - k * period))
              .filter(t -> t >= 0 && t < values.length && trend[t] > 0)
              .mapToDouble(t -> Math.max(0, smooth[t] / trend[t]))
              .toArray();
      if (ratios.length == 0) {
        return Optional.empty();
      }
      noise += Math.pow(Stats.deviation(ratios), 2) / Math.max(1, ratios.length - 1);
      factors[h] = ratios.length > 2 ? Robust.median(ratios, 0, ratios.length) : Stats.mean(ratios);
    }
    double reliable = 1 - noise / factors.length / (Math.pow(Stats.deviation(factors), 2) + 1e-12);
    if (reliable < LEAST_RELIABLE || Stats.deviation(factors) < 1e-6) {
      return Optional.empty();
    }
    double mean = Stats.mean(factors);
    Arrays.setAll(factors, h -> factors[h] == 0 ? 0 : 1 + reliable * (factors[h] / mean - 1));
    return Optional.of(new BorrowedSeason(lender, period, factors, 0, Double.NaN));
  }

  /** This season for a series that ends some steps before the total. */
  public BorrowedSeason later(int steps) {
    return new BorrowedSeason(lender, period, factors, anchor + steps, time);
  }

  /**
   * Takes it out of a series, unless that contradicts it.
   *
   * @param length that of the whole series, from whose end the anchor is counted so far
   */
  Cleaning lendTo(Cleaning soFar, int length) {
    Series series = soFar.observed();
    int at = length + anchor;
    boolean dated = series.timeline().dateTime(0).isPresent();
    BorrowedSeason placed =
        new BorrowedSeason(
            lender,
            period,
            factors,
            at,
            dated ? (double) Axis.time(series.timeline(), at) : Double.NaN);
    double[] own = soFar.adjusted();
    int start = Math.max(soFar.start(), soFar.features().zeros().launch());
    double[] x = Arrays.copyOfRange(own, Math.min(own.length, start - soFar.start()), own.length);
    double[] shape = IntStream.range(0, x.length).mapToDouble(t -> placed.at(start + t)).toArray();
    if (x.length > 3
        && misfit(x, shape)
            > Math.max(2, 1 + 9.0 / (x.length - 2)) * misfit(x, Vectors.filled(x.length, 1))) {
      return soFar.with(
          List.of(),
          List.of(
              Note.Kind.SEASON.note(
                  "Season of %s: not taken from the total %s, as its own values contradict that one.",
                  Text.number(period, 5), lender)));
    }
    int peak = 0;
    for (int h = 0; h < factors.length; h++) {
      peak = factors[h] > factors[peak] ? h : peak;
    }
    Note note =
        Note.Kind.BORROWED.note(
            "New item: with only %s, it takes its season of %s from the total %s. The next peak is %s times the mean, at %s.",
            Text.count(x.length, "value"),
            Text.number(period, 5),
            lender,
            Text.number(factors[peak], 3),
            series.timeline().label(at + peak));
    return soFar.with(List.of(placed), List.of(note));
  }

  /** The sum of squares that a line times a shape leaves of some values, in their greatest. */
  private static double misfit(double[] values, double[] shape) {
    double[] rest = Vectors.toUnit(values.clone());
    double[] slope = IntStream.range(0, shape.length).mapToDouble(t -> t * shape[t]).toArray();
    for (double[] other : List.of(rest, slope)) {
      Vectors.add(other, -Vectors.dot(other, shape) / (Vectors.dot(shape, shape) + 1e-12), shape);
    }
    Vectors.add(rest, -Vectors.dot(rest, slope) / (Vectors.dot(slope, slope) + 1e-12), slope);
    // A hundredth of the level is no contradiction, however little noise there is.
    return Vectors.dot(rest, rest) + 1e-3 * rest.length;
  }

  private double at(int position) {
    double steps = position - anchor;
    return factors[(int) Math.round(steps - period * Math.floor(steps / period)) % factors.length];
  }

  @Override
  public Share share() {
    return Share.SEASON;
  }

  @Override
  public void remove(double[] values) {
    double mean = Stats.mean(values);
    Arrays.setAll(values, t -> at(t) < NEARLY_CLOSED ? mean : values[t] / at(t));
    Zeros.fill(values, t -> at(t) < NEARLY_CLOSED, 1);
  }

  @Override
  public void restore(double[] values, int position) {
    Arrays.setAll(values, h -> values[h] * at(position + h));
  }

  @Override
  public Optional<Adjustment> on(Replay replay) {
    Series history = replay.history();
    boolean dated = !Double.isNaN(time) && history.timeline().dateTime(0).isPresent();
    int at = dated ? Axis.position(history.timeline(), (long) time) : anchor;
    return Optional.of(new BorrowedSeason(lender, period, factors, at, time));
  }

  static BorrowedSeason read(ValueReader in) {
    BorrowedSeason read =
        new BorrowedSeason(in.text(), in.number(), in.numbers(), in.integer(), in.number());
    ValueReader.require(read.factors.length > 0 && read.period >= 1);
    return read;
  }

  @Override
  public void write(ValueWriter out) {
    out.text(TAG).text(lender).number(period).numbers(factors).integer(anchor).number(time);
  }
}
