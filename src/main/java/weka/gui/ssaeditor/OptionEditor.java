package weka.gui.ssaeditor;

import java.awt.Color;
import java.awt.Component;
import java.awt.Dialog;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.HierarchyEvent;
import java.beans.PropertyEditorSupport;
import java.util.List;
import javax.swing.AbstractButton;
import javax.swing.InputVerifier;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import org.jspecify.annotations.Nullable;
import ssa.core.Internal;
import ssa.core.SsaException;

/**
 * The field of one option. Weka's own field calls the setter at each keystroke, so a value cannot
 * be typed if one of its beginnings is wrong. This one lets any text be typed, and judges it when
 * it is complete: at Enter, on leaving the field, or on closing the editor. A wrong value gets one
 * message and stays in the field to be mended; no beginning of it reaches the option.
 */
@Internal
public abstract class OptionEditor extends PropertyEditorSupport {
  private final JTextField field;
  private final JComponent view;
  private final Color ink;

  /** The last complete value, which the option has while the text is no value. */
  private String settled = "";

  private @Nullable String problem;
  private boolean showing;

  OptionEditor() {
    JComboBox<String> box = new JComboBox<>(choices().toArray(new String[0]));
    box.setEditable(true);
    view = choices().isEmpty() ? new JTextField() : box;
    field = (JTextField) (choices().isEmpty() ? view : box.getEditor().getEditorComponent());
    ink = field.getForeground();
    field.getDocument().addDocumentListener(new Typing());
    field.setInputVerifier(new Leaving());
    field.addActionListener(event -> complete());
    box.addActionListener(event -> settle());
    field.addHierarchyListener(this::closed);
    field.addHierarchyListener(event -> SwingUtilities.invokeLater(this::fitScreen));
  }

  /** The named values for a drop-down, if any. The constructor asks for them. */
  abstract List<String> choices();

  /** The value in its standard spelling, or an {@link SsaException}. */
  abstract String checked(String text);

  @Override
  public void setValue(Object value) {
    showing = true;
    if (view instanceof JComboBox<?> box) {
      box.setSelectedItem(value);
    }
    field.setText(String.valueOf(value));
    showing = false;
    settled = String.valueOf(value);
    take(settled, null);
  }

  @Override
  public void setAsText(String text) {
    setValue(checked(text));
  }

  @Override
  public String @Nullable [] getTags() {
    return choices().isEmpty() ? null : choices().toArray(new String[0]);
  }

  @Override
  public boolean supportsCustomEditor() {
    return true;
  }

  @Override
  public Component getCustomEditor() {
    return view;
  }

  /** A right value is passed on at once, since Weka tells an editor nothing of its OK button. */
  private void typed() {
    if (showing) {
      return;
    }
    try {
      take(checked(field.getText()), null);
    } catch (SsaException e) {
      take(settled, e.getMessage());
    }
  }

  private void take(String value, @Nullable String why) {
    problem = why;
    field.setForeground(why == null ? ink : Color.RED);
    if (!value.equals(getValue())) {
      super.setValue(value);
    }
  }

  private void settle() {
    if (problem == null && !showing) {
      settled = getAsText();
    }
  }

  private boolean complete() {
    settle();
    if (problem != null && field.isShowing()) {
      tell(field, problem);
    }
    return problem == null;
  }

  /** Cancel takes the fields away before it closes the window, and so gets no message. */
  private void closed(HierarchyEvent event) {
    if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0
        && event.getChanged() instanceof Window window
        && !window.isVisible()) {
      settle();
      if (problem != null) {
        String message = problem + "\nThe option is still " + settled + ".";
        setValue(settled);
        SwingUtilities.invokeLater(() -> tell(window.getOwner(), message));
      }
    }
  }

  /** Weka limits a dialog's height only when it makes it, and then packs it for each new value. */
  private void fitScreen() {
    if (!field.isShowing()
        || !(SwingUtilities.getWindowAncestor(field) instanceof Dialog dialog)
        || !(SwingUtilities.getAncestorOfClass(JScrollPane.class, field)
            instanceof JScrollPane sheet)) {
      return;
    }
    sheet.getVerticalScrollBar().setUnitIncrement(field.getHeight());
    Rectangle screen = dialog.getGraphicsConfiguration().getBounds();
    Insets bars = dialog.getToolkit().getScreenInsets(dialog.getGraphicsConfiguration());
    int room = Math.min(screen.height - bars.top - bars.bottom, screen.height * 95 / 100);
    int height = Math.min(dialog.getHeight(), room);
    int lack =
        sheet.getViewport().getPreferredSize().width
            + sheet.getVerticalScrollBar().getPreferredSize().width
            - sheet.getWidth();
    int width = dialog.getWidth() + Math.max(0, lack);
    int top = screen.y + bars.top;
    dialog.setBounds(
        Math.max(screen.x, Math.min(dialog.getX(), screen.x + screen.width - width)),
        Math.max(top, Math.min(dialog.getY(), top + room - height)),
        width,
        height);
    dialog.validate();
  }

  private static void tell(@Nullable Component parent, String message) {
    JOptionPane.showMessageDialog(parent, message, "SSA", JOptionPane.ERROR_MESSAGE);
  }

  private final class Leaving extends InputVerifier {
    @Override
    public boolean verify(JComponent input) {
      return problem == null;
    }

    @Override
    public boolean shouldYieldFocus(JComponent source, JComponent target) {
      return (target instanceof AbstractButton button && "Cancel".equals(button.getText()))
          || complete();
    }
  }

  private final class Typing implements DocumentListener {
    @Override
    public void insertUpdate(DocumentEvent event) {
      typed();
    }

    @Override
    public void removeUpdate(DocumentEvent event) {
      typed();
    }

    @Override
    public void changedUpdate(DocumentEvent event) {
      typed();
    }
  }
}
