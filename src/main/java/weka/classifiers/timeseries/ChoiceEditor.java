package weka.classifiers.timeseries;

import java.awt.Color;
import java.awt.Component;
import java.beans.PropertyEditorSupport;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import org.jspecify.annotations.NullMarked;
import ssa.core.Internal;
import ssa.core.SsaException;
import ssa.select.ModelOption;
import ssa.select.Settings;

/**
 * A drop-down of an option's named values, into which lengths and lists can be typed too. Weka
 * makes editors from their classes, without arguments, so each option has a class.
 */
@Internal
@NullMarked
public abstract class ChoiceEditor extends PropertyEditorSupport {
  private final ModelOption option;
  private final JComboBox<String> box;
  private boolean showing;

  ChoiceEditor(ModelOption option, boolean typed) {
    this.option = option;
    this.box = new JComboBox<>(option.choices().toArray(new String[0]));
    box.setEditable(typed);
    box.addActionListener(event -> take(String.valueOf(box.getSelectedItem())));
    if (typed && box.getEditor().getEditorComponent() instanceof JTextField field) {
      field.getDocument().addDocumentListener(new Typing(() -> take(field.getText())));
    }
  }

  static Optional<Class<?>> of(ModelOption option) {
    return Stream.of(ChoiceEditor.class.getClasses())
        .filter(editor -> editor.getSimpleName().equalsIgnoreCase(option.flag() + "Box"))
        .findFirst();
  }

  /** Passes on each valid value, and shows any other in red with the reason as its tip. */
  private void take(String text) {
    if (showing) {
      return;
    }
    Component field = box.getEditor().getEditorComponent();
    try {
      super.setValue(Settings.defaults().with(option, text).get(option));
      field.setForeground(box.getForeground());
      box.setToolTipText(option.help());
    } catch (SsaException e) {
      field.setForeground(Color.RED);
      box.setToolTipText(e.getMessage());
    }
  }

  @Override
  public void setValue(Object value) {
    showing = true;
    box.setSelectedItem(value);
    showing = false;
    super.setValue(value);
  }

  @Override
  public String[] getTags() {
    return option.choices().toArray(new String[0]);
  }

  @Override
  public boolean supportsCustomEditor() {
    return true;
  }

  @Override
  public Component getCustomEditor() {
    return box;
  }

  private record Typing(Runnable changed) implements DocumentListener {
    @Override
    public void insertUpdate(DocumentEvent event) {
      changed.run();
    }

    @Override
    public void removeUpdate(DocumentEvent event) {
      changed.run();
    }

    @Override
    public void changedUpdate(DocumentEvent event) {
      changed.run();
    }
  }

  /** The editor of {@code -window}. */
  public static final class WindowBox extends ChoiceEditor {
    /** Called by Weka. */
    public WindowBox() {
      super(ModelOption.WINDOW, true);
    }
  }

  /** The editor of {@code -grouping}. */
  public static final class GroupingBox extends ChoiceEditor {
    /** Called by Weka. */
    public GroupingBox() {
      super(ModelOption.GROUPING, true);
    }
  }

  /** The editor of {@code -variant}. */
  public static final class VariantBox extends ChoiceEditor {
    /** Called by Weka. */
    public VariantBox() {
      super(ModelOption.VARIANT, true);
    }
  }

  /** The editor of {@code -select}. */
  public static final class SelectBox extends ChoiceEditor {
    /** Called by Weka. */
    public SelectBox() {
      super(ModelOption.SELECT, false);
    }
  }

  /** The editor of {@code -detrend}. */
  public static final class DetrendBox extends ChoiceEditor {
    /** Called by Weka. */
    public DetrendBox() {
      super(ModelOption.DETREND, false);
    }
  }

  /** The editor of {@code -transform}. */
  public static final class TransformBox extends ChoiceEditor {
    /** Called by Weka. */
    public TransformBox() {
      super(ModelOption.TRANSFORM, false);
    }
  }

  /** The editor of {@code -stabilize}. */
  public static final class StabilizeBox extends ChoiceEditor {
    /** Called by Weka. */
    public StabilizeBox() {
      super(ModelOption.STABILIZE, false);
    }
  }

  /** The editor of {@code -residual}. */
  public static final class ResidualBox extends ChoiceEditor {
    /** Called by Weka. */
    public ResidualBox() {
      super(ModelOption.RESIDUAL, false);
    }
  }

  /** The editor of {@code -nonnegative}. */
  public static final class NonnegativeBox extends ChoiceEditor {
    /** Called by Weka. */
    public NonnegativeBox() {
      super(ModelOption.NONNEGATIVE, false);
    }
  }
}
