package weka.gui.explorer.ssatab;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.ButtonGroup;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import ssa.core.Text;
import ssa.decompose.Components;
import ssa.forecast.Textbook;
import ssa.forecast.Variant;
import ssa.select.ModelOption;
import ssa.select.Settings;
import weka.classifiers.timeseries.ssatool.SavedModels;
import weka.gui.explorer.ssawork.Prediction;
import weka.gui.explorer.ssawork.Request;
import weka.gui.explorer.ssawork.Split;

/** The kind of model, and the window, the components and the variant of a manual one. */
final class ModelFields {
  private final JRadioButton automatic = new JRadioButton("Automatic", true);
  private final JRadioButton manual = new JRadioButton("Manual");
  private final JRadioButton kept = new JRadioButton("Saved");
  private final Field window =
      new Field(
          "Window",
          "How many consecutive values SSA looks at to find a pattern: type a length, or choose a rule. auto is up to ten whole periods, or with Manual the window whose forecast lies nearest the automatic one.",
          ModelOption.WINDOW.choices(),
          true);
  private final Field components = Field.of("Components", ModelOption.GROUPING);
  private final Field variant = Field.of("Variant", ModelOption.VARIANT);
  private final JPanel windowBox = Controls.labelled(window, 100);
  private final List<JPanel> manualBoxes =
      List.of(Controls.labelled(components, 130), Controls.labelled(variant, 120));
  private Optional<SavedModels> saved = Optional.empty();

  /** What the manual model on show has come to. */
  private Optional<Textbook> chosen = Optional.empty();

  ModelFields(Runnable changed) {
    automatic.setToolTipText(
        Controls.tip("Many models vote; outliers, shifts and calendar days are taken care of"));
    manual.setToolTipText(
        Controls.tip(
            "One SSA model of the window and the components that you choose: here, under Decompose or under Sweep"));
    components.setToolTipText(
        Controls.tip(
            "The components to continue, such as 1-6, or a rule; or group them under Decompose. auto takes those whose forecast lies nearest the automatic one."));
    ButtonGroup one = new ButtonGroup();
    for (JRadioButton choice : List.of(automatic, manual, kept)) {
      one.add(choice);
      choice.setBorder(BorderFactory.createEmptyBorder());
      choice.addActionListener(event -> changed.run());
    }
  }

  Stream<Field> fields() {
    return Stream.of(window, components, variant);
  }

  void addTo(FieldFlow flow) {
    flow.add(Controls.row(new JLabel("Model"), automatic, manual, kept));
    flow.add(windowBox);
    manualBoxes.forEach(flow::add);
  }

  boolean isManual() {
    return manual.isSelected();
  }

  /** The saved models, if they are the chosen kind. */
  Optional<SavedModels> saved() {
    return saved.filter(any -> kept.isSelected());
  }

  void reset() {
    automatic.setSelected(true);
    saved = Optional.empty();
  }

  void save(Choices choices) {
    choices.put("Model", isManual() ? manual.getText() : automatic.getText());
  }

  void open(Choices choices) {
    (choices.get("Model").equals(Optional.of(manual.getText())) ? manual : automatic)
        .setSelected(true);
  }

  /** Offers some saved models as a third kind, and chooses it. */
  void open(SavedModels models, String name) {
    saved = Optional.of(models);
    kept.setToolTipText(Controls.tip("The models of " + name + ", which are not fitted again"));
    kept.setSelected(true);
    Settings settings = models.settings();
    window.setSelectedItem(settings.get(ModelOption.WINDOW));
    components.setSelectedItem(settings.get(ModelOption.GROUPING));
    variant.setSelectedItem(settings.get(ModelOption.VARIANT));
  }

  /** Takes note of the forecast on show, if there is one yet. */
  void follow(Optional<Prediction> prediction) {
    chosen = prediction.filter(any -> isManual()).flatMap(Prediction::textbook);
  }

  /** Whether a decomposition must wait for what a manual model chooses. */
  boolean isUndecided() {
    return isManual()
        && chosen.isEmpty()
        && (window.given().isEmpty() || Request.listed(components.value()).isEmpty());
  }

  /** The components of a manual model, if they are known. */
  Optional<Components> used() {
    return Request.listed(components.value())
        .or(() -> chosen.map(Textbook::group))
        .filter(any -> isManual());
  }

  /** The window to decompose with, whichever the model is. */
  String window() {
    return chosen
        .filter(any -> window.given().isEmpty())
        .map(own -> "" + own.window())
        .orElse(window.value());
  }

  /**
   * Shows the fields that count, and what auto has come to.
   *
   * @param decomposing whether the view on show has a window of its own
   */
  void show(boolean decomposing, Optional<Split> split) {
    kept.setVisible(saved.isPresent());
    windowBox.setVisible(isManual() || decomposing);
    manualBoxes.forEach(box -> box.setVisible(isManual()));
    window.showChoice(
        chosen
            .map(Textbook::window)
            .or(
                () ->
                    split
                        .filter(any -> decomposing)
                        .map(own -> own.parts().decomposition().window()))
            .map(String::valueOf)
            .orElse(""));
    components.showChoice(chosen.map(own -> "" + own.group()).orElse(""));
    variant.showChoice(chosen.map(own -> Text.name(own.variant())).orElse(""));
  }

  /** Some settings with those of a manual model, if that is the kind. */
  Settings added(Settings settings) {
    return !isManual()
        ? settings
        : settings
            .with(ModelOption.WINDOW, window.value())
            .with(ModelOption.GROUPING, components.value())
            .with(ModelOption.VARIANT, variant.value());
  }

  void leaveComponentsOpen() {
    components.reset();
  }

  /** Makes the model a manual one of some components. They belong to a window, and so pin it. */
  void take(int length, Components used, Optional<Variant> named) {
    Optional<Variant> pinned =
        named.or(() -> chosen.map(Textbook::variant).filter(own -> own != Variant.VECTOR));
    manual.setSelected(true);
    window.setSelectedItem("" + length);
    components.setSelectedItem(used.toString());
    pinned.ifPresent(own -> variant.setSelectedItem(Text.name(own)));
  }
}
