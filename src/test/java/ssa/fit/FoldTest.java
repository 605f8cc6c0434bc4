package ssa.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import ssa.Samples;
import ssa.core.Stats;
import ssa.data.Series;
import ssa.distribution.Trial;
import ssa.forecast.Combination;
import ssa.members.Candidate;
import ssa.members.Family;
import ssa.members.Folded;
import ssa.members.Member;
import ssa.select.Settings;

class FoldTest {
  static Plan plan(String options, double[] values) {
    return Plan.of(Settings.parse(options).recipe(), Series.of(values), List.of());
  }

  @Test
  void theNearFoldsAreAdjacentAndLieInTheLaterHalf() {
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      int length = 30 + random.nextInt(3000);
      List<Fold> folds =
          Fold.recentAndEarlier(plan("-period 12", Samples.seasonal(length, trial)), length);
      assertEquals(length, folds.get(0).end());
      assertEquals(folds.get(0).start(), folds.get(1).end());
      assertTrue(2 * folds.get(1).start() > length);
      for (Fold fold : folds) {
        assertEquals(List.copyOf(new TreeSet<>(fold.origins())), fold.origins());
        assertTrue(
            fold.origins().stream()
                .allMatch(o -> fold.steps(o) > 0 && o + fold.steps(o) <= fold.end()));
      }
    }
  }

  @Test
  void onlyALongHistoryHasAFarFoldWhichLiesInItsLastThird() {
    assertTrue(Fold.far(plan("-period 12", Samples.seasonal(120, 1))).isEmpty());
    Fold far = Fold.far(plan("-period 12", Samples.seasonal(600, 1))).orElseThrow();
    assertEquals(List.of(400, 600, 150), List.of(far.start(), far.end(), far.horizon()));
  }

  @Test
  void errorsAreThoseOfEachMembersForecastsWithinTheFold() {
    double[] x = Samples.seasonal(60, 2);
    Plan plan = plan("-period 12", x);
    Fold fold = new Fold(List.of(40, 47, 58), 60, 5);
    Candidate unfit = origin -> Optional.empty();
    Pool pool = new Pool(plan, List.of(new Family(List.of(Folded.LAST_VALUE, unfit), 3)));
    Scores scores = new Scores(plan, fold, pool.fit(40));
    double sum = 0;
    for (int origin : fold.origins()) {
      for (int t = origin; t < Math.min(60, origin + 5); t++) {
        sum += Math.abs(x[t] - x[origin - 1]);
      }
    }
    assertArrayEquals(new double[] {1.5, 1.5}, pool.priors());
    assertArrayEquals(new double[] {sum / 12 / Stats.max(x), Double.NaN}, scores.errors(), 1e-8);
    Trial last = scores.trials(Combination.plain(0), List.of(pool.priors())).get(2);
    assertArrayEquals(new double[] {x[57], x[57]}, last.forecast(), 1e-12);
  }

  @Test
  void aCandidateThatLackedValuesIsFittedLaterAndNoOtherIs() {
    List<Integer> fitted = new ArrayList<>();
    IntFunction<Candidate> from =
        needed ->
            origin -> {
              fitted.add(origin.position());
              return Optional.<Member>of(Folded.LAST_VALUE)
                  .filter(any -> origin.position() >= needed);
            };
    Pool pool =
        new Pool(
            plan("-threads 1", Samples.seasonal(60, 2)),
            List.of(new Family(List.of(from.apply(0), from.apply(45)), 1)));
    assertTrue(pool.completed(pool.fit(40), 50).stream().allMatch(Optional::isPresent));
    assertEquals(List.of(40, 40, 50), fitted);
  }
}
