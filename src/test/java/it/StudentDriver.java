package it;

import static it.Screen.act;
import static it.Screen.all;
import static it.Screen.await;
import static it.Screen.click;
import static it.Screen.onScreen;

import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JTable;
import javax.swing.JTextField;
import weka.gui.explorer.Explorer;

/** Groups the CO2 sample by mouse, forecasts and checks it, and prints what the tab shows. */
public final class StudentDriver {
  private static final String WINDOW = "120";

  private final JFrame frame = new JFrame("Weka Explorer");
  private final Tab tab = Tab.in(frame, new Explorer());
  private final Path shots;

  private StudentDriver(Path shots) {
    this.shots = shots;
  }

  public static void main(String[] args) {
    Screen.drive(
        () -> {
          StudentDriver driver = onScreen(() -> new StudentDriver(Path.of(args[1])));
          driver.firstScreen(args[0]);
          driver.group();
          driver.pictures();
          driver.check();
          driver.saveAndSweep();
          driver.models();
        });
  }

  /** Looks at the view in the small window, and then at full size. */
  private void inspect(String view) throws Exception {
    tab.inspect(frame, shots, view);
    Rectangle small = frame.getBounds();
    act(() -> frame.setSize(1200, 820));
    Screen.shoot(frame, shots.resolve(view + "-large.png"));
    act(() -> frame.setBounds(small));
    new Robot().delay(300);
  }

  private void firstScreen(String file) throws Exception {
    tab.choose("Open...", file);
    tab.finish();
    System.out.println("first fields: " + tab.fields());
    inspect("first");
    tab.press("Start");
    tab.select("Decompose");
    tab.finish();
    System.out.println("to decompose: " + tab.fields());
  }

  private JComponent picture(String name) throws Exception {
    return onScreen(() -> Tab.named(tab.view(), JComponent.class, name));
  }

  /** The first place in a picture whose tip begins with some words. */
  private static Supplier<Rectangle> place(JComponent part, String words) {
    return () ->
        IntStream.range(0, part.getWidth() * part.getHeight())
            .mapToObj(
                at ->
                    new MouseEvent(
                        part, 0, 0, 0, at % part.getWidth(), at / part.getWidth(), 0, false))
            .filter(event -> String.valueOf(part.getToolTipText(event)).startsWith(words))
            .map(event -> new Rectangle(event.getX() + 1, event.getY() + 1, 0, 0))
            .findFirst()
            .orElseThrow();
  }

  private void take(String button, String step) throws Exception {
    System.out.println(
        step
            + ": "
            + onScreen(() -> Arrays.toString(tab.table("Component list").getSelectedRows())));
    tab.finish();
    click(onScreen(() -> tab.control(button)));
    tab.finish();
  }

  /**
   * The trend by its eigenvectors, the year by its singular values, and the half-year by its block.
   */
  private void group() throws Exception {
    JComponent vectors = picture("Eigenvectors");
    click(vectors, place(vectors, "Component 1:"));
    Robot keys = new Robot();
    keys.keyPress(KeyEvent.VK_CONTROL);
    click(vectors, place(vectors, "Component 4:"));
    keys.keyRelease(KeyEvent.VK_CONTROL);
    take("Only these", "eigenvectors");
    JComponent values = picture("Singular values");
    Screen.drag(values, place(values, "Component 2:"), place(values, "Component 3:"));
    take("Group", "singular values");
    JComponent matrix = picture("W-correlations");
    click(matrix, place(matrix, "Components 5 and 6:"));
    take("Group", "w-correlations");
    System.out.println("model: " + tab.shown("Window", "Components"));
    inspect("grouped");
    tab.save("Save...>Export table", "parts.csv");
  }

  private void pictures() throws Exception {
    for (String name :
        List.of("periodogram", "factor vectors", "pairs", "residual ACF", "components")) {
      tab.set("Picture", name);
      tab.finish();
      inspect(name.replace(' ', '-'));
    }
    JTable list = onScreen(() -> tab.table("Component list"));
    click(
        list,
        () -> list.getCellRect(list.rowAtPoint(list.getVisibleRect().getLocation()) + 1, 0, true));
    await(() -> tab.field("Picture").getSelectedItem().equals("sum"));
    tab.select("Forecast");
    tab.finish();
    inspect("forecast");
    tab.save("Export table...", "grouped.csv");
  }

  private void check() throws Exception {
    tab.select("Check");
    tab.finish();
    tab.menu("Add rival...", "This model with", "recurrent");
    tab.finish();
    tab.menu("Add rival...", "From Weka's chooser");
    JDialog editor = Tab.shown(JDialog.class);
    JTextField cost =
        onScreen(
            () ->
                all(editor, JTextField.class)
                    .filter(field -> field.getText().equals("1.0"))
                    .findFirst()
                    .orElseThrow());
    Screen.shoot(editor, shots.resolve("chooser.png"));
    click(cost);
    act(() -> cost.setText("2.0"));
    click(onScreen(() -> all(editor, JTextField.class).findFirst().orElseThrow()));
    click(onScreen(() -> Screen.button(editor, "OK")));
    await(() -> tab.control("Stop").isEnabled());
    System.out.println("while working: " + onScreen(() -> tab.charts().size()));
    Screen.shoot(frame, shots.resolve("working.png"));
    tab.finish();
    inspect("check");
    tab.save("Export table...", "ranking.csv");
    tab.select("Report");
    System.out.println(tab.read("(ratio"));
    inspect("report");
  }

  private void saveAndSweep() throws Exception {
    tab.save("Saved...>Save choices", "mine.ssa");
    tab.save("Saved...>Save models", "mine.model");
    tab.select("Sweep");
    tab.finish();
    JComponent map = onScreen(() -> tab.charts().get(0));
    click(map, () -> new Rectangle(map.getWidth() / 3, map.getHeight() * 2 / 3, 0, 0));
    await(() -> !tab.field("Window").getSelectedItem().equals(WINDOW));
    System.out.println(tab.label("of this model"));
    tab.finish();
    inspect("sweep");
    tab.select("Report");
    System.out.println("swept: " + tab.copy("Copy options"));
  }

  private void models() throws Exception {
    tab.select("Forecast");
    tab.choose("Saved...>Open models", "mine.model");
    tab.finish();
    inspect("saved");
    tab.save("Export table...", "loaded.csv");
    tab.set("Period", "6");
    System.out.println(tab.read("not fitted again"));
    tab.choose("Saved...>Open choices", "mine.ssa");
    tab.finish();
    tab.save("Export table...", "opened.csv");
    tab.select("Decompose");
    tab.finish();
    tab.save("Save...>Export table", "opened-parts.csv");
  }
}
