package it;

import static it.Screen.act;
import static it.Screen.all;
import static it.Screen.await;
import static it.Screen.button;

import java.awt.Window;
import java.nio.file.Path;
import javax.swing.JFrame;
import javax.swing.JScrollBar;
import javax.swing.SwingUtilities;
import weka.classifiers.Classifier;
import weka.core.WekaPackageClassLoaderManager;
import weka.gui.GenericObjectEditor;
import weka.gui.PropertyDialog;
import weka.gui.PropertyPanel;

/** Opens a learner's editor three times, as a click on its name does; prints whether it fits. */
public final class LaptopDriver {
  private LaptopDriver() {}

  public static void main(String[] args) {
    Screen.drive(
        () -> {
          GenericObjectEditor editor = new GenericObjectEditor();
          editor.setClassType(Classifier.class);
          editor.setValue(WekaPackageClassLoaderManager.objectForName(args[0]));
          PropertyPanel panel = new PropertyPanel(editor);
          JFrame frame = new JFrame();
          frame.add(panel);
          frame.setBounds(100, 100, 800, 600);
          act(() -> frame.setVisible(true));
          for (String closing : new String[] {"OK", "Cancel", "OK"}) {
            SwingUtilities.invokeLater(panel::showPropertyDialog);
            await(() -> Screen.windows().anyMatch(PropertyDialog.class::isInstance));
            Window dialog =
                Screen.windows().filter(PropertyDialog.class::isInstance).findFirst().orElseThrow();
            Screen.shoot(dialog, Path.of(args[1], "object-editor.png"));
            System.out.printf(
                "on the screen: %s, scroll bars: %d%n",
                dialog.getGraphicsConfiguration().getBounds().contains(dialog.getBounds()),
                all(dialog, JScrollBar.class).filter(JScrollBar::isShowing).count());
            act(button(dialog, closing)::doClick);
          }
        });
  }
}
