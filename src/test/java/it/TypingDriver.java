package it;

import static it.Screen.act;
import static it.Screen.all;
import static it.Screen.await;
import static it.Screen.button;
import static it.Screen.field;
import static it.Screen.onScreen;
import static it.Screen.text;

import java.awt.Component;
import java.awt.Container;
import java.awt.Point;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JTextField;
import javax.swing.JTextPane;
import javax.swing.SwingUtilities;
import weka.core.OptionHandler;
import weka.core.Utils;
import weka.core.WekaPackageClassLoaderManager;
import weka.gui.GenericObjectEditor;
import weka.gui.PropertyDialog;
import weka.gui.SimpleCLIPanel;

/** Types into Weka's object editor with real keys, and into its Simple CLI; prints the outcome. */
public final class TypingDriver {
  private final Robot robot = new Robot();
  private final JFrame frame = new JFrame();
  private final GenericObjectEditor editor = new GenericObjectEditor();
  private Window dialog;

  /** Whether the display has stopped handing keys to the editor. */
  private boolean keysLost;

  private TypingDriver() throws Exception {
    robot.setAutoWaitForIdle(true);
  }

  public static void main(String[] args) {
    Screen.drive(
        () -> {
          TypingDriver driver = new TypingDriver();
          driver.learner(Path.of(args[1]));
          driver.filter();
          driver.simpleCli(args[0]);
        });
  }

  private void learner(Path shots) throws Exception {
    open(weka.classifiers.Classifier.class, "weka.classifiers.timeseries.SSA");
    type("ranks", "4-14");
    type("level", "150");
    click(button(dialog, "OK"));
    dismiss("at OK");
    Screen.shoot(dialog, shots.resolve("object-editor.png"));
    type("level", "80");
    type("window", "banana\n");
    dismiss("at Enter");
    type("window", "36");
    close("OK");
    open(weka.classifiers.Classifier.class, "weka.classifiers.timeseries.SSA");
    type("level", "150");
    close("Cancel");
    open(weka.classifiers.Classifier.class, "weka.classifiers.timeseries.SSA");
    type("level", "150");
    act(dialog::dispose);
    dismiss("at closing");
  }

  private void filter() throws Exception {
    open(weka.filters.Filter.class, "weka.filters.unsupervised.attribute.SSAComponents");
    type("window", "120");
    close("OK");
  }

  private void open(Class<?> type, String name) throws Exception {
    Object bean = WekaPackageClassLoaderManager.objectForName(name);
    act(
        () -> {
          editor.setClassType(type);
          editor.setValue(bean);
          dialog = new PropertyDialog(frame, editor, 0, 0);
          dialog.setBounds(0, 0, 560, 950);
        });
    // The dialog is modal.
    SwingUtilities.invokeLater(() -> dialog.setVisible(true));
    await(dialog::isShowing);
  }

  private void close(String label) throws Exception {
    click(button(dialog, label));
    await(() -> !dialog.isShowing());
    robot.waitForIdle();
    System.out.println(
        label
            + ": ["
            + Utils.joinOptions(((OptionHandler) editor.getValue()).getOptions())
            + "], messages "
            + message().isPresent());
  }

  private static Optional<JOptionPane> message() {
    return Screen.windows().flatMap(window -> all(window, JOptionPane.class)).findFirst();
  }

  private void dismiss(String when) throws Exception {
    await(() -> message().isPresent());
    System.out.println(when + ": " + message().orElseThrow().getMessage());
    act(() -> message().orElseThrow().setValue(JOptionPane.OK_OPTION));
    await(() -> message().isEmpty());
  }

  private void click(Component control) throws Exception {
    robot.waitForIdle();
    Point corner = onScreen(control::getLocationOnScreen);
    robot.mouseMove(corner.x + control.getWidth() / 2, corner.y + control.getHeight() / 2);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
  }

  private void type(String option, String text) throws Exception {
    JTextField field =
        (JTextField)
            all(dialog, Component.class)
                .dropWhile(
                    part -> !(part instanceof JLabel label && option.equals(label.getText())))
                .filter(JTextField.class::isInstance)
                .findFirst()
                .orElseThrow();
    act(() -> ((JComponent) field.getParent()).scrollRectToVisible(field.getBounds()));
    Supplier<Boolean> typed = () -> field.getText().equals(text.strip());
    // A message that has just closed may still take the keys.
    for (int tries = 0; tries < 2 && !keysLost && !onScreen(typed); tries++) {
      press(field, text);
      for (int waited = 0; waited < 50 && !onScreen(typed); waited++) {
        robot.delay(100);
      }
    }
    if (!onScreen(typed)) {
      // Without a window manager, nothing may ever hand the keys back after a message.
      keysLost = true;
      act(() -> field.setText(text.strip()));
      if (text.endsWith("\n")) {
        SwingUtilities.invokeLater(field::postActionEvent);
      }
    }
  }

  private void press(JTextField field, String text) throws Exception {
    for (int tries = 0; tries < 15 && !onScreen(field::isFocusOwner); tries++) {
      click(field);
      robot.delay(200);
    }
    act(field::selectAll);
    for (char key : text.toCharArray()) {
      robot.keyPress(KeyEvent.getExtendedKeyCodeForChar(key));
      robot.keyRelease(KeyEvent.getExtendedKeyCodeForChar(key));
    }
  }

  private void simpleCli(String file) throws Exception {
    PrintStream out = System.out;
    SimpleCLIPanel panel = onScreen(SimpleCLIPanel::new);
    act(() -> frame.add(panel));
    PrintStream console = System.out;
    JTextPane shown = all((Container) panel, JTextPane.class).findFirst().orElseThrow();
    String[][] runs = {
      {".SSATool forecast missing-1.csv", "Cannot read missing-1.csv"},
      {".SSAForecaster -t missing-2.csv", "Cannot read missing-2.csv"},
      {".SSATool forecast " + file + " -window 36 -grouping 1-13", "1961-01-01,462.522"}
    };
    for (String[] run : runs) {
      panel.runCommand("java weka.Run " + run[0]);
      await(() -> shown.getText().contains(run[1]) && !panel.isBusy());
    }
    out.println("Simple CLI alive, output its own: " + (System.out == console));
  }
}
