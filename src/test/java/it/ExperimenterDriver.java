package it;

import static it.Screen.act;
import static it.Screen.all;
import static it.Screen.await;
import static it.Screen.button;
import static it.Screen.show;
import static it.Screen.text;

import java.io.File;
import java.nio.file.Path;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;
import weka.gui.experiment.Experimenter;

/** Opens an experiment in the real Experimenter, runs it, and prints the Analyse tab's test. */
public final class ExperimenterDriver {
  private ExperimenterDriver() {}

  /** Takes the experiment's file, and the folder for a screenshot. */
  public static void main(String[] args) {
    Screen.drive(
        () -> {
          Experimenter.main(new String[0]);
          JFrame frame =
              (JFrame) Screen.windows().filter(JFrame.class::isInstance).findFirst().orElseThrow();
          SwingUtilities.invokeLater(() -> button(frame, "Open...").doClick());
          await(
              () ->
                  Screen.windows()
                      .anyMatch(window -> all(window, JFileChooser.class).findAny().isPresent()));
          act(
              () ->
                  Screen.windows()
                      .flatMap(window -> all(window, JFileChooser.class))
                      .forEach(chooser -> open(chooser, args[0])));
          // Weka offers to convert the experiment for the Simple mode.
          await(() -> Screen.windows().anyMatch(ExperimenterDriver::asks));
          act(
              () ->
                  Screen.windows()
                      .filter(ExperimenterDriver::asks)
                      .forEach(window -> button(window, "No").doClick()));
          act(() -> show(frame, "Run"));
          await(() -> button(frame, "Start").isEnabled());
          act(() -> button(frame, "Start").doClick());
          await(() -> text(frame).contains("Finished"));
          act(() -> frame.setSize(1100, 600));
          act(() -> show(frame, "Analyse"));
          act(() -> button(frame, "Experiment").doClick());
          await(
              () ->
                  all(frame, JLabel.class)
                          .anyMatch(label -> ("" + label.getText()).startsWith("Got "))
                      && text(frame).contains("Available resultsets"));
          act(() -> all(frame, JComboBox.class).forEach(box -> box.setSelectedItem("MASE")));
          act(() -> button(frame, "Perform test").doClick());
          await(() -> text(frame).contains("Key:"));
          Screen.shoot(frame, Path.of(args[1], "experimenter.png"));
          System.out.println(Screen.onScreen(() -> text(frame)));
          act(() -> show(frame, "Run"));
          System.out.println(Screen.onScreen(() -> text(frame)));
        });
  }

  private static boolean asks(java.awt.Window window) {
    return window instanceof JDialog dialog && "Confirm conversion".equals(dialog.getTitle());
  }

  private static void open(JFileChooser chooser, String file) {
    chooser.setFileFilter(chooser.getAcceptAllFileFilter());
    chooser.setSelectedFile(new File(file));
    chooser.approveSelection();
  }
}
