package it;

import static it.Screen.act;
import static it.Screen.await;
import static it.Screen.button;
import static it.Screen.field;
import static it.Screen.onScreen;
import static it.Screen.show;
import static it.Screen.text;

import java.awt.Container;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import javax.swing.AbstractButton;
import javax.swing.JFrame;
import javax.swing.JSpinner;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import weka.classifiers.evaluation.NumericPrediction;
import weka.core.Instances;
import weka.core.OptionHandler;
import weka.core.SerializationHelper;
import weka.core.converters.ConverterUtils.DataSource;
import weka.gui.GenericObjectEditor;
import weka.gui.explorer.Explorer;
import weka.gui.explorer.PreprocessPanel;

/**
 * Works the Explorer's controls and prints what it shows. It runs with only Weka on the class path,
 * so everything of ours comes from the installed package. Without a Forecast panel it works the
 * tab.
 */
public final class ExplorerDriver {
  private static final String LEARNER = "weka.classifiers.timeseries.SSA";

  private final JFrame frame = new JFrame("Weka Explorer");
  private final Explorer explorer = new Explorer();

  public static void main(String[] args) {
    Screen.drive(
        () -> {
          ExplorerDriver driver = onScreen(ExplorerDriver::new);
          Instances data = DataSource.read(args[0]);
          act(() -> driver.open(data));
          if (driver.explorer.getTabbedPane().indexOfTab("Forecast") >= 0) {
            driver.forecastPanel(Path.of(args[1]), data);
          }
          driver.tab(Path.of(args[1]));
          driver.workbench(data);
        });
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

  private void tab(Path shots) throws Exception {
    Tab tab = new Tab(select("SSA"));
    System.out.println(tab.read("1 series"));
    tab.press("Start");
    tab.finish();
    shoot(shots.resolve("ssa-tab.png"));
    tab.save("Export table...", "automatic.csv");
    String automatic = tab.copy("Copy table");
    tab.press("Manual");
    tab.select("Decompose");
    tab.finish();
    shoot(shots.resolve("ssa-tab-nearest.png"));
    JTable components = tab.table("Component list");
    act(() -> components.setRowSelectionInterval(1, 1));
    tab.press("Ungroup");
    tab.finish();
    tab.select("Report");
    System.out.println("after an edit: " + tab.copy("Copy options"));
    tab.select("Forecast");
    tab.set("Variant", "auto");
    tab.set("Window", "999");
    System.out.println(tab.read("too long"));
    tab.set("Window", "24");
    tab.set("Components", "1-4");
    tab.select("Decompose");
    tab.finish();
    act(() -> components.setRowSelectionInterval(1, 2));
    tab.press("Ungroup");
    tab.finish();
    tab.select("Report");
    System.out.println(tab.read("SSA decomposition"));
    System.out.println("copied: " + tab.copy("Copy options"));
    tab.select("Forecast");
    tab.finish();
    tab.save("Export table...", "manual.csv");
    tab.save("Save picture...", "manual.svg");
    tab.press("Automatic");
    tab.finish();
    System.out.println("automatic again: " + tab.copy("Copy table").equals(automatic));
    tab.save("Save picture...", "shown");
    tab.select("Decompose");
    tab.press("Reset groups");
    tab.finish();
    tab.save("Save...>Export table", "parts.arff");
    tab.save("Save...>Export table", "parts.csv");
    System.out.println(new Instances(tab.toPreprocess(explorer.getPreprocessPanel()), 0, 1));
  }

  private void workbench(Instances data) throws Exception {
    weka.gui.WorkbenchApp app = onScreen(weka.gui.WorkbenchApp::new);
    PreprocessPanel preprocess = (PreprocessPanel) app.getMainPerspective();
    Container perspective =
        (Container) app.getPerspectiveManager().getPerspective("weka.gui.workbench.ssa");
    act(() -> preprocess.setInstances(data));
    act(
        () -> {
          frame.remove(explorer);
          frame.add(perspective);
          frame.validate();
        });
    Tab tab = new Tab(perspective);
    tab.select("Decompose");
    tab.press("Start");
    tab.finish();
    tab.toPreprocess(preprocess);
  }

  private void shoot(Path file) throws Exception {
    Screen.shoot(frame, file);
  }
}
