package it;

import java.awt.Component;
import java.awt.Container;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.io.File;
import java.io.PrintStream;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JSpinner;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import weka.classifiers.evaluation.NumericPrediction;
import weka.core.Instances;
import weka.core.OptionHandler;
import weka.core.SerializationHelper;
import weka.core.Utils;
import weka.core.WekaPackageManager;
import weka.gui.GenericObjectEditor;
import weka.gui.PropertySheetPanel;
import weka.gui.explorer.Explorer;

/**
 * Works the Explorer's controls and prints what it shows. It runs as a source file with only Weka
 * on the class path, so everything of ours comes from the installed package.
 */
public final class ExplorerDriver {
  private static final String LEARNER = "weka.classifiers.timeseries.SSA";

  private final JFrame frame = new JFrame("Weka Explorer");
  private final Explorer explorer = new Explorer();

  public static void main(String[] args) {
    try {
      WekaPackageManager.loadPackages(false);
      weka.gui.LookAndFeel.setLookAndFeel();
      GenericObjectEditor.determineClasses();
      ExplorerDriver driver = onScreen(ExplorerDriver::new);
      Instances data = new Instances(Files.newBufferedReader(Path.of(args[0])));
      act(() -> driver.open(data));
      driver.forecastPanel(Path.of(args[1]), data);
      driver.tab(Path.of(args[1]));
      driver.workbench(data);
      System.exit(0);
    } catch (Exception e) {
      e.printStackTrace();
      System.exit(1);
    }
  }

  private void open(Instances data) {
    frame.add(explorer);
    frame.setBounds(0, 0, 1150, 800);
    frame.setVisible(true);
    explorer.getPreprocessPanel().setInstances(data);
  }

  private Container select(String title) throws Exception {
    JTabbedPane tabs = explorer.getTabbedPane();
    await(() -> tabs.isEnabledAt(tabs.indexOfTab(title)));
    act(() -> tabs.setSelectedIndex(tabs.indexOfTab(title)));
    return (Container) tabs.getSelectedComponent();
  }

  private void forecastPanel(Path shots, Instances data) throws Exception {
    Container panel = select("Forecast");
    Object forecasting = field(panel, "m_forecastingPanel");
    GenericObjectEditor chooser =
        (GenericObjectEditor)
            field(field(forecasting, "m_advancedConfigPanel"), "m_baseLearnerEditor");
    System.out.println(
        "offered: "
            + weka.core.PluginManager.getPluginNamesOfType("weka.classifiers.Classifier")
                .contains(LEARNER));
    Object learner = weka.core.WekaPackageClassLoaderManager.objectForName(LEARNER);
    JSpinner steps =
        (JSpinner) field(field(forecasting, "m_simpleConfigPanel"), "m_horizonSpinner");
    act(() -> chooser.setValue(learner));
    act(() -> steps.setValue(24));
    AbstractButton evaluate =
        (AbstractButton) field(field(forecasting, "m_simpleConfigPanel"), "m_performEvaluation");
    act(evaluate::doClick);
    act(() -> button(panel, "Start").doClick());
    await(
        () ->
            text(panel).contains("Evaluation on training data")
                && button(panel, "Start").isEnabled());
    System.out.println(text(panel));
    act(() -> show(panel, "Train future pred."));
    shoot(shots.resolve("forecast-panel.png"));
    reload(data, learner);
    edit(learner, shots);
  }

  /** What "Save forecasting model", "Load" and "Re-evaluate" do once their dialogs close. */
  private static void reload(Instances data, Object learner) throws Exception {
    String harness = "weka.classifiers.timeseries.";
    Object forecaster =
        weka.core.WekaPackageClassLoaderManager.objectForName(harness + "WekaForecaster");
    ((OptionHandler) forecaster)
        .setOptions(
            new String[] {"-F", "passengers", "-G", "Date", "-W", learner.getClass().getName()});
    forecaster
        .getClass()
        .getMethod("buildForecaster", Instances.class, PrintStream[].class)
        .invoke(forecaster, new Instances(data, 0, 120), new PrintStream[0]);
    SerializationHelper.write("panel.model", forecaster);
    Object loaded = SerializationHelper.read("panel.model");
    loaded
        .getClass()
        .getMethod("primeForecaster", Instances.class)
        .invoke(loaded, new Instances(data, 115, 12));
    List<?> steps =
        (List<?>)
            loaded
                .getClass()
                .getMethod("forecast", int.class, PrintStream[].class)
                .invoke(loaded, 1, new PrintStream[0]);
    double predicted = ((NumericPrediction) ((List<?>) steps.get(0)).get(0)).predicted();
    System.out.println("re-evaluated: " + (Math.abs(predicted / data.get(127).value(0) - 1) < 0.1));
  }

  private void edit(Object learner, Path shots) throws Exception {
    JFrame window = onScreen(JFrame::new);
    PropertySheetPanel sheet = onScreen(PropertySheetPanel::new);
    act(
        () -> {
          sheet.setTarget(learner);
          window.add(sheet);
          window.setBounds(0, 0, 520, 800);
          window.setVisible(true);
          Stream<JComboBox<?>> boxes = all(sheet, JComboBox.class).map(box -> (JComboBox<?>) box);
          boxes.filter(JComboBox::isEditable).forEach(ExplorerDriver::choose);
        });
    System.out.println("edited: " + Utils.joinOptions(((OptionHandler) learner).getOptions()));
    shoot(shots.resolve("object-editor.png"));
    act(window::dispose);
  }

