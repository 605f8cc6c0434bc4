package weka.gui.explorer.ssatab;

import java.util.Optional;
import java.util.stream.Stream;
import ssa.chart.Picture;
import ssa.chart.SeriesCharts;
import ssa.evaluate.Backtest;
import ssa.evaluate.Sweep;
import ssa.select.ModelOption;
import weka.gui.explorer.ssawork.Checks;
import weka.gui.explorer.ssawork.Input;
import weka.gui.explorer.ssawork.Prediction;
import weka.gui.explorer.ssawork.Request;
import weka.gui.explorer.ssawork.Review;
import weka.gui.explorer.ssawork.Split;
import weka.gui.explorer.ssawork.Subject;
import weka.gui.explorer.ssawork.Survey;
import weka.gui.explorer.ssawork.ToSweep;

/** The tab's tasks, and the results that they keep for as long as the same is asked for. */
final class Inquiries {
  final Inquiry<Survey.ToSurvey, Survey> survey;
  final Inquiry<Input.ToRead, Input> input;
  final Inquiry<Subject, Picture> preview;
  final TableInquiry<Prediction> forecast;
  final Inquiry<Split.ToSplit, Split> split;
  final Inquiry<ToSweep, Sweep> sweep;

  /** The test against seasonal naive alone, which gives the one figure for each series. */
  final TableInquiry<Backtest> verdict;

  /** The same test with the rivals, if there are any. */
  private final TableInquiry<Backtest> contest;

  private Optional<Review> review = Optional.empty();
  private Optional<Checks> verdicts = Optional.empty();
  private Optional<Checks> contests = Optional.empty();

  Inquiries(Runnable changed) {
    survey = new Inquiry<>("Reading", (question, progress) -> Survey.of(question), changed);
    input = new Inquiry<>("Reading", (question, progress) -> Input.of(question), changed);
    preview =
        new Inquiry<>(
            "Reading",
            (subject, progress) -> SeriesCharts.observed(subject.series().trimmed()),
            changed);
    forecast = new TableInquiry<>("Forecasting", changed);
    split = new Inquiry<>("Decomposing", (question, progress) -> Split.of(question), changed);
    sweep = new Inquiry<>("Sweeping", ToSweep::run, changed);
    verdict = new TableInquiry<>("Checking", changed);
    contest = new TableInquiry<>("Checking", changed);
  }

  Stream<Inquiry<?, ?>> all() {
    return Stream.of(
            Stream.<Inquiry<?, ?>>of(survey, input, preview, split, sweep),
            forecast.tasks(),
            verdict.tasks(),
            contest.tasks())
        .flatMap(some -> some);
  }

  /** Keeps the forecasts if they are still those asked for. */
  void follow(Optional<Request> request) {
    review =
        review
            .filter(old -> request.equals(Optional.of(old.request())))
            .or(() -> request.map(Review::new));
  }

  /** The same for the checks of those forecasts, of which that of a series is asked for. */
  void check(Optional<Checks.Rules> rules, Optional<Subject> subject) {
    verdicts = kept(verdicts, rules.map(Checks.Rules::alone));
    contests = kept(contests, rules.filter(own -> !own.rivals().isEmpty()));
    verdict.ask(verdicts, subject);
    contest.ask(contests, subject);
  }

  private Optional<Checks> kept(Optional<Checks> old, Optional<Checks.Rules> rules) {
    return request()
        .flatMap(
            asked ->
                rules.map(
                    own ->
                        old.filter(
                                known -> known.request().equals(asked) && known.rules().equals(own))
                            .orElseGet(() -> new Checks(asked, own))));
  }

  /** Drops the results if they rest on a file of events, which may have been edited. */
  void renew() {
    if (request().filter(asked -> asked.settings().isSet(ModelOption.EVENTS)).isPresent()) {
      review = Optional.empty();
      verdicts = Optional.empty();
      contests = Optional.empty();
    }
  }

  Optional<Review> review() {
    return review;
  }

  Optional<Request> request() {
    return review.map(Review::request);
  }

  Optional<Checks> verdicts() {
    return verdicts;
  }

  /** The test with any rivals. */
  Optional<Checks> checks() {
    return contests.or(() -> verdicts);
  }

  /** Its task. */
  TableInquiry<Backtest> check() {
    return contests.isPresent() ? contest : verdict;
  }
}
