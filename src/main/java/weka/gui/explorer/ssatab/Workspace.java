package weka.gui.explorer.ssatab;

import java.awt.BorderLayout;
import java.awt.event.HierarchyEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import ssa.core.SsaException;
import ssa.evaluate.Backtest;
import ssa.select.ModelOption;
import weka.core.Instances;
import weka.gui.explorer.ssawork.Checks;
import weka.gui.explorer.ssawork.Comparison;
import weka.gui.explorer.ssawork.Input;
import weka.gui.explorer.ssawork.Prediction;
import weka.gui.explorer.ssawork.Request;
import weka.gui.explorer.ssawork.Review;
import weka.gui.explorer.ssawork.Split;
import weka.gui.explorer.ssawork.Subject;
import weka.gui.explorer.ssawork.Survey;
import weka.gui.explorer.ssawork.TableSource;

/**
 * Keeps the results in step with the choices. After every event, {@link #refresh} puts to each task
 * the question that the choices now make, runs those that the view on show needs, and shows what
 * there is. So no result outlives its choices, whatever the order of events.
 */
final class Workspace {
  private final JPanel panel = new JPanel(new BorderLayout());
  private final JTabbedPane views = new JTabbedPane();
  private final Dialogs dialogs = new Dialogs(panel, this::status);
  private final Form form = new Form(dialogs, this::refresh);
  private final SeriesField series = new SeriesField(this::refresh);
  private final PreviousField previous = new PreviousField(dialogs, this::refresh);
  private final Toolbar toolbar =
      new Toolbar(
          Controls.row(form.columns().sheetBox(), series.box(), previous.component()),
          this::open,
          this::start,
          this::stop);
  private final Exporter exporter = new Exporter(panel, dialogs, previous, this::refresh);
  private final ForecastView forecastView = forecastView(false);
  private final ForecastView whyView = forecastView(true);
  private final ReviewView reviewView =
      new ReviewView(
          dialogs,
          exporter,
          series::choose,
          () -> views.setSelectedComponent(forecastView.panel()),
          this::refresh);
  private final CheckView checkView = new CheckView(dialogs, this::check, this::refresh);
  private final DecomposeView decomposeView;
  private final ReportView reportView = new ReportView(dialogs);

  private final Inquiry<Survey.ToSurvey, Survey> survey =
      new Inquiry<>("Reading", (question, progress) -> Survey.of(question), this::refresh);
  private final Inquiry<Input.ToRead, Input> input =
      new Inquiry<>("Reading", (question, progress) -> Input.of(question), this::refresh);
  private final TableInquiry<Prediction> forecast =
      new TableInquiry<>("Forecasting", this::refresh);
  private final Inquiry<Split.ToSplit, Split> split =
      new Inquiry<>("Decomposing", (question, progress) -> Split.of(question), this::refresh);
  private final TableInquiry<Backtest> check = new TableInquiry<>("Checking", this::refresh);

  private Optional<TableSource> source = Optional.empty();

  /** The Preprocess tab's latest data, which is not even copied until this tab is used. */
  private Optional<Instances> waiting = Optional.empty();

  private Optional<Review> review = Optional.empty();
  private Optional<Checks> checks = Optional.empty();
  private Optional<Subject> subject = Optional.empty();
  private Checks.Rules rules = Checks.Rules.USUAL;
  private State state = State.READY;
  private boolean refreshing;

  private enum State {
    /** The table is read, and nothing more until Start. */
    READY,
    /** A change of a choice repeats the work. */
    STARTED,
    /** Nothing runs until Start. */
    STOPPED
  }

