package weka.gui.explorer.ssatab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import ssa.core.Note;
import ssa.core.SsaException;
import ssa.decompose.Components;
import ssa.evaluate.Sweep;
import weka.gui.explorer.ssawork.Comparison;
import weka.gui.explorer.ssawork.Input;
import weka.gui.explorer.ssawork.Prediction;
import weka.gui.explorer.ssawork.Review;
import weka.gui.explorer.ssawork.Split;
import weka.gui.explorer.ssawork.Subject;
import weka.gui.explorer.ssawork.TrackRecord;

/**
 * The views below the choices: what each asks for, what the one on show needs, and what it shows.
 */
final class Views {
  private final JTabbedPane tabs = new JTabbedPane();
  private final Inquiries work;
  private final Form form;
  private final SeriesField series;
  private final PreviousField previous;
  private final ReviewView table;
  private final ForecastView forecast;
  private final ForecastView why;
  private final CheckView check;
  private final DecomposeView decompose;
  private final SweepView sweep;
  private final ReportView report;

  private Optional<Subject> subject = Optional.empty();

  /** What is wrong with the choices of the forecast, the check, the split and the sweep. */
  private Optional<Notice> noRequest = Optional.empty();

  private Optional<Notice> noRules = Optional.empty();
  private Optional<Notice> noSplit = Optional.empty();
  private Optional<Notice> noSweep = Optional.empty();

  /** The parts of the tab that the views work with. */
  record Shared(
      Inquiries work,
      Form form,
      SeriesField series,
      PreviousField previous,
      Exporter exporter,
      Dialogs dialogs) {}

  /** Takes how to make several changes as one event. */
  Views(Shared shared, Consumer<Split> toPreprocess, Consumer<Runnable> together) {
    work = shared.work;
    form = shared.form;
    series = shared.series;
    previous = shared.previous;
    Runnable changed = () -> together.accept(() -> {});
    forecast = forecastView(shared, false);
    why = forecastView(shared, true);
    table =
        new ReviewView(
            shared.dialogs,
            shared.exporter,
            series::choose,
            () -> tabs.setSelectedComponent(forecast.panel()),
            changed);
    check = new CheckView(shared.dialogs, work::request, changed);
    decompose = new DecomposeView(form.model(), shared.dialogs, toPreprocess, together);
    sweep = new SweepView(shared.dialogs, cell -> together.accept(() -> take(cell)), changed);
    report = new ReportView(shared.dialogs);
    tabs.addTab("Forecast", forecast.panel());
    tabs.addTab("Why", why.panel());
    tabs.addTab("Check", check.panel());
    tabs.addTab("Decompose", decompose.panel());
    tabs.addTab("Sweep", sweep.panel());
    tabs.addTab("Report", report.panel());
    tabs.addChangeListener(event -> changed.run());
  }

  private ForecastView forecastView(Shared shared, boolean parts) {
    return new ForecastView(
        parts,
        shared.dialogs,
        name ->
            shared.exporter.some(
                work.review().orElseThrow(), name, Set.of(subject.orElseThrow().key()), parts),
        () -> shared.exporter.all(work.review().orElseThrow(), parts));
  }

  private void take(Sweep.Cell cell) {
    work.sweep
        .answer()
        .ifPresent(
            known ->
                form.model()
                    .take(
                        known.lengths(cell.window())[0],
                        Components.prefix(cell.rank()),
                        Optional.of(cell.variant())));
  }

  JComponent component() {
    return tabs;
  }

  Inquiry<?, ?> task() {
    return decompose.task();
  }

  /** Takes what is being typed as complete. */
  void commit() {
    check.commit();
  }

  /** Puts the choices back, for other data. */
  void reset() {
    table.reset();
    check.reset();
    decompose.reset();
  }

  void save(Choices choices) {
    check.save(choices);
    decompose.save(choices);
  }

  void open(Choices choices) {
    check.open(choices);
    decompose.open(choices);
  }

  private boolean isOn(JPanel view) {
    return tabs.getSelectedComponent().equals(view);
  }

