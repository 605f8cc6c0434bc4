package weka.gui.explorer.ssatab;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.event.HierarchyEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import ssa.core.Note;
import ssa.core.SsaException;
import ssa.select.ModelOption;
import weka.core.Instances;
import weka.gui.explorer.ssawork.AllSeries;
import weka.gui.explorer.ssawork.Comparison;
import weka.gui.explorer.ssawork.Input;
import weka.gui.explorer.ssawork.Prediction;
import weka.gui.explorer.ssawork.Request;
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
  private final Toolbar toolbar = new Toolbar(form.tableRow(), this::open, this::start, this::stop);
  private final ForecastView forecastView = new ForecastView(dialogs, this::exportAll);
  private final CheckView checkView = new CheckView(dialogs, this::check);
  private final DecomposeView decomposeView;
  private final ReportView reportView = new ReportView(dialogs);

  private final Inquiry<Survey.ToSurvey, Survey> survey =
      new Inquiry<>("Reading", (question, progress) -> Survey.of(question), this::refresh);
  private final Inquiry<Input.ToRead, Input> input =
      new Inquiry<>("Reading", (question, progress) -> Input.of(question), this::refresh);
  private final Inquiry<Request, Prediction> forecast =
      new Inquiry<>("Forecasting", (request, progress) -> Prediction.of(request), this::refresh);
  private final Inquiry<Split.ToSplit, Split> split =
      new Inquiry<>("Decomposing", (question, progress) -> Split.of(question), this::refresh);
  private final Inquiry<Comparison.ToTest, Comparison> check =
      new Inquiry<>("Checking", Comparison::of, this::refresh);
  private final Inquiry<Export, String> export =
      new Inquiry<>(
          "Exporting",
          (job, progress) -> AllSeries.forecast(job.request, job.file, progress),
          this::exported);

  private Optional<TableSource> source = Optional.empty();

  /** The Preprocess tab's latest data, which is not even copied until this tab is used. */
  private Optional<Instances> waiting = Optional.empty();

  private Optional<Request> request = Optional.empty();
  private Optional<Comparison.Rules> rules = Optional.empty();
  private Optional<Export> exporting = Optional.empty();
  private State state = State.READY;
  private boolean checkWanted;
  private boolean refreshing;

  private enum State {
    /** The table is read, and nothing more until Start. */
    READY,
    /** A change of a choice repeats the work. */
    STARTED,
    /** Nothing runs until Start. */
    STOPPED
  }

  private record Export(Request request, Path file) {}

  Workspace(Consumer<Split> toPreprocess) {
    decomposeView = new DecomposeView(form, dialogs, toPreprocess, this::refresh);
    views.addTab("Forecast", forecastView.panel());
    views.addTab("Check", checkView.panel());
    views.addTab("Decompose", decomposeView.panel());
    views.addTab(ReportView.title(List.of()), reportView.panel());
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

  JPanel panel() {
    return panel;
  }

  /** Takes the Preprocess tab's data. The choices stay if it still has their target. */
  void take(Instances data) {
    waiting = Optional.of(data);
    boolean same =
        !(source.orElse(null) instanceof TableSource.OfFile)
            && form.hasTarget(name -> data.attribute(name) != null);
    begin(Optional.empty(), same);
  }

  private void open() {
    dialogs
        .open(panel)
        .ifPresent(
            file -> {
              waiting = Optional.empty();
              begin(
                  Optional.of(new TableSource.OfFile(file)),
                  source.orElse(null) instanceof TableSource.OfFile old && old.path().equals(file));
            });
  }

  private void begin(Optional<TableSource> next, boolean same) {
    source = next;
    state = State.READY;
    checkWanted = false;
    if (!same) {
      refreshing = true;
      form.reset();
      decomposeView.reset();
      refreshing = false;
    }
    toolbar.status("");
    refresh();
  }

  private void start() {
    if (views.getSelectedComponent().equals(checkView.panel())) {
      check();
    } else {
      resume();
    }
  }

  private void check() {
    rules = Optional.of(checkView.rules());
    checkWanted = true;
    resume();
  }

  private void resume() {
    refreshing = true;
    decomposeView.commit();
    form.commit();
    refreshing = false;
    source = source.map(TableSource::latest);
    if (request.filter(asked -> asked.settings().isSet(ModelOption.EVENTS)).isPresent()) {
      // The file of events may have been edited too.
      forecast.ask(Optional.empty());
      check.ask(Optional.empty());
    }
    state = State.STARTED;
    tasks().forEach(Inquiry::forgive);
    toolbar.status("");
    refresh();
  }

  private void stop() {
    state = State.STOPPED;
    checkWanted = false;
    tasks().forEach(Inquiry::stop);
    toolbar.status("Stopped");
    refresh();
  }

  private Stream<Inquiry<?, ?>> tasks() {
    return Stream.of(survey, input, check, export, forecast, split);
  }

  private void status(String text) {
    toolbar.status(text);
  }

  private void exportAll() {
    request.ifPresent(
        asked ->
            dialogs
                .target("forecasts", List.of(Dialogs.CSV))
                .ifPresent(
                    file -> {
                      exporting = Optional.of(new Export(asked, file));
                      export.ask(Optional.empty());
                      export.ask(exporting);
                      export.run();
                      refresh();
                    }));
  }

  private void exported() {
    export
        .answer()
        .ifPresent(
            failures -> exporting.ifPresent(job -> status("Saved " + job.file.getFileName())));
    refresh();
    export
        .answer()
        .filter(failures -> !failures.isEmpty())
        .or(() -> export.failure().map(Notice::text))
        .ifPresent(message -> Controls.tell(panel, message));
  }

  /** The notes of all that the report shows. */
  private List<Note> notes() {
    return Stream.of(
            input.answer().map(Input::notes),
            forecast.answer().map(known -> known.made().notes()),
            check.answer().map(Comparison::notes),
            split.answer().map(known -> known.parts().notable()))
        .flatMap(Optional::stream)
        .flatMap(List::stream)
        .toList();
  }

  /** Setting a field here is no new event. */
  private void refresh() {
    if (refreshing) {
      return;
    }
    refreshing = true;
    try {
      Optional<Subject> subject = read();
      Optional<Notice> noRequest =
          ask(() -> request = subject.map(form::request), () -> request = Optional.empty());
      Optional<Notice> noQuestion =
          ask(
              () -> split.ask(subject.map(decomposeView::question)),
              () -> split.ask(Optional.empty()));
      forecast.ask(request);
      check.ask(request.flatMap(asked -> rules.map(how -> new Comparison.ToTest(asked, how))));
      run(subject.isPresent());
      show(noRequest, noQuestion);
    } finally {
      refreshing = false;
    }
  }

  /**
   * Reads the table as far as the tab is in use, and returns the series on show once it is read.
   */
  private Optional<Subject> read() {
    boolean used = state == State.STARTED || (state == State.READY && panel.isShowing());
    if (used && waiting.isPresent()) {
      source = waiting.map(TableSource.OfInstances::new);
      waiting = Optional.empty();
    }
    survey.ask(source.map(known -> new Survey.ToSurvey(known, form.layout())));
    survey.answer().ifPresent(form::offer);
    input.ask(
        survey
            .answer()
            .flatMap(known -> source)
            .map(known -> new Input.ToRead(known, form.reading())));
    if (used) {
      survey.run();
      input.run();
    }
    return input.answer().map(form::subject);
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

  private void run(boolean read) {
    if (state != State.STARTED) {
      return;
    }
    Component view = views.getSelectedComponent();
    if (checkWanted) {
      check.run();
      checkWanted = !read;
    }
    if (view.equals(decomposeView.panel())) {
      split.run();
    }
    if (view.equals(decomposeView.panel())
        ? decomposeView.needsForecast()
        : !view.equals(checkView.panel())) {
      forecast.run();
    }
  }

  private void show(Optional<Notice> noRequest, Optional<Notice> noQuestion) {
    boolean hasData = source.isPresent() || waiting.isPresent();
    boolean several = input.answer().filter(known -> known.table().size() > 1).isPresent();
    Optional<Notice> unread =
        hasData ? survey.notice().or(input::notice) : Optional.of(Notice.withoutData());
    Notice idle =
        state == State.STOPPED
            ? Notice.of("Stopped. Press Start to go on.")
            : Notice.ready(input.answer());
    Notice noForecast = unread.or(() -> noRequest).or(forecast::notice).orElse(idle);
    forecastView.show(forecast.answer(), noForecast, several);
    checkView.show(
        check.answer(),
        unread.or(() -> noRequest).or(check::notice).orElse(CheckView.INVITATION),
        hasData,
        several);
    decomposeView.show(
        split,
        unread.or(() -> noQuestion).or(split::notice).orElse(idle),
        forecast.answer(),
        noForecast);
    reportView.show(
        Stream.of(
                input.answer().map(Input::report),
                input
                    .answer()
                    .map(
                        known ->
                            forecast
                                .answer()
                                .map(Prediction::report)
                                .orElse(state == State.READY ? "" : noForecast.text())),
                check.answer().map(Comparison::report),
                split.answer().map(known -> known.parts().report()))
            .flatMap(Optional::stream)
            .filter(paragraph -> !paragraph.isEmpty())
            .toList(),
        forecast.answer(),
        noForecast);
    views.setTitleAt(views.indexOfComponent(reportView.panel()), ReportView.title(notes()));
    toolbar.show(
        source.map(TableSource::name).or(() -> waiting.map(Instances::relationName)),
        tasks().flatMap(task -> task.activity().stream()).findFirst());
  }
}
