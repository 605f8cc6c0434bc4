package ssa.batch;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import ssa.adjust.BorrowedSeason;
import ssa.core.Internal;
import ssa.core.Note;
import ssa.data.Gaps;
import ssa.data.Series;
import ssa.fit.Fitter;
import ssa.fit.Plan;
import ssa.fit.Recipe;
import ssa.forecast.Forecast;
import ssa.forecast.Model;
import ssa.select.ModelOption;
import ssa.select.Settings;

/** Where the forecasts of a table's series and totals come from. */
@Internal
@FunctionalInterface
public interface Source extends Serializable {
  /**
   * One series or total to be fitted.
   *
   * @param companions the other series of its rows
   * @param seasons those that totals lend to it
   */
  record Job(
      Series series,
      boolean total,
      Supplier<List<Series>> companions,
      List<BorrowedSeason> seasons) {}

  /**
   * What forecasts it.
   *
   * @param model empty for a rival
   * @param saved whether it was fitted to other values than the job's
   * @param notes what its source has to say of it
   * @param since for a model that a user saved, how it has done since
   */
  record Fit(
      Optional<Model> model,
      boolean saved,
      BiFunction<Series, Integer, Forecast> method,
      List<Note> notes,
      Optional<SinceSaved> since) {
    /** One of which nothing more is to be said. */
    public Fit(Optional<Model> model, boolean saved, BiFunction<Series, Integer, Forecast> method) {
      this(model, saved, method, List.of(), Optional.empty());
    }

    /** A model that was fitted before. */
    public static Fit saved(Model model) {
      return new Fit(Optional.of(model), true, model::forecast);
    }
  }

  /** Fits a model, or finds one. */
  Fit fit(Job job);

  /** The periods that totals may lend, in a table with a typical series. */
  default List<Double> periods(Series guide) {
    return List.of();
  }

  /** Whether a fit reads the companions of its series. */
  default boolean usesCompanions() {
    return false;
  }

  /**
   * Takes saved models, and fits the series that have none.
   *
   * @param models finds that of a series or total
   */
  record Loading(Function<Job, Optional<Model>> models, Fitting others) implements Source {
    @Override
    public Fit fit(Job job) {
      Optional<Model> saved = models.apply(job);
      if (saved.isPresent()) {
        Model model = saved.get();
        model.requireSteps(job.series);
        SinceSaved since = SinceSaved.of(model, job.series);
        return new Fit(saved, true, model::forecast, since.notes(), Optional.of(since));
      }
      Fit fit = others.fit(job);
      Note note =
          Note.Kind.NEWLY_FITTED.note("New: no model of it was saved, so one was fitted now.");
      return new Fit(fit.model, false, fit.method, List.of(note), Optional.empty());
    }

    @Override
    public List<Double> periods(Series guide) {
      return others.periods(guide);
    }

    @Override
    public boolean usesCompanions() {
      return others.usesCompanions();
    }
  }

  /** Fits with some settings. */
  record Fitting(Settings settings) implements Source {
    @Override
    public Fit fit(Job job) {
      // The bounds are those of one series.
      Settings own =
          job.total
              ? settings.with(ModelOption.BOUNDS, "none").withEventsRead(settings.events())
              : settings;
      Recipe recipe = own.recipe();
      List<Series> others = recipe.multivariate() ? job.companions.get() : List.of();
      Model model = Fitter.fit(Plan.ofModel(recipe.borrowing(job.seasons), job.series, others));
      return new Fit(Optional.of(model), false, (history, steps) -> model.forecast(steps));
    }

    @Override
    public List<Double> periods(Series guide) {
      return settings.recipe().textbook()
          ? List.of()
          : settings.periods(Gaps.fill(guide)).possible();
    }

    @Override
    public boolean usesCompanions() {
      return settings.recipe().multivariate();
    }
  }
}