  private boolean isSeveral() {
    return work.input.answer().filter(known -> known.table().size() > 1).isPresent();
  }

  private boolean ranksAll() {
    return check.wantsAll() && isSeveral();
  }

  /** Puts to each task the question that the choices make. */
  void ask() {
    Optional<Input> input = work.input.answer();
    if (input.isPresent() && isSeveral() != tabs.indexOfComponent(table.panel()) >= 0) {
      if (isSeveral()) {
        boolean first = tabs.getSelectedIndex() == 0;
        tabs.insertTab("Table", null, table.panel(), null, 0);
        tabs.setSelectedIndex(first ? 0 : tabs.getSelectedIndex());
      } else {
        tabs.remove(table.panel());
      }
    }
    noRequest = put(() -> input.map(form::request), work::follow);
    subject = input.map(this::subject);
    work.preview.ask(subject);
    work.forecast.ask(work.review(), subject);
    form.model().follow(work.forecast.answer());
    noRules = put(() -> Optional.of(check.rules()), rules -> work.check(rules, subject));
    // A manual model that fails still has components to look at.
    boolean waits = form.model().isUndecided() && noRequest.isEmpty() && work.forecast.isOpen();
    noSplit =
        put(
            () ->
                subject
                    .filter(any -> !waits)
                    .map(own -> decompose.question(own, form.decomposition())),
            work.split::ask);
    noSweep =
        put(
            () -> subject.flatMap(own -> work.request().map(asked -> sweep.question(own, asked))),
            work.sweep::ask);
  }

  /** Puts a question, or else none, and returns what is wrong with the choices that make it. */
  private static <Q> Optional<Notice> put(
      Supplier<Optional<Q>> question, Consumer<Optional<Q>> ask) {
    try {
      ask.accept(question.get());
      return Optional.empty();
    } catch (SsaException e) {
      ask.accept(Optional.empty());
      return Optional.of(Notice.of(e));
    }
  }

  private Subject subject(Input input) {
    int index = series.among(work.review().map(Review::keys).orElse(input.keys()));
    return work.review()
        .map(known -> known.subject(index))
        .orElseGet(() -> new Subject(input, index));
  }

  /** Starts what the view on show needs. */
  void run() {
    if (isOn(table.panel()) || previous.file().isPresent()) {
      work.forecast.runAll();
    }
    previous.task().run();
    if (isOn(check.panel())) {
      work.check().run();
      if (ranksAll()) {
        work.check().runAll();
      }
    } else if (form.model().isManual() || !(isOn(decompose.panel()) || isOn(sweep.panel()))) {
      work.forecast.run();
    }
    if (isOn(decompose.panel())) {
      work.split.run();
    }
    if (isOn(sweep.panel())) {
      work.sweep.run();
    }
    // The forecasts come first.
    if ((isOn(table.panel()) || isOn(report.panel())) && !work.forecast.isOpen()) {
      work.verdict.run();
    }
    if (isOn(table.panel()) && work.review().filter(Review::isDone).isPresent()) {
      work.verdict.runAll();
    }
  }

