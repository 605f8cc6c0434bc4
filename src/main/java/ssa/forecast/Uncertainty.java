package ssa.forecast;

import java.util.List;
import java.util.Optional;
import ssa.core.Internal;
import ssa.core.Text;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.core.Vectors;
import ssa.distribution.Demand;
import ssa.distribution.Dependence;
import ssa.distribution.Distribution;
import ssa.distribution.Quantiles;
import ssa.distribution.Trial;
import ssa.members.Origin;
import ssa.prepare.History;

/**
 * What a model knows of the uncertainty around its members' combined forecast, the vote.
 *
 * @param distribution empty if neither the forecast nor the options need one
 * @param offered whether intervals and quantiles may be asked for
 * @param point empty if the forecast is the vote itself, as for a textbook model or an old one
 * @param dependence empty in a model of a format before 4
 */
@Internal
public record Uncertainty(
    Optional<Distribution> distribution,
    boolean offered,
    Optional<Point> point,
    Support support,
    Optional<Dependence> dependence) {
  /** Of this many trials, one shows how far the mean lies from the vote. */
  private static final int SAMPLED = 8;

  /** The vote itself, with any intervals around it, as formats 1 and 2 have it. */
  static Uncertainty vote(Optional<Distribution> distribution) {
    return new Uncertainty(
        distribution, distribution.isPresent(), Optional.empty(), Support.ALL, Optional.empty());
  }

  Uncertainty with(Point other) {
    return new Uncertainty(distribution, offered, point.map(old -> other), support, dependence);
  }

  /** The unit of small or sparse counts, which their sums keep; 0 for none. */
  double grain() {
    boolean counts =
        distribution.filter(one -> one instanceof Demand demand && demand.isOfCounts()).isPresent();
    return support.grain() == 0 && counts ? 1 : support.grain();
  }

  /** How far the forecast lies above the votes of some trials at a step, in the mean. */
  public double lift(History history, List<Trial> trials, double floor) {
    Bounds limits = new Bounds(floor, Double.POSITIVE_INFINITY);
    double sum = 0;
    int count = 0;
    for (int i = 0; i < trials.size() && point.isPresent(); i += SAMPLED) {
      double[] vote = trials.get(i).forecast();
      Quantiles around =
          distribution.orElseThrow().around(vote, new Origin(history, trials.get(i).origin()));
      Predictive steps = new Predictive(around, List.of(), all -> all, support, limits::cut);
      sum += Vectors.sum(point(steps, vote)) - Vectors.sum(vote);
      count += vote.length;
    }
    return count == 0 ? 0 : sum / count;
  }

  /** The forecast, given the vote and the distribution around it. */
  double[] point(Predictive steps, double[] vote) {
    if (point.equals(Optional.of(Point.MEDIAN))) {
      return steps.at(0.5);
    }
    return point.isEmpty() || distribution.orElseThrow().isOfRates()
        ? vote
        : steps.mean(vote.length);
  }

  static Uncertainty read(ValueReader in, int format) {
    Optional<Distribution> distribution = in.optional(() -> Distribution.read(in));
    return format < 3
        ? vote(distribution)
        : new Uncertainty(
            distribution,
            in.flag(),
            in.optional(() -> in.constant(Point.class)),
            Support.read(in),
            format < 4 ? Optional.empty() : in.optional(() -> Dependence.read(in)));
  }

  void write(ValueWriter out) {
    out.optional(distribution, known -> known.write(out)).flag(offered);
    support.write(out.optional(point, known -> out.text(Text.name(known))));
    out.optional(dependence, known -> known.write(out));
  }
}
