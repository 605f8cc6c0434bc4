package it;

import static it.Screen.act;
import static it.Screen.await;
import static it.Screen.click;
import static it.Screen.onScreen;

import java.awt.Robot;
import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JFrame;
import javax.swing.JTable;
import javax.swing.JTextField;
import weka.gui.explorer.Explorer;

/** Reviews a table of stores and items with the mouse and the keys, and prints what it sees. */
public final class TableDriver {
  private static final int RATIO = 4;

  private final JFrame frame = new JFrame("Weka Explorer");
  private final Tab tab = Tab.in(frame, new Explorer());
  private final Path shots;

  private TableDriver(Path shots) {
    this.shots = shots;
  }

  public static void main(String[] args) {
    Screen.drive(
        () -> {
          TableDriver driver = onScreen(() -> new TableDriver(Path.of(args[1])));
          driver.review(args[0]);
          driver.tooShort();
          driver.totals();
          driver.previous();
        });
  }

  private void idle() throws Exception {
    await(() -> !tab.control("Stop").isEnabled());
  }

  /** Waits for a series to be on show, and tells whether it had both pictures without any work. */
  private void look(String name) throws Exception {
    await(() -> name.equals(tab.field("Series").getSelectedItem()));
    System.out.println(
        "at once: " + onScreen(() -> tab.charts().size() == 2 && !tab.control("Stop").isEnabled()));
  }

  private List<String> listed() throws Exception {
    return tab.copy("Copy list").lines().skip(1).map(row -> row.split("\t", -1)[0]).toList();
  }

  private void review(String file) throws Exception {
    tab.choose("Open...", file);
    tab.read("11 series");
    tab.press("Start");
    System.out.println(tab.label("11 of 11 listed"));
    idle();
    tab.inspect(frame, shots, "table");
    System.out.println("first: " + listed().get(0));
    JTable list = onScreen(() -> tab.table("Series list"));
    click(list.getTableHeader(), () -> list.getTableHeader().getHeaderRect(RATIO));
    Files.writeString(Path.of("list.tsv"), tab.copy("Copy list"));
    List<String> names = listed();
    // The first rows hold a new item, which is too short for a check.
    click(list, () -> list.getCellRect(5, 0, true));
    look(names.get(5));
    await(list::isFocusOwner);
    Robot robot = new Robot();
    robot.keyPress(KeyEvent.VK_DOWN);
    robot.keyRelease(KeyEvent.VK_DOWN);
    look(names.get(6));
    tab.select("Check");
    tab.set("Series", "south:tea");
    System.out.println(tab.read("Tested") + tab.shown("Origins", "Steps apart"));
    tab.save("Export table...", "ranking.csv");
  }

  private void tooShort() throws Exception {
    tab.set("Series", "north:new");
    System.out.println(tab.read("cannot give"));
    tab.press("All series");
    System.out.println(tab.read("mean rank"));
    tab.select("Forecast");
    tab.save("Export all series...", "own.csv");
    System.out.println(Tab.dismiss());
  }

  private void totals() throws Exception {
    tab.select("Table");
    tab.set("Totals", "store");
    tab.set("Sum", "quarter");
    tab.label("15 of 15 listed");
    idle();
    tab.save("Export listed...", "fc.xlsx");
    Tab.dismiss();
    tab.choose("Export listed...", "fc.xls");
    System.out.println(Tab.dismiss());
    tab.set("Show", "totals");
    act(() -> Tab.named(tab.root(), JTextField.class, "Find").setText("WEST"));
    tab.label("1 of 15 listed");
    tab.set("Series", "west:*");
    tab.inspect(frame, shots, "totals");
    tab.save("Export listed...", "west.csv");
    tab.select("Why");
    tab.inspect(frame, shots, "why");
    tab.save("Export all series...", "parts.csv");
    Tab.dismiss();
  }

  private void previous() throws Exception {
    tab.select("Table");
    tab.set("Show", "all");
    act(() -> Tab.named(tab.root(), JTextField.class, "Find").setText(""));
    tab.choose("Previous plan...", "plan.csv");
    System.out.println(tab.read("Against the previous plan"));
    idle();
    tab.inspect(frame, shots, "previous");
    Files.writeString(Path.of("previous.tsv"), tab.copy("Copy list"));
  }
}
