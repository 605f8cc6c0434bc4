package weka.gui.explorer.ssatab;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Insets;
import java.awt.KeyboardFocusManager;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.BoxLayout;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JSplitPane;
import javax.swing.SwingUtilities;
import ssa.core.SsaException;
import weka.classifiers.timeseries.ssasupport.Failures;

/** Builds the tab's small parts, so that they look alike. */
final class Controls {
  static final int GAP = 4;

  /** A field shrinks to this many pixels. */
  private static final int NARROWEST = 50;

  /** A tool tip of more letters is wrapped. */
  private static final int TIP_LETTERS = 60;

  private Controls() {}

  static String tip(String given) {
    String help = Wording.of(given);
    String text = help.replace("&", "&amp;").replace("<", "&lt;");
    return help.length() <= TIP_LETTERS ? help : "<html><p style='width:280px'>" + text;
  }

  /** A button whose action may refuse with a message. */
  static JButton button(String label, String help, Runnable action) {
    JButton button = new JButton(label);
    button.setToolTipText(tip(help));
    button.addActionListener(event -> attempt(button, action));
    return button;
  }

  /** A button that opens a menu, which is made anew each time. */
  static JButton menu(String label, String help, Supplier<JPopupMenu> menu) {
    JButton button = new JButton(label + "...");
    button.setToolTipText(tip(help));
    button.addActionListener(event -> menu.get().show(button, 0, button.getHeight()));
    return button;
  }

  /** An entry of a menu, whose action may refuse with a message. */
  static JMenuItem item(String label, Runnable action) {
    JMenuItem item = new JMenuItem(label);
    // Its menu has closed by then, so a message has the active window for its parent.
    item.addActionListener(
        event ->
            attempt(
                Objects.requireNonNullElse(
                    KeyboardFocusManager.getCurrentKeyboardFocusManager().getPermanentFocusOwner(),
                    item),
                action));
    return item;
  }

  /** A button without wide margins. */
  static JButton narrow(JButton button) {
    button.setMargin(new Insets(2, GAP, 2, GAP));
    return button;
  }

  static void attempt(Component parent, Runnable action) {
    try {
      action.run();
    } catch (SsaException e) {
      tell(parent, Failures.plainMessage(e));
    }
  }

  /** Shows a failure in a dialog. */
  static void tell(Component parent, String message) {
    say(parent, message, JOptionPane.ERROR_MESSAGE);
  }

  /** Shows the warnings of work that succeeded. */
  static void warn(Component parent, String message) {
    say(parent, message, JOptionPane.WARNING_MESSAGE);
  }

  private static void say(Component parent, String message, int kind) {
    // Some looks break lines at 80 letters by themselves, and would lose the indent.
    String wrapped =
        Wording.of(message)
            .lines()
            .map(
                line ->
                    line.replaceAll(
                        "(?=.{75})(.{40,74}) ", line.startsWith(" ") ? "$1\n    " : "$1\n"))
            .collect(Collectors.joining("\n"));
    JOptionPane.showMessageDialog(SwingUtilities.getWindowAncestor(parent), wrapped, "SSA", kind);
  }

  static boolean confirm(Component parent, String question) {
    return JOptionPane.showConfirmDialog(
            SwingUtilities.getWindowAncestor(parent), question, "SSA", JOptionPane.YES_NO_OPTION)
        == JOptionPane.YES_OPTION;
  }

  static JCheckBox box(String label, String help, Runnable changed) {
    JCheckBox box = new JCheckBox(label);
    box.setToolTipText(tip(help));
    box.addActionListener(event -> changed.run());
    return box;
  }

  /** The label of a control, which is its name. */
  static JLabel label(JComponent control) {
    JLabel label = new JLabel(control.getName());
    label.setLabelFor(control);
    label.setToolTipText(control.getToolTipText());
    control.addPropertyChangeListener("enabled", event -> label.setEnabled(control.isEnabled()));
    return label;
  }

  /** A control of a width in pixels, after its label. */
  static JPanel labelled(JComponent control, int width) {
    control.setPreferredSize(new Dimension(width, control.getPreferredSize().height));
    control.setMinimumSize(new Dimension(NARROWEST, control.getPreferredSize().height));
    JPanel panel = new JPanel(new BorderLayout(GAP, 0));
    panel.add(label(control), BorderLayout.WEST);
    panel.add(control);
    return panel;
  }

  /** Parts side by side. Where room is short they shrink, since one that wraps is out of sight. */
  static JPanel row(JComponent... parts) {
    JPanel row = new JPanel();
    row.setLayout(new BoxLayout(row, BoxLayout.X_AXIS));
    row.setBorder(BorderFactory.createEmptyBorder(1, 0, 1, GAP));
    for (JComponent part : parts) {
      JPanel spaced =
          new JPanel(new BorderLayout()) {
            @Override
            public Dimension getMaximumSize() {
              return getPreferredSize();
            }

            @Override
            public Insets getInsets() {
              return new Insets(0, part.isVisible() ? GAP : 0, 0, 0);
            }
          };
      spaced.add(part);
      row.add(spaced);
    }
    return row;
  }

  /** A row whose right part keeps its place however narrow the window is. */
  static JPanel bar(JComponent left, JComponent right) {
    JPanel bar = new JPanel(new BorderLayout());
    bar.add(left);
    bar.add(right, BorderLayout.EAST);
    return bar;
  }

  /** A view's last row, with its buttons on the right. */
  static JPanel foot(JComponent left, List<JButton> buttons) {
    return bar(left, row(buttons.toArray(JButton[]::new)));
  }

  /** Two parts, one above the other. The first has a share of the height. */
  static JSplitPane stack(JComponent top, JComponent bottom, double share) {
    return split(JSplitPane.VERTICAL_SPLIT, top, bottom, share);
  }

  /** Two parts side by side. The first has a share of the width, or its preferred width at 0. */
  static JSplitPane split(JComponent left, JComponent right, double share) {
    return split(JSplitPane.HORIZONTAL_SPLIT, left, right, share);
  }

  private static JSplitPane split(int way, JComponent first, JComponent second, double share) {
    JSplitPane pane = new JSplitPane(way, true, first, second);
    pane.setBorder(BorderFactory.createEmptyBorder());
    pane.setResizeWeight(share);
    return pane;
  }
}
