package ssa.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.core.Stats;
import ssa.evaluate.DieboldMariano;
import ssa.study.RankTests.Outcome;

/**
 * A finished study's ranks and tests. Two models are tested by Wilcoxon's test over the series, or
 * on a single series by Diebold and Mariano's over the origins.
 */
@Internal
public final class Standings {
  /** The columns of {@link Standing#cells}. */
  public static final List<String> COLUMNS =
      List.of("model", "mean", "mean_rank", "wins", "ties", "losses", "failures", "p", "p_holm");

  static final double SIGNIFICANCE = 0.05;

  private final Study study;
  private final List<double[]> losses;
  private final List<double[]> ranks;
  private final List<Standing> standings = new ArrayList<>();

  /**
   * How a model did.
   *
   * @param mean NaN if it failed on some series
   * @param wins the series on which it beat the base
   * @param p of the test against the base; NaN for the base, and if there is no test
   * @param ahead whether that test leans to this model
   */
  public record Standing(
      String model,
      double mean,
      double meanRank,
      int wins,
      int ties,
      int losses,
      int failures,
      double p,
      double pHolm,
      boolean ahead) {
    /** Its row in the table of tests. */
    public List<Object> cells() {
      return List.of(model, mean, meanRank, wins, ties, losses, failures, p, pHolm);
    }

    boolean differs() {
      return pHolm < SIGNIFICANCE;
    }
  }

  /** Ranks and tests a study that has at least one series. */
  public Standings(Study study) {
    this.study = study;
    List<Study.Row> rows = study.rows();
    losses = rows.stream().map(row -> study.losses(row.errors())).toList();
    ranks = losses.stream().map(RankTests::ranks).toList();
    List<Outcome> tests =
        IntStream.range(0, study.models().size())
            .mapToObj(model -> model == 0 ? Outcome.NONE : test(model, 0))
            .toList();
    double[] holm = RankTests.holm(tests.stream().mapToDouble(Outcome::p).toArray());
    double[] base = column(losses, 0);
    for (int model = 0; model < holm.length; model++) {
      double[] own = column(losses, model);
      standings.add(
          new Standing(
              study.models().get(model),
              Stats.mean(column(rows.stream().map(Study.Row::errors).toList(), model)),
              Stats.mean(column(ranks, model)),
              count(i -> own[i] < base[i]),
              count(i -> own[i] == base[i]),
              count(i -> own[i] > base[i]),
              count(i -> Double.isInfinite(own[i])),
              tests.get(model).p(),
              holm[model],
              tests.get(model).statistic() < 0));
    }
  }

  private int count(IntPredicate series) {
    return (int) IntStream.range(0, losses.size()).filter(series).count();
  }

  private static double[] column(List<double[]> rows, int model) {
    return rows.stream().mapToDouble(row -> row[model]).toArray();
  }

  private Outcome test(int first, int second) {
    if (!isSingle()) {
      return RankTests.wilcoxon(column(losses, first), column(losses, second));
    }
    double[] a = study.originLosses(first);
    double[] b = study.originLosses(second);
    int[] scored = IntStream.range(0, a.length).filter(i -> Double.isFinite(a[i] + b[i])).toArray();
    return DieboldMariano.of(at(a, scored), at(b, scored), study.overlap())
        .map(test -> new Outcome(test.statistic(), test.p()))
        .orElse(Outcome.NONE);
  }

  private static double[] at(double[] values, int[] places) {
    return IntStream.of(places).mapToDouble(i -> values[i]).toArray();
  }

  /** What was ranked. */
  public Study study() {
    return study;
  }

  boolean isSingle() {
    return losses.size() == 1;
  }

  /** One for each model, in the order given. */
  public List<Standing> all() {
    return List.copyOf(standings);
  }

  /** The same from the best mean rank to the worst. */
  public List<Standing> ranked() {
    return standings.stream().sorted(Comparator.comparingDouble(Standing::meanRank)).toList();
  }

  /** Friedman's test that the models rank alike, which needs two models and two series. */
  Outcome friedman() {
    return isSingle() || standings.size() < 2 ? Outcome.NONE : RankTests.friedman(ranks);
  }

  /**
   * The longest runs of {@link #ranked} models of which no two differ, each as its first and last
   * place. A pair with the base differs as the table says; any other, under Holm's correction for
   * all pairs.
   */
  public List<int[]> alike() {
    int models = standings.size();
    double[] p = DoubleStream.generate(() -> Double.NaN).limit((long) models * models).toArray();
    for (int later = 1; later < models; later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        p[earlier * models + later] = test(later, earlier).p();
      }
    }
    double[] holm = RankTests.holm(p);
    IntStream.range(1, models).forEach(model -> holm[model] = standings.get(model).pHolm);
    int[] order = ranked().stream().mapToInt(standings::indexOf).toArray();
    List<int[]> runs = new ArrayList<>();
    for (int from = 0, reached = 0; from < models; from++) {
      int to = from;
      while (to + 1 < models && joins(holm, order, from, to + 1)) {
        to++;
      }
      if (to > from && to > reached) {
        runs.add(new int[] {from, to});
        reached = to;
      }
    }
    return runs;
  }

  /** A model that failed on the one series has no test, and is like no other. */
  private boolean joins(double[] holm, int[] order, int from, int next) {
    return !(isSingle() && standings.get(order[next]).failures > 0)
        && IntStream.range(from, next)
            .map(
                i ->
                    Math.min(order[i], order[next]) * order.length
                        + Math.max(order[i], order[next]))
            .noneMatch(pair -> holm[pair] < SIGNIFICANCE);
  }
}
