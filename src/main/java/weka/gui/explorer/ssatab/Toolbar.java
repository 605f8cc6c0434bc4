package weka.gui.explorer.ssatab;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;

/**
 * The tab's first row: the data, what is being done, and Start and Stop, which always have room.
 */
final class Toolbar {
  private static final int BAR_WIDTH = 140;

  private final JPanel panel;
  private final JLabel name = new JLabel();
  private final JProgressBar bar = new JProgressBar();
  private final JButton start;
  private final JButton stop;
  private String status = "";

  Toolbar(JComponent choices, Runnable open, JButton saved, Runnable started, Runnable stopped) {
    start =
        Controls.button(
            "Start",
            "Works out the view on show; from then on, results follow your choices",
            started);
    start.setFont(start.getFont().deriveFont(Font.BOLD));
    stop = Controls.button("Stop", "Stops the work in progress", stopped);
    bar.setStringPainted(true);
    bar.setPreferredSize(new Dimension(BAR_WIDTH, bar.getPreferredSize().height));
    JPanel data = Controls.bar(name, choices);
    data.add(
        Controls.row(
            Controls.button("Open...", "Opens a workbook, or a CSV, TSV or ARFF file", open),
            saved),
        BorderLayout.WEST);
    panel = Controls.bar(data, Controls.row(bar, start, stop));
    panel.setBorder(BorderFactory.createEmptyBorder(2, 0, 0, 0));
  }

  JPanel panel() {
    return panel;
  }

  /** What to say while nothing runs. */
  void status(String text) {
    status = text;
    if (!stop.isEnabled()) {
      bar.setString(text);
    }
    bar.setToolTipText(text.isEmpty() ? null : text);
  }

  void show(Optional<String> data, Optional<String> activity) {
    name.setText(" " + data.orElse("No data"));
    start.setEnabled(data.isPresent());
    stop.setEnabled(activity.isPresent());
    bar.setIndeterminate(activity.isPresent());
    bar.setString(activity.orElse(status));
  }
}
