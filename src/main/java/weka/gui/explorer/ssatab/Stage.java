package weka.gui.explorer.ssatab;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.UIManager;
import ssa.chart.Picture;

/** A place that shows either a result or a notice. */
final class Stage extends JPanel {
  private static final long serialVersionUID = 1L;
  private static final Color ALARM = new Color(0xC62828);
  private static final int MARGIN = 14;

  private final JTextArea text = text();
  private final JScrollPane pane = new JScrollPane(text);

  /** What the shown component was made from. */
  private transient Object subject = "";

  private transient Optional<Picture> picture = Optional.empty();

  Stage() {
    super(new BorderLayout());
    text.setBorder(BorderFactory.createEmptyBorder(MARGIN, MARGIN, MARGIN, MARGIN));
    pane.setBorder(BorderFactory.createEmptyBorder());
    setMinimumSize(new Dimension(0, 0));
    setPreferredSize(new Dimension(0, 0));
  }

  /** Makes it as high as some lines of a notice, without margins. */
  void compact(int lines) {
    text.setBorder(BorderFactory.createEmptyBorder(0, Controls.GAP, 0, Controls.GAP));
    setPreferredSize(new Dimension(0, lines * text.getFontMetrics(text.getFont()).getHeight() + 2));
  }

  /** An area of wrapped text, to read and to copy. */
  static JTextArea text() {
    JTextArea area = new JTextArea();
    area.setEditable(false);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    return area;
  }

  void say(Notice notice) {
    show(
        notice,
        () -> {
          text.setText(notice.text());
          text.setForeground(notice.failure() ? ALARM : UIManager.getColor("TextArea.foreground"));
          text.setCaretPosition(0);
          return pane;
        });
  }

  /** Shows what is made of a subject. For the same subject the component stays, with its zoom. */
  void show(Object next, Supplier<JComponent> make) {
    if (!next.equals(subject)) {
      subject = next;
      picture = Optional.empty();
      removeAll();
      add(make.get());
      revalidate();
      repaint();
    }
  }

  /** Shows the picture of a subject. */
  void draw(Object next, Supplier<Picture> make) {
    show(
        next,
        () -> {
          picture = Optional.of(make.get());
          return picture.get().component();
        });
  }

  /** The picture on show, as the user has zoomed it. */
  Optional<Picture> picture() {
    return picture;
  }
}
