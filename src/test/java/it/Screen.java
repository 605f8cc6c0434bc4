package it;

import java.awt.Component;
import java.awt.Container;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JTabbedPane;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import weka.core.WekaPackageManager;
import weka.gui.GenericObjectEditor;

/** Finds and works Swing's controls, for the drivers. */
final class Screen {
  private Screen() {}

  /** What a driver does. */
  interface Script {
    void run() throws Exception;
  }

  /** Starts Weka's GUI classes, runs a script, and ends Java with its outcome. */
  static void drive(Script script) {
    try {
      WekaPackageManager.loadPackages(false);
      weka.gui.LookAndFeel.setLookAndFeel();
      GenericObjectEditor.determineClasses();
      script.run();
      System.exit(0);
    } catch (Exception e) {
      e.printStackTrace();
      System.exit(1);
    }
  }

  static Stream<Window> windows() {
    return Stream.of(Window.getWindows()).filter(Component::isShowing);
  }

  static void shoot(Component window, Path file) throws Exception {
    Robot robot = new Robot();
    robot.waitForIdle();
    robot.delay(700);
    ImageIO.write(robot.createScreenCapture(window.getBounds()), "png", file.toFile());
  }

  static void click(JComponent part) throws Exception {
    click(part, () -> new Rectangle(part.getSize()));
  }

  static void click(JComponent part, Supplier<Rectangle> place) throws Exception {
    drag(part, place, place);
  }

  /** Presses the mouse in the middle of one place in a part, and lets it go in that of another. */
  static void drag(JComponent part, Supplier<Rectangle> from, Supplier<Rectangle> to)
      throws Exception {
    Robot robot = new Robot();
    robot.setAutoDelay(60);
    robot.waitForIdle();
    Point corner = onScreen(part::getLocationOnScreen);
    List<Rectangle> places = onScreen(() -> List.of(from.get(), to.get()));
    robot.mouseMove(
        corner.x + (int) places.get(0).getCenterX(), corner.y + (int) places.get(0).getCenterY());
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    robot.mouseMove(
        corner.x + (int) places.get(1).getCenterX(), corner.y + (int) places.get(1).getCenterY());
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    robot.waitForIdle();
  }

  static void show(Container root, String title) {
    all(root, JTabbedPane.class)
        .filter(tabs -> tabs.indexOfTab(title) >= 0)
        .forEach(tabs -> tabs.setSelectedIndex(tabs.indexOfTab(title)));
  }

  static AbstractButton button(Container root, String label) {
    return all(root, AbstractButton.class)
        .filter(button -> label.equals(button.getText()))
        .findFirst()
        .orElseThrow();
  }

  static String text(Container root) {
    return all(root, JTextComponent.class)
        .filter(part -> !(part instanceof JTextField))
        .map(JTextComponent::getText)
        .collect(Collectors.joining("\n"));
  }

  static <T> Stream<T> all(Component root, Class<T> type) {
    Stream<T> below =
        root instanceof Container parent
            ? Stream.of(parent.getComponents()).flatMap(child -> all(child, type))
            : Stream.empty();
    return Stream.concat(Stream.of(root).filter(type::isInstance).map(type::cast), below);
  }

  static Object field(Object owner, String name) throws ReflectiveOperationException {
    Field field = owner.getClass().getDeclaredField(name);
    field.setAccessible(true);
    return field.get(owner);
  }

  static void act(Runnable action) throws Exception {
    SwingUtilities.invokeAndWait(action);
  }

  static <T> T onScreen(Supplier<T> question) throws Exception {
    AtomicReference<T> answer = new AtomicReference<>();
    act(() -> answer.set(question.get()));
    return answer.get();
  }

  static void await(Supplier<Boolean> condition) throws Exception {
    for (int tries = 0; !onScreen(condition); tries++) {
      if (tries == 1500) {
        throw new IllegalStateException(
            "Weka did not get there. It shows: " + windows().map(Screen::text).toList());
      }
      Thread.sleep(100);
    }
  }
}
