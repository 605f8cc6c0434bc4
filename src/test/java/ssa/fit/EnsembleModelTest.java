package ssa.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import ssa.Samples;
import ssa.data.Series;
import ssa.select.Settings;

/** The vote is judged on values that had no part in choosing it. */
class EnsembleModelTest {
  private static double[] firstTrialOfTheLastFold(double[] values) {
    Settings settings = Settings.parse("-period 24 -outliers keep");
    Plan plan = Plan.of(settings.recipe(), Series.of(values), List.of());
    return Fitter.fitted(plan).choice().trials().stream()
        .filter(trial -> trial.origin() == 900)
        .findAny()
        .orElseThrow()
        .forecast();
  }

  @Test
  void theValuesOfAFoldDoNotChooseWhoVotesOnIt() {
    double[] noise = Samples.red(1000, 0.6, 1);
    double[] x = Samples.of(1000, t -> 10 * Math.sin(t * Math.PI / 12) + noise[t]);
    double[] other = Samples.of(1000, t -> t < 900 ? x[t] : x[t] - noise[t] + 0.03 * (t - 900));
    assertArrayEquals(firstTrialOfTheLastFold(x), firstTrialOfTheLastFold(other), 1e-9);
  }
}
