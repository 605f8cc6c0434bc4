package weka.gui.explorer.ssatab;

import java.awt.FlowLayout;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import javax.swing.JComponent;
import javax.swing.JPanel;
import weka.gui.WrapLayout;

/**
 * Labelled controls in as many rows as they need. Most stay out of sight until the data, a value of
 * theirs or a message call for them, and from then on stay for as long as the data do.
 */
final class FieldFlow {
  private final JPanel panel = new JPanel(new WrapLayout(FlowLayout.LEFT, Controls.GAP + 2, 1));
  private final List<Slot> optional = new ArrayList<>();
  private final Set<Slot> called = new HashSet<>();

  private record Slot(JComponent box, String name, BooleanSupplier wanted) {}

  FieldFlow() {
    // The rows that it needs are known only once it has its width.
    panel.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            panel.revalidate();
          }
        });
  }

  JPanel panel() {
    return panel;
  }

  /** Adds a part that decides for itself when it shows. */
  void add(JComponent part) {
    panel.add(part);
  }

  /** Adds a field of a width in pixels, which its own value calls for, or else a test. */
  void add(Field field, int width, BooleanSupplier wanted) {
    add(
        Controls.labelled(field, width),
        field.getName(),
        () -> field.given().isPresent() || wanted.getAsBoolean());
  }

  /** Adds any other part. */
  void add(JComponent box, String name, BooleanSupplier wanted) {
    optional.add(new Slot(box, name, wanted));
    panel.add(box);
  }

  /** Shows all, or those that are called for, also by the words of a failure. */
  void show(boolean all, String failure) {
    for (Slot one : optional) {
      if (one.wanted.getAsBoolean()
          || Pattern.compile("(?<=[a-z,;] )" + one.name + "\\b").matcher(failure).find()) {
        called.add(one);
      }
      one.box.setVisible(all || called.contains(one));
    }
  }

  void reset() {
    called.clear();
  }
}
