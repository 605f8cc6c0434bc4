package weka.gui.explorer.ssatab;

import java.awt.BorderLayout;
import java.awt.Font;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import ssa.core.Text;
import ssa.data.ReadOption;
import ssa.decompose.Components;
import ssa.forecast.Textbook;
import ssa.refine.Refinement;
import ssa.select.ModelOption;
import ssa.select.OptionHelp;
import ssa.select.Settings;
import weka.classifiers.timeseries.ssasupport.OutputFile;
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

  private final JLabel remark = new JLabel();
  private Optional<Basis> basis = Optional.empty();

  /** The groups that were edited under other choices, for when those come back. */
  private final Map<Basis, Grouping> earlier = new HashMap<>();

  /** All that gives the numbers of components their meaning. */
  private record Basis(String series, Map<ReadOption, String> reading, Settings settings) {}

  DecomposeView(Form form, Dialogs dialogs, Consumer<Split> toPreprocess, Runnable changed) {
    this.form = form;
    window = form.window();
    editor = new GroupEditor(form::list, changed);
    refine.onChange(changed);
    pictures.onChange(changed);
    apart = Controls.box("Harmonics apart", "Draws each harmonic of a season on its own", changed);
    Runnable drop =
        () -> {
          editor.want(Grouping.AUTOMATIC);
          changed.run();
        };
    automatic =
        Controls.button(
            "Automatic groups",
            "Drops your groups for the trend, seasons and cycles that SSA finds",
            drop);
    save =
        Controls.button("Save picture...", "Saves the picture as PNG or SVG", () -> save(dialogs));
    exports =
        List.of(
            Controls.button(
                "Export table...",
                "Saves the series and its parts as CSV, a workbook or ARFF",
                () -> shown.ifPresent(split -> export(dialogs, split))),
            Controls.button(
                "To Preprocess",
                "Adds the parts to the data of the Preprocess tab, where Undo takes them out",
                () -> shown.ifPresent(toPreprocess)));
    panel.add(
        Controls.bar(
            Controls.row(Controls.labelled(window, 115), Controls.labelled(refine, 85)),
            Controls.row(Controls.labelled(pictures, 150), apart)),
        BorderLayout.NORTH);
    JPanel middle = new JPanel(new BorderLayout());
    remark.setFont(remark.getFont().deriveFont(Font.BOLD));
    middle.add(remark, BorderLayout.NORTH);
    middle.add(Controls.split(editor.component(), stage, 0));
    panel.add(middle);
    panel.add(
        Controls.bar(Controls.row(automatic), Controls.row(save, exports.get(0), exports.get(1))),
        BorderLayout.SOUTH);
  }

  private void save(Dialogs dialogs) {
    stage.picture().ifPresent(known -> dialogs.savePicture(name() + "-" + pictures.value(), known));
  }

  private void export(Dialogs dialogs, Split split) {
    List<Dialogs.FileType> kinds =
        Stream.concat(Dialogs.SHEETS.stream(), Stream.of(Dialogs.ARFF)).toList();
    dialogs.save(
        name() + "-parts",
        kinds,
        file -> {
          if (Dialogs.ARFF.matches(file)) {
            OutputFile.write(file, split::writeArff);
          } else {
            split.save(file);
          }
        });
  }

  private String name() {
    return basis.map(Basis::series).orElse("");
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
    editor.want(Grouping.AUTOMATIC);
    earlier.clear();
    basis = Optional.empty();
    remark.setText("");
    refine.reset();
  }

  /** The split that the choices ask for. Groups that were made for other components are reset. */
  Split.ToSplit question(Subject subject) {
    Map<ReadOption, String> reading = new HashMap<>(subject.input().question().options());
    reading.remove(ReadOption.OVERLAY);
    Basis now = new Basis(subject.key().name(), reading, form.decomposition());
    if (!basis.equals(Optional.of(now))) {
      boolean edited = !editor.grouping().equals(Grouping.AUTOMATIC);
      basis.ifPresent(old -> earlier.put(old, editor.grouping()));
      remark.setText(edited ? resetting(basis.orElseThrow(), now) : "");
      editor.want(earlier.getOrDefault(now, Grouping.AUTOMATIC));
      basis = Optional.of(now);
    }
    return new Split.ToSplit(
        subject,
        now.settings,
        editor.grouping(),
        Refinement.parse(refine.value()),
        apart.isSelected());
  }

  private static String resetting(Basis old, Basis now) {
    String window = old.settings.get(ModelOption.WINDOW);
    String change =
        !old.series.equals(now.series)
            ? "series"
            : window.equals(now.settings.get(ModelOption.WINDOW)) ? "choice" : "window";
    return " Your groups were reset, as another "
        + change
        + " has other components. Go back to have them again.";
  }

  /**
   * Whether the view shows something of the forecast: its picture, or the components that it uses.
   */
  boolean needsForecast() {
    return form.isManual()
        && (pictures.value().equals(FORECAST)
            || form.listed().isEmpty()
            || form.leavesWindowOpen());
  }

  /** Shows the split and a manual model's forecast, or for each the notice that stands for it. */
  void show(
      Inquiry<?, Split> split,
      Notice noSplit,
      Optional<Prediction> prediction,
      Notice noPrediction) {
    shown = split.answer();
    Optional<Components> used =
        form.listed().or(() -> prediction.flatMap(Prediction::textbook).map(Textbook::group));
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
    if (automatic.isEnabled()) {
      remark.setText("");
    }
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
