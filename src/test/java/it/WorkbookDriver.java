package it;

import static it.Screen.act;
import static it.Screen.await;
import static it.Screen.onScreen;

import java.awt.Point;
import java.awt.Robot;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JTable;
import javax.swing.SwingUtilities;
import weka.core.Instances;
import weka.gui.explorer.Explorer;

/**
 * Does a whole job in the tab "SSA" of an Explorer of Weka's default size, from a workbook of shops
 * to saved files, and prints what it sees on the way.
 */
public final class WorkbookDriver {
  /** A tile that is smaller than this, in pixels, is a sliver. */
  private static final int READABLE = 130;

  private final JFrame frame = new JFrame("Weka Explorer");
  private final Explorer explorer = new Explorer();
  private final Tab tab;
  private final Path shots;

  private WorkbookDriver(Path shots) {
    this.shots = shots;
    tab = Tab.in(frame, explorer);
  }

  public static void main(String[] args) {
    Screen.drive(
        () -> {
          WorkbookDriver driver = onScreen(() -> new WorkbookDriver(Path.of(args[1])));
          driver.forecast(args[0]);
          driver.stop();
          driver.check();
          driver.decompose();
        });
  }

  private void forecast(String workbook) throws Exception {
    tab.choose("Open...", workbook);
    tab.read("2 series");
    System.out.println("called for: " + tab.fields());
    tab.press("All fields");
    inspect("all-fields");
    tab.set("Holidays", "DE-BY");
    tab.set("Level %", "150");
    System.out.println(tab.read("Level cannot"));
    tab.set("Level %", "80");
    moreOptions();
    tab.press("All fields");
    tab.select("Forecast");
    tab.press("Start");
    tab.finish();
    inspect("forecast");
    System.out.println("chosen: " + tab.shown("Sheet", "Time", "Step", "Period", "Horizon"));
    hover();
    tab.save("Export table...", "north");
    tab.save("Save picture...", "north-picture.svg");
    System.out.println("copied: " + tab.copy("Copy table"));
    tab.save("Export all series...", "all.csv");
    tab.finish();
  }

  private void moreOptions() throws Exception {
    JDialog dialog = tab.dialog("More options...", JDialog.class);
    JComboBox<?> quantiles = Tab.named(dialog, JComboBox.class, "Quantiles");
    act(() -> quantiles.setSelectedItem("half"));
    SwingUtilities.invokeLater(() -> Screen.button(dialog, "OK").doClick(0));
    System.out.println(Tab.dismiss() + " Still there: " + quantiles.getSelectedItem());
    act(() -> quantiles.setSelectedItem("0.5"));
    act(() -> Screen.button(dialog, "OK").doClick(0));
    await(() -> !dialog.isShowing());
  }

  /** Moves the pointer over the chart's right part until it tells of a forecast. */
  private void hover() throws Exception {
    JComponent chart = onScreen(() -> tab.charts().get(0));
    Supplier<String> told =
        () -> String.valueOf(chart.getAccessibleContext().getAccessibleDescription());
    Robot robot = new Robot();
    AtomicInteger moves = new AtomicInteger();
    await(
        () -> {
          Point corner = chart.getLocationOnScreen();
          robot.mouseMove(
              corner.x + chart.getWidth() - 35 - moves.incrementAndGet() % 2,
              corner.y + chart.getHeight() / 2);
          return told.get().contains("forecast");
        });
    System.out.println("hover: " + onScreen(told).replace('\n', '|'));
  }

  private void stop() throws Exception {
    // Both in one event, so that the work cannot end in between.
    act(
        () -> {
          tab.field("Horizon").setSelectedItem("7");
          tab.control("Stop").doClick(0);
        });
    tab.read("Stopped");
    System.out.println(
        "pictures after Stop: "
            + onScreen(() -> tab.charts().size())
            + ", export "
            + onScreen(() -> tab.control("Export table...").isEnabled()));
  }

  private void check() throws Exception {
    tab.select("Check");
    tab.menu("Add rival...", "Weka's", "HoltWinters");
    tab.press("Start");
    tab.finish();
    inspect("check");
    tab.save("Export table...", "ranking.csv");
    tab.save("Save left picture...", "past.png");
  }

  private void decompose() throws Exception {
    tab.select("Decompose");
    tab.set("Window", "56");
    tab.finish();
    JTable groups = tab.table("Groups");
    act(() -> groups.setValueAt("level", 0, 0));
    await(() -> groups.getValueAt(0, 0).equals("level"));
    act(() -> groups.setValueAt("one", 0, 1));
    System.out.println(Tab.dismiss());
    tab.set("Refine", "fossa");
    tab.finish();
    inspect("decompose");
    System.out.println(
        "groups: "
            + onScreen(
                () ->
                    IntStream.range(0, groups.getRowCount())
                        .mapToObj(row -> groups.getValueAt(row, 1).toString())
                        .collect(Collectors.joining(";"))));
    tab.save("Save...>Export table", "parts.csv");
    tab.set("Picture", "eigenvectors");
    await(
        () ->
            tab.charts().size() > 12
                && tab.charts().stream()
                    .allMatch(chart -> Math.min(chart.getWidth(), chart.getHeight()) > READABLE));
    inspect("eigenvectors");
    tab.set("Window", "70");
    tab.finish();
    System.out.println(
        "after another window: "
            + tab.label("reset")
            + " "
            + onScreen(() -> groups.getValueAt(0, 0).equals("level")));
    tab.set("Window", "56");
    tab.finish();
    tab.menu("Save...", "To Preprocess");
    await(() -> explorer.getPreprocessPanel().getInstances() != null);
    System.out.println(new Instances(explorer.getPreprocessPanel().getInstances(), 0));
    System.out.println("still at work on: " + onScreen(() -> groups.getValueAt(0, 0)));
  }

  private void inspect(String view) throws Exception {
    tab.inspect(frame, shots, view);
  }
}