  Workspace(Consumer<Split> toPreprocess) {
    decomposeView = new DecomposeView(form, dialogs, toPreprocess, this::refresh);
    views.addTab("Forecast", forecastView.panel());
    views.addTab("Why", whyView.panel());
    views.addTab("Check", checkView.panel());
    views.addTab("Decompose", decomposeView.panel());
    views.addTab("Report", reportView.panel());
    views.addChangeListener(event -> refresh());
    JPanel head = new JPanel(new BorderLayout());
    head.add(toolbar.panel(), BorderLayout.NORTH);
    head.add(form.panel());
    panel.add(head, BorderLayout.NORTH);
    panel.add(views);
    panel.addHierarchyListener(
        event -> {
          if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0) {
            refresh();
          }
        });
    refresh();
  }

  private ForecastView forecastView(boolean parts) {
    return new ForecastView(
        parts,
        dialogs,
        name ->
            exporter.some(review.orElseThrow(), name, Set.of(subject.orElseThrow().key()), parts),
        () -> exporter.all(review.orElseThrow(), parts));
  }

  JPanel panel() {
    return panel;
  }

  /** Takes the Preprocess tab's data. The choices stay if it still has their target. */
  void take(Instances data) {
    waiting = Optional.of(data);
    boolean same =
        !(source.orElse(null) instanceof TableSource.OfFile)
            && form.columns().hasTarget(name -> data.attribute(name) != null);
    begin(Optional.empty(), same);
  }

  private void open() {
    dialogs.open(panel).ifPresent(this::open);
  }

  private void open(Path file) {
    waiting = Optional.empty();
    boolean same = source.orElse(null) instanceof TableSource.OfFile old && old.path().equals(file);
    begin(Optional.of(new TableSource.OfFile(file)), same);
  }

  private void begin(Optional<TableSource> next, boolean same) {
    source = next;
    state = State.READY;
    if (!same) {
      refreshing = true;
      form.reset();
      series.reset();
      previous.reset();
      reviewView.reset();
      decomposeView.reset();
      refreshing = false;
    }
    toolbar.status("");
    refresh();
  }

  private void start() {
    if (isOn(checkView.panel())) {
      check();
    } else {
      resume();
    }
  }

  private void check() {
    rules = checkView.rules();
    resume();
  }

  private void resume() {
    refreshing = true;
    decomposeView.commit();
    form.commit();
    refreshing = false;
    source = source.map(TableSource::latest);
    previous.renew();
    if (review.filter(old -> old.request().settings().isSet(ModelOption.EVENTS)).isPresent()) {
      // The file of events may have been edited too.
      review = Optional.empty();
      checks = Optional.empty();
    }
    state = State.STARTED;
    tasks().forEach(Inquiry::clearFailure);
    toolbar.status("");
    refresh();
  }

  private void stop() {
    state = State.STOPPED;
    exporter.stop();
    tasks().forEach(Inquiry::stop);
    toolbar.status("Stopped");
    refresh();
  }

  private Stream<Inquiry<?, ?>> tasks() {
    return Stream.of(
            Stream.<Inquiry<?, ?>>of(survey, input, exporter.task(), split, previous.task()),
            forecast.tasks(),
            check.tasks())
        .flatMap(some -> some);
  }

  private boolean isOn(JPanel view) {
    return views.getSelectedComponent().equals(view);
  }

  private void status(String text) {
    toolbar.status(text);
  }

  /** Setting a field here is no new event. */
  private void refresh() {
    if (refreshing) {
      return;
    }
    refreshing = true;
    try {
      read();
      Optional<Notice> noRequest =
          ask(() -> follow(input.answer().map(form::request)), () -> follow(Optional.empty()));
      subject = input.answer().map(this::subject);
      forecast.ask(review, subject);
      form.follow(forecast.answer());
      Optional<Notice> noQuestion =
          ask(
              () -> split.ask(subject.map(decomposeView::question)),
              () -> split.ask(Optional.empty()));
      check.ask(checks, subject);
      exporter.follow(review, forecast);
      previous.follow(review);
      run();
      show(noRequest, noQuestion);
    } finally {
      refreshing = false;
    }
  }

  /** Reads the table as far as the tab is in use. */
  private void read() {
    boolean used = state == State.STARTED || (state == State.READY && panel.isShowing());
    if (used && waiting.isPresent()) {
      source = waiting.map(TableSource.OfInstances::new);
      waiting = Optional.empty();
    }
    survey.ask(source.map(known -> new Survey.ToSurvey(known, form.layout())));
    survey.answer().ifPresent(form.columns()::offer);
    Optional<TableSource> surveyed = survey.answer().flatMap(known -> source);
    input.ask(surveyed.map(known -> new Input.ToRead(known, form.reading())));
    if (used) {
      survey.run();
      input.run();
    }
    input.answer().ifPresent(form::offer);
    if (input.answer().isPresent()
        && isSeveral() != views.indexOfComponent(reviewView.panel()) >= 0) {
      if (isSeveral()) {
        boolean first = views.getSelectedIndex() == 0;
        views.insertTab("Table", null, reviewView.panel(), null, 0);
        views.setSelectedIndex(first ? 0 : views.getSelectedIndex());
      } else {
        views.remove(reviewView.panel());
      }
    }
  }

  private boolean isSeveral() {
    return input.answer().filter(known -> known.table().size() > 1).isPresent();
  }

  /** Keeps the results for as long as the same is asked for. */
  private void follow(Optional<Request> request) {
    review =
        review
            .filter(old -> request.equals(Optional.of(old.request())))
            .or(() -> request.map(Review::new));
    checks =
        checks
            .filter(old -> request.equals(Optional.of(old.request())) && old.rules().equals(rules))
            .or(() -> request.map(asked -> new Checks(asked, rules)));
  }

  private Subject subject(Input table) {
    int index = series.among(review.map(Review::keys).orElse(table.keys()));
    return review.map(known -> known.subject(index)).orElseGet(() -> new Subject(table, index));
  }

  /** Puts a question, or returns what is wrong with the choices that make it. */
  private static Optional<Notice> ask(Runnable put, Runnable withdraw) {
    try {
      put.run();
      return Optional.empty();
    } catch (SsaException e) {
      withdraw.run();
      return Optional.of(Notice.of(e));
    }
  }

  private void run() {
    if (state != State.STARTED) {
      return;
    }
    if (previous.file().isPresent()) {
      forecast.runAll();
    }
    previous.task().run();
    if (isOn(reviewView.panel())) {
      runTable();
    } else if (isOn(checkView.panel())) {
      check.run();
      if (ranksAll()) {
        check.runAll();
      }
    } else if (!isOn(decomposeView.panel()) || decomposeView.needsForecast()) {
      forecast.run();
    }
    if (isOn(decomposeView.panel())) {
      split.run();
    }
  }

  /** The forecasts come first. Rivals may be slow, so they meet all series only on request. */
  private void runTable() {
    forecast.run();
    forecast.runAll();
    boolean done = review.filter(Review::isDone).isPresent();
    if (done || forecast.answer().isPresent()) {
      check.run();
    }
    if (done && (rules.rivals().isEmpty() || ranksAll())) {
      check.runAll();
    }
  }

  private boolean ranksAll() {
    return checkView.wantsAll() && isSeveral();
  }

  private void show(Optional<Notice> noRequest, Optional<Notice> noQuestion) {
    boolean hasData = source.isPresent() || waiting.isPresent();
    Optional<Notice> unread =
        hasData ? survey.notice().or(input::notice) : Optional.of(Notice.withoutData());
    Optional<Notice> wrong = unread.or(() -> noRequest);
    Notice idle =
        state == State.STOPPED
            ? Notice.of("Stopped. Press Start to go on.")
            : Notice.ready(input.answer());
    Notice noForecast = wrong.or(forecast::notice).orElse(idle);
    Optional<Prediction> prediction = forecast.answer();
    boolean started = state != State.READY && review.isPresent();
    Optional<Comparison> comparison =
        checks.flatMap(all -> subject.flatMap(own -> all.compare(own.key(), ranksAll())));
    // Each draws the series anew, so those out of sight wait until they are chosen.
    Stream.of(forecastView, whyView)
        .filter(view -> isOn(view.panel()))
        .forEach(view -> view.show(prediction, noForecast, isSeveral(), started));
    if (isOn(checkView.panel())) {
      checkView.show(
          comparison, wrong.or(check::notice).orElse(CheckView.INVITATION), hasData, isSeveral());
    }
    decomposeView.show(
        split, unread.or(() -> noQuestion).or(split::notice).orElse(idle), prediction, noForecast);
    if (isOn(reviewView.panel())) {
      showTable(wrong.or(forecast::failure).orElse(idle), noForecast);
    }
    String title =
        reportView.show(
            input.answer(),
            review.map(Review::warnings).orElse(List.of()),
            previous.notice(),
            prediction,
            comparison,
            split.answer(),
            state == State.READY && input.answer().isPresent() ? Notice.of("") : noForecast);
    views.setTitleAt(views.indexOfComponent(reportView.panel()), title);
    form.columns().show(input.answer());
    form.show(review.map(Review::request), prediction, split.answer());
    toolbar.show(
        source.map(TableSource::name).or(() -> waiting.map(Instances::relationName)),
        tasks().flatMap(task -> task.activity().stream()).findFirst());
  }

  private void showTable(Notice noTable, Notice noForecast) {
    Optional<Review> listed =
        review.filter(any -> state != State.READY && forecast.failure().isEmpty());
    reviewView.show(listed, previous, noTable, subject.map(Subject::key));
    if (listed.isPresent()) {
      Notice noCheck =
          state == State.STOPPED ? noTable : Notice.of("The check follows the forecast.");
      reviewView.preview(
          listed.get().glance(subject.orElseThrow().index(), previous.task().answer()),
          noForecast,
          check.answer(),
          check.notice().orElse(noCheck));
      if (previous.task().answer().isPresent() && !series.isChosen()) {
        reviewView.first().ifPresent(key -> SwingUtilities.invokeLater(() -> series.choose(key)));
      }
    }
  }
}
