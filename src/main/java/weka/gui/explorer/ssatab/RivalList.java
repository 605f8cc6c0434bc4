package weka.gui.explorer.ssatab;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import ssa.core.Text;
import ssa.evaluate.Baseline;
import ssa.evaluate.RModel;
import ssa.forecast.Variant;
import ssa.select.ModelOption;
import ssa.select.Settings;
import weka.classifiers.Classifier;
import weka.classifiers.timeseries.ssarivals.Rivals;
import weka.core.WekaPackageClassLoaderManager;
import weka.gui.GenericObjectEditor;
import weka.gui.PropertyDialog;
import weka.gui.WrapLayout;
import weka.gui.explorer.ssawork.Request;
import weka.gui.explorer.ssawork.RivalText;

/** The rivals of a check, each as {@code compare -models} names it, with its own options. */
final class RivalList {
  /** Whether the package timeseriesForecasting is there, which Weka's rivals need. */
  static final boolean HAS_FORECASTING = hasForecasting();

  private static final List<String> WEKA =
      List.of("HoltWinters", "LinearRegression", "SMOreg", "RandomForest");

  /** A rival's button shows so many letters. */
  private static final int LETTERS = 50;

  private final JPanel panel = new JPanel(new WrapLayout(FlowLayout.LEFT, Controls.GAP, 1));
  private final JButton add;
  private final List<String> rivals = new ArrayList<>();
  private final Supplier<Optional<Request>> request;
  private final Runnable changed;

  /** Takes where to find the tab's own model, whose variants are offered. */
  RivalList(Supplier<Optional<Request>> request, Runnable changed) {
    this.request = request;
    this.changed = changed;
    add = Controls.menu("Add rival", "Adds a model to test beside seasonal naive", this::menu);
    list();
  }

  private static boolean hasForecasting() {
    try {
      WekaPackageClassLoaderManager.forName("weka.classifiers.timeseries.WekaForecaster", false);
      return true;
    } catch (ClassNotFoundException | NoClassDefFoundError e) {
      return false;
    }
  }

  JComponent component() {
    return panel;
  }

  List<String> rivals() {
    return List.copyOf(rivals);
  }

  void take(List<String> others) {
    rivals.clear();
    rivals.addAll(others);
    list();
  }

  private JPopupMenu menu() {
    JPopupMenu menu = new JPopupMenu();
    JMenuItem chooser =
        Controls.item("From Weka's chooser...", () -> edit("SMOreg", rivals.size()));
    JMenuItem settings =
        Controls.item(
            "SSA with other settings...",
            () -> edit(ours(UnaryOperator.identity()), rivals.size()));
    Stream.of(chooser, settings).forEach(item -> menu.add(item).setEnabled(HAS_FORECASTING));
    JMenu variants = new JMenu("This model with the variant");
    Stream.of(Variant.values())
        .forEach(
            variant ->
                variants.add(
                    Controls.item(
                        Text.name(variant),
                        () -> put(ours(own -> own.withVariant(variant)), rivals.size()))));
    menu.add(variants);
    menu.add(
        Controls.item(
            "The automatic model",
            () ->
                put(
                    ours(
                        own ->
                            Request.without(
                                own,
                                List.of(
                                    ModelOption.WINDOW,
                                    ModelOption.GROUPING,
                                    ModelOption.VARIANT,
                                    ModelOption.SELECT,
                                    ModelOption.TRANSFORM))),
                    rivals.size())));
    menu.addSeparator();
    menu.add(named("Weka's", WEKA.stream())).setEnabled(HAS_FORECASTING);
    menu.add(named("R's (with its package forecast)", Stream.of(RModel.values()).map(Text::name)));
    menu.add(
        named("Simple ones", Stream.of(Baseline.CONSTANT, Baseline.POLYNOMIAL).map(Text::name)));
    return menu;
  }

  private JMenu named(String title, Stream<String> names) {
    JMenu menu = new JMenu(title);
    names.forEach(name -> menu.add(Controls.item(name, () -> put(name, rivals.size()))));
    return menu;
  }

  /** The tab's model with a change to its settings. */
  private String ours(UnaryOperator<Settings> change) {
    return (Rivals.OURS
            + " "
            + change.apply(request.get().map(Request::fitted).orElse(Settings.defaults())))
        .strip();
  }

  /** Puts a rival at a place in the list, or after its end. */
  private void put(String text, int place) {
    if (place < rivals.size()) {
      rivals.remove(place);
    }
    if (!rivals.contains(text)) {
      rivals.add(Math.min(place, rivals.size()), text);
    }
    list();
    changed.run();
  }

  /** Opens Weka's editor, whose Choose button offers every learner. */
  private void edit(String text, int place) {
    Optional<Object> learner = HAS_FORECASTING ? Rivals.learner(text) : Optional.empty();
    if (learner.isEmpty()) {
      Optional.ofNullable(JOptionPane.showInputDialog(panel, "The model, with its options:", text))
          .map(String::strip)
          .filter(typed -> !typed.isEmpty())
          .ifPresent(typed -> put(typed, place));
      return;
    }
    GenericObjectEditor editor = new GenericObjectEditor(true);
    editor.setClassType(Classifier.class);
    editor.setValue(learner.get());
    AtomicBoolean accepted = new AtomicBoolean();
    ((GenericObjectEditor.GOEPanel) editor.getCustomEditor())
        .addOkListener(event -> accepted.set(true));
    PropertyDialog dialog =
        new PropertyDialog(PropertyDialog.getParentFrame(panel), editor, -1, -1);
    dialog.setModal(true);
    dialog.setVisible(true);
    if (accepted.get()) {
      put(RivalText.of(editor.getValue()), place);
    }
  }

  private void list() {
    panel.removeAll();
    panel.add(add);
    for (String text : rivals) {
      JButton named =
          Controls.button(
              text.length() > LETTERS
                  ? text.substring(0, LETTERS / 2)
                      + "..."
                      + text.substring(text.length() - LETTERS / 2)
                  : text,
              "Edits its options: " + text,
              () -> edit(text, rivals.indexOf(text)));
      JButton remove =
          Controls.button(
              "\u00d7",
              "Removes this rival",
              () -> {
                rivals.remove(text);
                list();
                changed.run();
              });
      JPanel both = new JPanel(new BorderLayout());
      both.add(Controls.narrow(named));
      both.add(Controls.narrow(remove), BorderLayout.EAST);
      panel.add(both);
    }
    panel.revalidate();
    panel.repaint();
  }
}
