package ssa.members;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import ssa.core.Internal;
import ssa.core.Robust;
import ssa.core.Scratch;
import ssa.core.Text;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.core.Vectors;
import ssa.prepare.Preparations;
import ssa.prepare.Prepared;

/**
 * Rank one of the Page matrix, which has a period in each column: a level times a shape. The shape
 * is the middle of the latest columns, each divided by its mean, so a sharp peak stays whole. The
 * level is that of the latest values. With period 1 there is only the level, and with a span of one
 * value that is a random walk. It keeps nothing from fitting: each origin gives both afresh.
 *
 * @param span how many of the latest values give the level
 */
@Internal
public record Folded(Preparations preparations, Shape shape, int span, Average level)
    implements Member, Candidate {
  static final String TAG = "folded";

  /** The random walk. */
  public static final Folded LAST_VALUE =
      new Folded(Preparations.NONE, Shape.FLAT, 1, Average.MEAN);

  /** A value says little about the level where the shape is below this share of it. */
  private static final double LEAST_FACTOR = 0.2;

  /** After this many spans, fading weights are below 2%. */
  private static final int SPANS_READ = 4;

  /** The middle of a longer span is taken from about this many values, spread over all phases. */
  private static final int MOST_SAMPLED = 256;

  private static final Scratch VALUES = new Scratch();

  private static final Scratch SAMPLE = new Scratch();
  private static final double[] NO_SEASON = {0};

  /** How values are averaged. */
  public enum Average {
    /** Keeps sums, as a rate must. */
    MEAN,
    /** The mean of the middle half, which spikes do not move. */
    MIDDLE,
    /** The mean under weights that fade with age, to 1/e after the span. */
    FADING;

    double of(double[] scratch, int count) {
      return this == MIDDLE
          ? Robust.middleMeanInPlace(scratch, count)
          : Vectors.sum(scratch, 0, count) / count;
    }
  }

  /**
   * How the shape is found. Members that hold the same object have the same preparations, and share
   * it.
   *
   * @param period in steps; one that is not whole is rounded anew for each column
   * @param columns the most periods that it draws on
   * @param factors whether it multiplies the level, or is added to it
   * @param partial whether the oldest period counts though it is not whole, as it does from format
   *     5 on
   */
  public record Shape(
      double period, int columns, boolean factors, Average average, boolean partial) {
    /** No season. */
    public static final Shape FLAT = new Shape(1, 1, false, Average.MEAN);

    /** One that draws on every value. */
    public Shape(double period, int columns, boolean factors, Average average) {
      this(period, columns, factors, average, true);
    }

    int length() {
      return (int) Math.round(period);
    }

    /** Entry h belongs to step h + 1 after the values. */
    public double[] of(Prepared known) {
      int length = length();
      if (length == 1) {
        return new double[] {factors ? 1 : 0};
      }
      int size = Math.min(known.size(), (int) Math.round(columns * period));
      double[] y = VALUES.values(size);
      known.copyLast(size, y);
      int[] starts = new int[columns];
      double[] means = new double[columns];
      int count = 0;
      for (int k = 1; k <= columns && Math.round(k * period) <= size; k++) {
        starts[count] = size - (int) Math.round(k * period);
        means[count] = Vectors.sum(y, starts[count], starts[count] + length) / length;
        count += !factors || means[count] > 0 ? 1 : 0;
      }
      double[] shape = Vectors.filled(length, 1);
      fill(shape, y, starts, means, count);
      int whole = (int) ((size + 0.5) / period);
      int start = size - (int) Math.round((whole + 1) * period);
      if (partial && count > 0 && whole < columns && start < 0 && start + length > 0) {
        // Its level is what its values make of the shape of the whole ones.
        double own = Vectors.sum(y, 0, start + length) / (start + length);
        double usual = Vectors.sum(shape, -start, length) / (start + length);
        starts[count] = start;
        means[count] = factors ? own / usual : own - usual;
        if (!factors || (own > 0 && usual > 0)) {
          fill(shape, y, starts, means, count + 1);
        }
      }
      return shape;
    }

    private void fill(double[] shape, double[] y, int[] starts, double[] means, int count) {
      double[] row = new double[count];
      for (int h = 0; h < shape.length && count > 0; h++) {
        int k = 0;
        for (; k < count && starts[k] + h >= 0; k++) {
          row[k] = factors ? y[starts[k] + h] / means[k] : y[starts[k] + h] - means[k];
        }
        shape[h] = average.of(row, k);
      }
    }
  }

  @Override
  public Optional<Member> fit(Origin origin) {
    return canForecast(origin) ? Optional.of(this) : Optional.empty();
  }

  @Override
  public int window() {
    return shape.length();
  }

  @Override
  public double[] forecast(Origin origin, int horizon) {
    Prepared known = origin.prepared(preparations);
    double[] season =
        shape.length() == 1 && !shape.factors
            ? NO_SEASON
            : origin.shared(shape, double[].class, () -> shape.of(known));
    int count = Math.min(known.size(), level == Average.FADING ? SPANS_READ * span : span);
    double[] recent = VALUES.values(count);
    known.copyLast(count, recent);
    double height = height(recent, count, season);
    double[] forecast = new double[horizon];
    int first = shape.period == season.length ? Math.min(horizon, season.length) : horizon;
    for (int h = 0; h < first; h++) {
      int phase = h < shape.period ? h : (int) Math.round(h % shape.period);
      double part = season[Math.min(season.length - 1, phase)];
      forecast[h] = shape.factors ? height * part : height + part;
    }
    for (int done = first; done < horizon; done *= 2) {
      System.arraycopy(forecast, 0, forecast, done, Math.min(done, horizon - done));
    }
    return known.restore(forecast);
  }

  private double height(double[] recent, int count, double[] season) {
    if (level == Average.MIDDLE) {
      double middle = middle(recent, count, season);
      if (!Double.isNaN(middle)) {
        return middle;
      }
    }
    double values = 0;
    double parts = 0;
    double weights = 0;
    double weight = 1;
    double fade = level == Average.FADING ? Math.exp(-1.0 / span) : 1;
    for (int t = count - 1, phase = season.length - 1;
        t >= 0;
        t--, phase = (phase == 0 ? season.length : phase) - 1) {
      values += weight * recent[t];
      parts += weight * season[phase];
      weights += weight;
      weight *= fade;
    }
    return shape.factors ? (parts > 0 ? values / parts : 0) : (values - parts) / weights;
  }

  /** NaN if no value says anything about the level. */
  private double middle(double[] recent, int size, double[] season) {
    int stride = 1 + size / MOST_SAMPLED;
    while (stride > 1 && !isCoprime(stride, season.length)) {
      stride++;
    }
    double[] flat = SAMPLE.values(size / stride + 1);
    int count = 0;
    int move = stride % season.length;
    for (int t = size - 1, phase = season.length - 1; t >= 0; t -= stride) {
      double part = season[phase];
      if (!shape.factors || part > LEAST_FACTOR) {
        flat[count++] = shape.factors ? recent[t] / part : recent[t] - part;
      }
      phase += phase < move ? season.length - move : -move;
    }
    return count == 0 ? Double.NaN : Robust.middleMeanInPlace(flat, count);
  }

  private static boolean isCoprime(int a, int b) {
    return b == 0 ? a == 1 : isCoprime(b, a % b);
  }

  @Override
  public DoubleStream seasons() {
    return DoubleStream.concat(Member.super.seasons(), DoubleStream.of(shape.period));
  }

  @Override
  public String kind() {
    return shape.length() > 1 ? "folded" : "level";
  }

  @Override
  public String describe() {
    List<String> parts = new ArrayList<>();
    String height =
        switch (level) {
          case MEAN -> span == 1 ? "the last value" : "the mean of the last " + span + " values";
          case MIDDLE -> "the middle of the last " + span + " values";
          case FADING -> "a mean that fades over " + Text.count(span, "value");
        };
    parts.add(
        shape.length() == 1
            ? height
            : Text.format(
                "folded at period %s: the shape of up to %d periods %s %s",
                Text.number(shape.period, 5),
                shape.columns,
                shape.factors ? "times" : "plus",
                height));
    parts.addAll(preparations.describe());
    return String.join(", ", parts);
  }

  static Folded read(ValueReader in) {
    return new Folded(
        Preparations.read(in),
        in.shared(
            Shape.class,
            () ->
                new Shape(
                    in.number(),
                    in.integer(),
                    in.flag(),
                    in.constant(Average.class),
                    in.format() >= 5 && in.flag())),
        in.integer(),
        in.constant(Average.class));
  }

  @Override
  public void write(ValueWriter out) {
    preparations.write(out.text(TAG));
    out.shared(
        shape,
        () ->
            out.number(shape.period)
                .integer(shape.columns)
                .flag(shape.factors)
                .text(Text.name(shape.average))
                .flag(shape.partial));
    out.integer(span).text(Text.name(level));
  }
}
