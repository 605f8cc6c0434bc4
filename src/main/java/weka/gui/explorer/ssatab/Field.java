package weka.gui.explorer.ssatab;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.event.ActionListener;
import java.awt.event.ItemEvent;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.ComboBoxEditor;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JTextField;
import org.jspecify.annotations.Nullable;
import ssa.select.ModelOption;
import ssa.select.OptionText;

/** A value to choose, or to type. A typed one counts at Enter, and on leaving the field. */
final class Field extends JComboBox<String> {
  private static final long serialVersionUID = 1L;
  private static final int ROWS = 16;
  private static final int LIST_MARGIN = 30;
  private static final int WIDEST_LIST = 400;
  private static final int MEASURED = 300;

  static final String AUTO = "auto";
  private static final String CHOSEN = AUTO + ": ";

  private boolean layingOut;

  /** What auto has come to; maybe nothing. */
  private String chosen = "";

  /** Its width does not depend on its values, which may be long. */
  Field(String name, String help, List<String> choices, boolean typed) {
    super(choices.toArray(new String[0]));
    setName(name);
    setEditable(typed);
    setToolTipText(Controls.tip(help));
    setPrototypeDisplayValue("automatic");
    setMaximumRowCount(ROWS);
    if (getEditor().getEditorComponent() instanceof JTextField text) {
      text.setColumns(1);
      setEditor(new Editor(getEditor()));
    }
  }

  /** A field for a model option, at its default, with its named values and some examples. */
  static Field of(String name, ModelOption option, String... examples) {
    return new Field(
        name,
        option.help(),
        Stream.of(List.of(option.defaultValue()), option.choices(), List.of(examples))
            .flatMap(List::stream)
            .distinct()
            .toList(),
        true);
  }

  Field onChange(Runnable changed) {
    addItemListener(
        event -> {
          if (event.getStateChange() == ItemEvent.SELECTED) {
            changed.run();
          }
        });
    return this;
  }

  /** The value; an emptied field has its first choice. */
  String value() {
    String text = Objects.toString(getSelectedItem(), "");
    return text.isBlank() && getItemCount() > 0 ? getItemAt(0) : isEditable() ? text.strip() : text;
  }

  /** The value, unless it is the first choice, which stands for the default. */
  Optional<String> given() {
    return Optional.of(value()).filter(text -> !text.equalsIgnoreCase(getItemAt(0)));
  }

  /** The value of an option that is a whole number, or else {@code auto}. */
  OptionalInt number(String flag, int least, int most) {
    return value().equalsIgnoreCase(AUTO)
        ? OptionalInt.empty()
        : OptionalInt.of(Integer.parseInt(OptionText.whole(flag, value(), least, most)));
  }

  /** Shows what was chosen for as long as the value is auto. It does not disturb typing. */
  void showChoice(String choice) {
    if (!choice.equals(chosen)) {
      boolean idle = AUTO.equals(getEditor().getItem()) && value().equals(AUTO);
      chosen = choice;
      if (idle) {
        getEditor().setItem(AUTO);
      }
    }
  }

  /** Takes what is being typed as complete. */
  void commit() {
    if (isEditable() && isEnabled()) {
      setSelectedItem(getEditor().getItem());
    }
  }

  void reset() {
    setSelectedIndex(getItemCount() > 0 ? 0 : -1);
  }

  /** Other choices, with one of them chosen. */
  void offer(List<String> choices, String chosen) {
    setModel(new DefaultComboBoxModel<>(choices.toArray(new String[0])));
    setSelectedItem(chosen);
  }

  @Override
  public void doLayout() {
    layingOut = true;
    try {
      super.doLayout();
    } finally {
      layingOut = false;
    }
  }

  /** Swing makes the list as wide as this, which should be enough for its values. */
  @Override
  public Dimension getSize() {
    Dimension size = super.getSize();
    if (!layingOut) {
      int text =
          IntStream.range(0, Math.min(MEASURED, getItemCount()))
              .map(i -> getFontMetrics(getFont()).stringWidth(getItemAt(i)))
              .max()
              .orElse(0);
      size.width = Math.max(size.width, Math.min(WIDEST_LIST, text + LIST_MARGIN));
    }
    return size;
  }

  /** The usual editor, in which auto is spelt with its choice. */
  private final class Editor implements ComboBoxEditor {
    private final ComboBoxEditor usual;
    private String shown = "";

    Editor(ComboBoxEditor usual) {
      this.usual = usual;
    }

    @Override
    public void setItem(@Nullable Object item) {
      shown = AUTO.equals(item) && !chosen.isEmpty() ? CHOSEN + chosen : "";
      usual.setItem(shown.isEmpty() ? item : shown);
      // Of a long value, the beginning shows.
      ((JTextField) getEditorComponent()).setCaretPosition(0);
    }

    /** Whoever edits the choice means a value of their own. */
    @Override
    public Object getItem() {
      String text = usual.getItem().toString();
      return !shown.isEmpty() && text.equals(shown) ? AUTO : text.replaceFirst("^" + CHOSEN, "");
    }

    @Override
    public Component getEditorComponent() {
      return usual.getEditorComponent();
    }

    @Override
    public void selectAll() {
      usual.selectAll();
    }

    @Override
    public void addActionListener(ActionListener listener) {
      usual.addActionListener(listener);
    }

    @Override
    public void removeActionListener(ActionListener listener) {
      usual.removeActionListener(listener);
    }
  }
}
