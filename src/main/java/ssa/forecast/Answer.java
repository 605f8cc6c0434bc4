package ssa.forecast;

import java.util.Optional;
import ssa.core.Internal;
import ssa.core.Text;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.distribution.Distribution;

/**
 * What a model makes of its vote.
 *
 * @param distribution empty if neither the forecast nor the options need one
 * @param offered whether intervals and quantiles may be asked for
 * @param point empty if the forecast is the vote itself, as for a textbook model or an old one
 */
@Internal
public record Answer(
    Optional<Distribution> distribution, boolean offered, Optional<Point> point, Support support) {
  /** The vote itself, with any intervals around it. */
  public static Answer vote(Optional<Distribution> distribution) {
    return new Answer(distribution, distribution.isPresent(), Optional.empty(), Support.ALL);
  }

  Answer with(Point other) {
    return new Answer(distribution, offered, point.map(old -> other), support);
  }

  static Answer read(ValueReader in, int format) {
    Optional<Distribution> distribution = in.optional(() -> Distribution.read(in));
    return format < 3
        ? vote(distribution)
        : new Answer(
            distribution, in.flag(), in.optional(() -> in.constant(Point.class)), Support.read(in));
  }

  void write(ValueWriter out) {
    out.optional(distribution, known -> known.write(out)).flag(offered);
    support.write(out.optional(point, known -> out.text(Text.name(known))));
  }
}
