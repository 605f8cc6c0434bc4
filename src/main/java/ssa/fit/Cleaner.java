package ssa.fit;

import java.util.List;
import java.util.Optional;
import ssa.adjust.Cleaning;
import ssa.adjust.SeriesFeatures;
import ssa.core.Internal;
import ssa.core.Stats;
import ssa.data.Series;
import ssa.days.Holidays;
import ssa.days.Occasion;
import ssa.overlay.Effects;

/**
 * The one list of the steps that adjust a series, for a model, its retrospect and {@code detect}.
 */
@Internal
public final class Cleaner {
  private static final int SATURDAY_AND_SUNDAY = 0b1100000;

  private final Plan given;
  private final List<Occasion> occasions;
  private final Plan named;

  /** Takes a plan that nothing has been taken out of. */
  public Cleaner(Plan plan) {
    given = plan.designed();
    occasions = plan.recipe().future().occasions(plan.observed());
    named = given.after(named(plan.observed().size()));
  }

  /**
   * No steps yet. A first estimate of the overlay keeps a promotion from passing for an outlier.
   */
  private Cleaning before(int origin, Plan estimated) {
    SeriesFeatures features = given.cleaning().features();
    Optional<Effects> overlay =
        estimated.designs().stream()
            .findFirst()
            .filter(design -> !features.zeros().sparse())
            .map(
                design -> design.fit(given.history().size()).effects(given.history().regressors()));
    double usual = Stats.mean(given.observed().values());
    boolean paused = overlay.filter(effects -> effects.silences(usual, origin - 1)).isPresent();
    Recipe.Future future = given.recipe().future();
    return given
        .cleaning()
        .before(origin, paused ? features.living() : features, overlay)
        .borrowing(future.seasons(), given.observed().size())
        .listing(future.holidays(), future.events().isPresent());
  }

  /**
   * The steps of a textbook model or a plain case, learnt before an origin: only the named days.
   */
  Cleaning named(int origin) {
    return before(origin, given).lessOccasions(occasions);
  }

  Plan named() {
    return named;
  }

  /** The default's steps that need no search for anomalies, learnt before an origin. */
  public Cleaning dated(int origin) {
    Cleaning open = before(origin, named).launched();
    Series observed = given.observed();
    int weekend =
        given
            .recipe()
            .future()
            .holidays()
            .map(
                code ->
                    Holidays.weekend(
                        code, observed.timeline().dateTime(origin - 1).orElseThrow().toLocalDate()))
            .orElse(SATURDAY_AND_SUNDAY);
    return (given.periods().lag() > 1 ? open.onWallClock() : open)
        .reopened()
        .lessOccasions(occasions)
        .lessCalendar(occasions, weekend);
  }

  /** The plan after all of the default's steps. */
  Plan cleaned() {
    List<Double> periods = given.periods().possible();
    Cleaning repaired =
        dated(given.observed().size()).repaired(periods, given.recipe().steps().outliers());
    double longest = periods.stream().reduce(1.0, Math::max);
    return given.after(
        given.recipe().search().window().isPresent() ? repaired : repaired.inReach(longest));
  }
}