  /** Shows what there is. Only the view on show is drawn, as each draws the series anew. */
  void show(Workspace.State state, boolean hasData) {
    Optional<Notice> unread =
        hasData ? work.survey.notice().or(work.input::notice) : Optional.of(Notice.withoutData());
    Optional<Notice> wrong = unread.or(() -> noRequest);
    Notice idle =
        state == Workspace.State.STOPPED
            ? Notice.of("Stopped. Press Start to go on.")
            : work.preview
                .failure()
                .filter(any -> !isSeveral())
                .orElse(Notice.ready(work.input.answer(), work.preview.answer()));
    Notice noForecast = wrong.or(work.forecast::notice).orElse(idle);
    Optional<Prediction> prediction = work.forecast.answer();
    List<Comparison> compared = new ArrayList<>();
    Optional<Notice> unranked = put(this::comparison, known -> known.ifPresent(compared::add));
    Optional<Comparison> comparison = compared.stream().findAny();
    boolean started = state != Workspace.State.READY && work.review().isPresent();
    Stream.of(forecast, why)
        .filter(view -> isOn(view.panel()))
        .forEach(view -> view.show(prediction, noForecast, isSeveral(), started));
    if (isOn(check.panel())) {
      check.show(
          comparison,
          wrong.or(() -> noRules).or(() -> unranked).or(work.check()::notice).orElse(idle),
          isSeveral());
    }
    if (isOn(table.panel())) {
      showTable(started, wrong.or(work.forecast::failure).orElse(idle), noForecast);
    }
    showManual(unread, idle, noForecast);
    ReportView.Content content =
        new ReportView.Content(
            work.input.answer(),
            work.review().map(Review::warnings).orElse(List.of()),
            previous.notice(),
            prediction,
            past(),
            comparison.filter(known -> ranksAll() || known.standings().all().size() > 2),
            work.split.answer());
    tabs.setTitleAt(tabs.indexOfComponent(report.panel()), content.title());
    if (isOn(report.panel())) {
      report.show(
          content,
          noForecast.picture().isPresent() ? Notice.of("Press Start to forecast.") : noForecast);
    }
    form.model().show(isOn(decompose.panel()), work.split.answer());
    form.show(
        work.input.answer(),
        work.request(),
        prediction,
        noForecast.failure() ? noForecast.text() : "");
  }

  private Optional<Comparison> comparison() {
    return work.checks()
        .flatMap(all -> subject.flatMap(own -> all.compare(own.key(), ranksAll(), check.metric())));
  }

  /** How the series on show did in the check, or why that is not known. */
  private Note past() {
    return work.verdict
        .answer()
        .or(work.check()::answer)
        .map(test -> new TrackRecord(test).note())
        .orElseGet(
            () ->
                Note.Kind.TRACK_RECORD.note(
                    "In the past: %s",
                    noRules
                        .or(work.verdict::notice)
                        .filter(Notice::failure)
                        .map(why -> "it could not be tested. " + why.text())
                        .orElse("the check is still to come.")));
  }

  /** The views in which a manual model is chosen. */
  private void showManual(Optional<Notice> unread, Notice idle, Notice noForecast) {
    boolean manual = form.model().isManual();
    Optional<Prediction> own = work.forecast.answer().filter(any -> manual);
    if (isOn(decompose.panel())) {
      Optional<Notice> pending =
          Optional.of(noForecast).filter(notice -> manual && notice.tone() == Notice.Tone.WORKING);
      decompose.show(
          work.split.answer(),
          unread.or(() -> noSplit).or(work.split::notice).or(() -> pending).orElse(idle),
          own,
          Optional.of(noForecast)
              .filter(notice -> manual && notice.failure() && work.split.answer().isPresent()));
    }
    if (isOn(sweep.panel())) {
      Notice invitation =
          Notice.of(
              "Click a cell of the map to forecast with that model. The best in hindsight flatters itself, so check it too.");
      sweep.show(
          work.sweep.answer(),
          unread.or(() -> noRequest).or(() -> noSweep).or(work.sweep::notice).orElse(idle),
          own,
          manual && noForecast.picture().isEmpty() ? noForecast : invitation);
    }
  }

  private void showTable(boolean started, Notice noTable, Notice noForecast) {
    Optional<Review> listed =
        work.review().filter(any -> started && work.forecast.failure().isEmpty());
    table.show(listed, previous, work.verdicts(), noTable, subject.map(Subject::key));
    if (listed.isPresent()) {
      table.preview(
          listed
              .get()
              .glance(subject.orElseThrow().index(), previous.task().answer(), work.verdicts()),
          noForecast,
          work.verdict.answer(),
          noRules.or(work.verdict::notice).orElse(Notice.of("The check follows the forecast.")));
      if (previous.task().answer().isPresent() && !series.isChosen()) {
        table.first().ifPresent(key -> SwingUtilities.invokeLater(() -> series.choose(key)));
      }
    }
  }
}
