package weka.gui.explorer.ssatab;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import ssa.core.Text;
import ssa.decompose.Components;
import ssa.refine.Refinement;
import ssa.select.OptionHelp;
import weka.gui.explorer.ssawork.Grouping;
import weka.gui.explorer.ssawork.Prediction;
import weka.gui.explorer.ssawork.Split;
import weka.gui.explorer.ssawork.Subject;

/** The parts of the series: their groups, and the pictures by which to judge them. */
final class DecomposeView {
  private static final String FORECAST = "forecast";
  private static final String COMPONENTS = "components";

  private final JPanel panel = new JPanel(new BorderLayout());
  private final Stage stage = new Stage();
  private final Form form;
  private final Field window;
  private final GroupEditor editor;
  private final Field refine =
      new Field(
          "Refine",
          OptionHelp.REFINE + " A manual forecast uses the components as they were before.",
          Stream.of(Refinement.values()).map(Text::name).toList(),
          false);
  private final Field pictures =
      new Field("Picture", "The picture on show", List.of(COMPONENTS), false);
  private final JCheckBox apart;
  private final JButton automatic;
  private final JButton save;
  private final List<JButton> exports;
  private List<String> offered = List.of(COMPONENTS);
  private Optional<Split> shown = Optional.empty();

  /** The name of the series that the groups were made for. */
  private String grouped = "";

  DecomposeView(Form form, Dialogs dialogs, Consumer<Split> toPreprocess, Runnable changed) {
    this.form = form;
    window = form.window();
    editor = new GroupEditor(form::list, changed);
    refine.onChange(changed);
    pictures.onChange(changed);
    apart = Controls.box("Harmonics apart", "Draws each harmonic of a season on its own", changed);
    automatic =
        Controls.button(
            "Automatic groups",
            "Drops your groups for the trend, seasons and cycles that SSA finds",
            () -> {
              editor.reset();
              changed.run();
            });
    save =
        Controls.button(
            "Save picture...",
            "Saves the picture as PNG or SVG",
            () ->
                stage
                    .picture()
                    .ifPresent(
                        known -> dialogs.savePicture(grouped + "-" + pictures.value(), known)));
    exports =
        List.of(
            Controls.button(
                "Export table...",
                "Saves the series and its parts as CSV or ARFF",
                () -> shown.ifPresent(split -> export(dialogs, split))),
            Controls.button(
                "To Preprocess",
                "Adds the parts to the data of the Preprocess tab, where Undo takes them out",
                () -> shown.ifPresent(toPreprocess)));
    panel.add(
        Controls.bar(
            Controls.row(Controls.labelled(window, 80), Controls.labelled(refine, 85)),
            Controls.row(Controls.labelled(pictures, 150), apart)),
        BorderLayout.NORTH);
    panel.add(Controls.split(editor.component(), stage, 0));
    panel.add(
        Controls.bar(Controls.row(automatic), Controls.row(save, exports.get(0), exports.get(1))),
        BorderLayout.SOUTH);
  }

  private void export(Dialogs dialogs, Split split) {
    dialogs
        .target(grouped + "-parts", List.of(Dialogs.CSV, Dialogs.ARFF))
        .ifPresent(
            file ->
                dialogs.write(
                    file, Dialogs.ARFF.matches(file) ? split::writeArff : split::writeCsv));
  }

  JPanel panel() {
    return panel;
  }

  /** Takes what is being typed as complete. */
  void commit() {
    window.commit();
  }

  /** Puts the choices back, for other data. */
  void reset() {
    editor.reset();
    refine.reset();
  }

  /** The split that the choices ask for. Groups that were made for another series are dropped. */
  Split.ToSplit question(Subject subject) {
    if (!subject.name().equals(grouped)) {
      grouped = subject.name();
      editor.reset();
    }
    return new Split.ToSplit(
        subject,
        form.decomposition(),
        editor.grouping(),
        Refinement.parse(refine.value()),
        apart.isSelected());
  }

  /**
   * Whether the view shows something of the forecast: its picture, or the components that it uses.
   */
  boolean needsForecast() {
    return form.isManual() && (pictures.value().equals(FORECAST) || form.listed().isEmpty());
  }

  /** Shows the split and a manual model's forecast, or for each the notice that stands for it. */
  void show(
      Inquiry<?, Split> split,
      Notice noSplit,
      Optional<Prediction> prediction,
      Notice noPrediction) {
    shown = split.answer();
    Optional<Components> used = form.listed().or(() -> prediction.flatMap(Prediction::components));
    editor.show(shown, split.activity().isPresent(), form.isManual(), used);
    offerPictures();
    String name = pictures.value();
    if (name.equals(FORECAST)) {
      prediction.ifPresentOrElse(
          known -> stage.draw(known, () -> known.picture(false)), () -> stage.say(noPrediction));
    } else {
      shown
          .map(known -> known.pictures().get(name))
          .ifPresentOrElse(picture -> stage.draw(picture, () -> picture), () -> stage.say(noSplit));
    }
    apart.setEnabled(name.equals(COMPONENTS));
    automatic.setEnabled(!editor.grouping().equals(Grouping.AUTOMATIC));
    save.setEnabled(stage.picture().isPresent());
    exports.forEach(button -> button.setEnabled(shown.isPresent()));
  }

  private void offerPictures() {
    List<String> names =
        new ArrayList<>(shown.map(split -> List.copyOf(split.pictures().keySet())).orElse(offered));
    names.remove(FORECAST);
    if (form.isManual()) {
      names.add(FORECAST);
    }
    if (!names.equals(offered)) {
      offered = names;
      pictures.offer(names, pictures.value());
    }
  }
}
