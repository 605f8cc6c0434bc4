package it;

import static it.Screen.act;
import static it.Screen.all;
import static it.Screen.await;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JTree;
import javax.swing.SwingUtilities;
import javax.swing.tree.TreePath;
import weka.classifiers.Classifier;
import weka.core.OptionHandler;
import weka.core.Utils;
import weka.core.WekaPackageClassLoaderManager;
import weka.gui.GenericObjectEditor;
import weka.gui.PropertyDialog;

/**
 * Opens the editor of TextbookSSA, and picks a window rule and a grouping rule from its choosers.
 */
public final class ChooserDriver {
  private ChooserDriver() {}

  /** Takes the two rules' short names with a comma between them, and the folder for screenshots. */
  public static void main(String[] args) {
    Screen.drive(
        () -> {
          Object learner =
              WekaPackageClassLoaderManager.objectForName(
                  "weka.classifiers.timeseries.TextbookSSA");
          GenericObjectEditor editor = new GenericObjectEditor();
          // The dialog is modal.
          SwingUtilities.invokeLater(
              () -> {
                editor.setClassType(Classifier.class);
                editor.setValue(learner);
                new PropertyDialog((java.awt.Frame) null, editor, 20, 20).setVisible(true);
              });
          await(() -> Screen.windows().findAny().isPresent());
          Window dialog = Screen.windows().findFirst().orElseThrow();
          System.out.println("fields: " + all(dialog, JLabel.class).map(JLabel::getText).toList());
          String[] rules = args[0].split(",", -1);
          for (int i = 0; i < rules.length; i++) {
            JButton chooser =
                all(dialog, JButton.class)
                    .filter(button -> "Choose".equals(button.getText()))
                    .toList()
                    .get(i);
            act(chooser::doClick);
            Supplier<List<JTree>> trees =
                () -> Screen.windows().flatMap(window -> all(window, JTree.class)).toList();
            await(() -> !trees.get().isEmpty());
            JTree tree = trees.get().get(0);
            Screen.shoot(
                SwingUtilities.getWindowAncestor(tree), Path.of(args[1], "chooser-" + i + ".png"));
            String rule = rules[i];
            Point place = Screen.onScreen(() -> place(tree, rule));
            Robot robot = new Robot();
            robot.mouseMove(place.x, place.y);
            robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
            robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
            await(() -> trees.get().isEmpty());
          }
          Screen.shoot(dialog, Path.of(args[1], "textbook-editor.png"));
          System.out.println(
              "chosen: " + Utils.joinOptions(((OptionHandler) editor.getValue()).getOptions()));
        });
  }

  private static Point place(JTree tree, String rule) {
    for (int row = 0; row < tree.getRowCount(); row++) {
      tree.expandRow(row);
      TreePath path = tree.getPathForRow(row);
      if (path.getLastPathComponent().toString().replaceAll("<[^>]*>", "").equals(rule)) {
        Rectangle bounds = tree.getPathBounds(path);
        Point place = new Point(bounds.x + bounds.width / 2, bounds.y + bounds.height / 2);
        SwingUtilities.convertPointToScreen(place, tree);
        return place;
      }
    }
    throw new IllegalStateException("The chooser lacks " + rule);
  }
}
