package weka.gui.explorer.ssatab;

import java.awt.BorderLayout;
import java.awt.event.HierarchyEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import weka.classifiers.timeseries.ssatool.SavedModels;
import weka.core.Instances;
import weka.gui.explorer.ssawork.Input;
import weka.gui.explorer.ssawork.Split;
import weka.gui.explorer.ssawork.Survey;
import weka.gui.explorer.ssawork.TableSource;

/**
 * Keeps the results in step with the choices. After every event, {@link #refresh} puts to each task
 * the question that the choices now make, runs those that the view on show needs, and shows what
 * there is. So no result outlives its choices, whatever the order of events.
 */
final class Workspace {
  private final JPanel panel = new JPanel(new BorderLayout());
  private final Dialogs dialogs = new Dialogs(panel, this::status);
  private final Inquiries work = new Inquiries(this::refresh);
  private final PreviousField previous = new PreviousField(dialogs, this::refresh);
  private final Form form = new Form(dialogs, previous, this::refresh);
  private final SeriesField series = new SeriesField(this::refresh);
  private final Exporter exporter = new Exporter(panel, dialogs, previous, this::refresh);
  private final Toolbar toolbar =
      new Toolbar(
          Controls.row(series.box()),
          () -> dialogs.open().ifPresent(this::open),
          Controls.menu("Saved", "Saves or opens your choices, or fitted models", this::savedMenu),
          this::start,
          this::stop);
  private final Views views;

  private Optional<TableSource> source = Optional.empty();

  /** The Preprocess tab's latest data, which is not even copied until this tab is used. */
  private Optional<Instances> waiting = Optional.empty();

  private State state = State.READY;
  private boolean refreshing;

  enum State {
    /** The table is read, and nothing more until Start. */
    READY,
    /** A change of a choice repeats the work. */
    STARTED,
    /** Nothing runs until Start. */
    STOPPED
  }

  Workspace(Consumer<Split> toPreprocess) {
    views =
        new Views(
            new Views.Shared(work, form, series, previous, exporter, dialogs),
            toPreprocess,
            this::change);
    JPanel head = new JPanel(new BorderLayout());
    head.add(toolbar.panel(), BorderLayout.NORTH);
    head.add(form.panel());
    panel.add(head, BorderLayout.NORTH);
    panel.add(views.component());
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
            && form.columns().hasTarget(name -> data.attribute(name) != null);
    begin(Optional.empty(), same);
  }

  private void open(Path file) {
    waiting = Optional.empty();
    boolean same = source.orElse(null) instanceof TableSource.OfFile old && old.path().equals(file);
    begin(Optional.of(new TableSource.OfFile(file)), same);
  }

  private void begin(Optional<TableSource> next, boolean same) {
    change(
        () -> {
          source = next;
          state = State.READY;
          if (!same) {
            form.reset();
            series.reset();
            previous.reset();
            views.reset();
          }
          toolbar.status("");
        });
  }

  private JPopupMenu savedMenu() {
    JPopupMenu menu = new JPopupMenu();
    menu.add(
            Controls.item(
                "Save choices...",
                () -> dialogs.save("choices", List.of(Choices.FILE), this::saveChoices)))
        .setEnabled(source.isPresent());
    menu.add(
            Controls.item(
                "Open choices...",
                () -> dialogs.open(Choices.FILE).map(Choices::read).ifPresent(this::openChoices)))
        .setEnabled(source.isPresent());
    menu.addSeparator();
    menu.add(Controls.item("Save models...", () -> work.request().ifPresent(exporter::models)))
        .setEnabled(work.request().isPresent());
    menu.add(
            Controls.item(
                "Open models...", () -> dialogs.open(Dialogs.MODELS).ifPresent(this::openModels)))
        .setEnabled(source.isPresent());
    return menu;
  }

  private void saveChoices(Path file) {
    Choices choices = new Choices();
    form.save(choices);
    series.save(choices);
    views.save(choices);
    choices.write(file);
  }

  private void openChoices(Choices choices) {
    change(
        () -> {
          form.open(choices);
          series.open(choices);
          views.open(choices);
        });
  }

  private void openModels(Path file) {
    SavedModels models = SavedModels.read(file);
    change(() -> form.open(models, String.valueOf(file.getFileName())));
  }

  private void start() {
    change(
        () -> {
          form.commit();
          views.commit();
          source = source.map(TableSource::latest);
          previous.renew();
          work.renew();
          state = State.STARTED;
          tasks().forEach(Inquiry::clearFailure);
          toolbar.status("");
        });
  }

  private void stop() {
    change(
        () -> {
          state = State.STOPPED;
          exporter.stop();
          tasks().forEach(Inquiry::stop);
          toolbar.status("Stopped");
        });
  }

  private Stream<Inquiry<?, ?>> tasks() {
    return Stream.concat(Stream.of(exporter.task(), previous.task(), views.task()), work.all());
  }

  private void status(String text) {
    toolbar.status(text);
  }

  private void refresh() {
    change(() -> {});
  }

  /** Makes some changes as one event, and follows them. Setting a field here is no new event. */
  private void change(Runnable changes) {
    if (refreshing) {
      return;
    }
    refreshing = true;
    try {
      changes.run();
    } finally {
      try {
        follow();
      } finally {
        refreshing = false;
      }
    }
  }

  private void follow() {
    boolean used = state == State.STARTED || (state == State.READY && panel.isShowing());
    read(used);
    views.ask();
    exporter.follow(work.review(), work.forecast);
    previous.follow(work.review());
    if (state == State.STARTED) {
      views.run();
    } else if (used) {
      work.preview.run();
    }
    views.show(state, source.isPresent() || waiting.isPresent());
    toolbar.show(
        source.map(TableSource::name).or(() -> waiting.map(Instances::relationName)),
        tasks().flatMap(task -> task.activity().stream()).findFirst());
  }

  /** Reads the table, if the tab is in use. */
  private void read(boolean used) {
    if (used && waiting.isPresent()) {
      source = waiting.map(TableSource.OfInstances::new);
      waiting = Optional.empty();
    }
    work.survey.ask(source.map(known -> new Survey.ToSurvey(known, form.layout())));
    work.survey.answer().ifPresent(form.columns()::offer);
    Optional<TableSource> surveyed = work.survey.answer().flatMap(known -> source);
    work.input.ask(surveyed.map(known -> new Input.ToRead(known, form.reading())));
    if (used) {
      work.survey.run();
      work.input.run();
    }
    work.input.answer().ifPresent(form::offer);
  }
}