  private static void choose(JComboBox<?> box) {
    if ("acf".equals(box.getItemAt(1))) {
      ((JTextField) box.getEditor().getEditorComponent()).setText("36");
    } else if ("wcor".equals(box.getItemAt(1))) {
      box.setSelectedIndex(1);
    }
  }

  private void tab(Path shots) throws Exception {
    Container tab = select("SSA");
    JComboBox<?> window =
        all(tab, JComboBox.class).filter(JComboBox::isEditable).findFirst().orElseThrow();
    JTable table = all(tab, JTable.class).findFirst().orElseThrow();
    act(() -> button(tab, "Start").doClick());
    await(() -> text(tab).contains("an ensemble of"));
    System.out.println(text(tab));
    shoot(shots.resolve("ssa-tab.png"));
    act(() -> window.setSelectedItem("999"));
    await(() -> text(tab).contains("too long"));
    System.out.println(text(tab));
    act(() -> window.setSelectedItem("24"));
    await(() -> text(tab).contains("-window 24"));
    act(() -> IntStream.of(1, 2).forEach(row -> table.setValueAt(false, row, 0)));
    await(() -> text(tab).contains("-grouping 1,4"));
    act(() -> button(tab, "Copy options").doClick());
    System.out.println(
        "copied: "
            + Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor));
    shoot(shots.resolve("ssa-tab-ticked.png"));
    save(tab, "Export...", "parts.arff");
    save(tab, "Export...", "parts.csv");
    save(tab, "Save picture...", "shown.png");
    act(() -> button(tab, "To Preprocess").doClick());
    await(() -> explorer.getPreprocessPanel().getInstances().numAttributes() > 2);
    System.out.println(new Instances(explorer.getPreprocessPanel().getInstances(), 0));
  }

  private void save(Container tab, String label, String name) throws Exception {
    Supplier<Optional<JFileChooser>> dialog =
        () ->
            Stream.of(java.awt.Window.getWindows())
                .filter(Component::isShowing)
                .flatMap(window -> all(window, JFileChooser.class))
                .findFirst();
    SwingUtilities.invokeLater(() -> button(tab, label).doClick());
    await(() -> dialog.get().isPresent());
    act(() -> dialog.get().orElseThrow().setSelectedFile(new File(name).getAbsoluteFile()));
    act(() -> dialog.get().orElseThrow().approveSelection());
    await(() -> new File(name).exists());
  }

  private void workbench(Instances data) throws Exception {
    weka.gui.WorkbenchApp app = onScreen(weka.gui.WorkbenchApp::new);
    weka.gui.explorer.PreprocessPanel preprocess =
        (weka.gui.explorer.PreprocessPanel) app.getMainPerspective();
    Container perspective =
        (Container) app.getPerspectiveManager().getPerspective("weka.gui.workbench.ssa");
    act(() -> preprocess.setInstances(data));
    await(() -> button(perspective, "Start").isEnabled());
    act(() -> button(perspective, "Start").doClick());
    await(() -> text(perspective).contains("an ensemble of"));
    act(() -> button(perspective, "To Preprocess").doClick());
    await(() -> preprocess.getInstances().numAttributes() > 2);
  }

  private void shoot(Path file) throws Exception {
    Robot robot = new Robot();
    robot.waitForIdle();
    robot.delay(700);
    ImageIO.write(robot.createScreenCapture(frame.getBounds()), "png", file.toFile());
  }

  private static void show(Container root, String title) {
    all(root, JTabbedPane.class)
        .filter(tabs -> tabs.indexOfTab(title) >= 0)
        .forEach(tabs -> tabs.setSelectedIndex(tabs.indexOfTab(title)));
  }

  private static AbstractButton button(Container root, String label) {
    return all(root, AbstractButton.class)
        .filter(button -> label.equals(button.getText()))
        .findFirst()
        .orElseThrow();
  }

  private static String text(Container root) {
    return all(root, JTextArea.class).map(JTextArea::getText).collect(Collectors.joining("\n"));
  }

  private static <T> Stream<T> all(Component root, Class<T> type) {
    Stream<T> below =
        root instanceof Container parent
            ? Stream.of(parent.getComponents()).flatMap(child -> all(child, type))
            : Stream.empty();
    return Stream.concat(Stream.of(root).filter(type::isInstance).map(type::cast), below);
  }

  private static Object field(Object owner, String name) throws ReflectiveOperationException {
    Field field = owner.getClass().getDeclaredField(name);
    field.setAccessible(true);
    return field.get(owner);
  }

  private static void act(Runnable action) throws Exception {
    SwingUtilities.invokeAndWait(action);
  }

  private static <T> T onScreen(Supplier<T> question) throws Exception {
    AtomicReference<T> answer = new AtomicReference<>();
    act(() -> answer.set(question.get()));
    return answer.get();
  }

  private void await(Supplier<Boolean> condition) throws Exception {
    for (int tries = 0; !onScreen(condition); tries++) {
      if (tries == 600) {
        throw new IllegalStateException(
            "The Explorer did not get there. It shows: " + text(explorer));
      }
      Thread.sleep(100);
    }
  }
}
