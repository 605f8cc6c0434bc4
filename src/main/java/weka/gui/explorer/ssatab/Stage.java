package weka.gui.explorer.ssatab;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.geom.Point2D;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.Timer;
import javax.swing.UIManager;
import ssa.chart.Picture;

/**
 * A place that shows a result or a notice. While another is worked out, the result stays, veiled.
 */
final class Stage extends JPanel {
  private static final long serialVersionUID = 1L;
  private static final Color ALARM = new Color(0xC62828);
  private static final Color VEIL = new Color(255, 255, 255, 130);
  private static final int MARGIN = 14;

  /** Work that takes fewer milliseconds passes without a flicker. */
  private static final int PATIENCE = 250;

  /** The words above a picture of the data get room for at most so many lines. */
  private static final int MOST_LINES = 4;

  private final JTextArea text = text();
  private final JScrollPane pane = new JScrollPane(text);
  private final Timer waiting = new Timer(PATIENCE, event -> repaint());

  /** What the shown component was made from. */
  private transient Object subject = "";

  private transient Optional<Picture> picture = Optional.empty();
  private boolean hasResult;
  private boolean compact;

  /** The work that will replace what is on show; empty for none. */
  private String working = "";

  Stage() {
    super(new BorderLayout());
    pane.setBorder(BorderFactory.createEmptyBorder());
    setMinimumSize(new Dimension(0, 0));
    setPreferredSize(new Dimension(0, 0));
    waiting.setRepeats(false);
  }

  /** Makes it as high as some lines of a notice, without margins. */
  void compact(int lines) {
    compact = true;
    setPreferredSize(lines(lines));
  }

  private Dimension lines(long count) {
    return new Dimension(
        0, (int) count * text.getFontMetrics(text.getFont()).getHeight() + Controls.GAP);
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
    if (notice.tone() == Notice.Tone.WORKING && hasResult) {
      if (working.isEmpty()) {
        waiting.restart();
      }
      working = notice.text();
      repaint();
      return;
    }
    show(notice, () -> component(notice));
    hasResult = notice.picture().isPresent();
  }

  private JComponent component(Notice notice) {
    int margin = compact || notice.picture().isPresent() ? 1 : MARGIN;
    text.setBorder(BorderFactory.createEmptyBorder(margin, margin + Controls.GAP, margin, margin));
    text.setText(notice.text());
    text.setForeground(notice.failure() ? ALARM : UIManager.getColor("TextArea.foreground"));
    text.setCaretPosition(0);
    if (notice.picture().isEmpty()) {
      return pane;
    }
    JPanel both = new JPanel(new BorderLayout());
    pane.setPreferredSize(lines(Math.min(MOST_LINES, notice.text().lines().count() + 1)));
    both.add(pane, BorderLayout.NORTH);
    both.add(notice.picture().get().component());
    return both;
  }

  /** Shows what is made of a subject. For the same subject the component stays, with its zoom. */
  void show(Object next, Supplier<JComponent> make) {
    if (!working.isEmpty()) {
      working = "";
      repaint();
    }
    if (!next.equals(subject)) {
      subject = next;
      picture = Optional.empty();
      hasResult = true;
      removeAll();
      add(make.get());
      revalidate();
      repaint();
    }
  }

  /** Shows the picture of a subject. */
  void draw(Object next, Supplier<Picture> make) {
    draw(next, make, place -> {});
  }

  /** The same, and tells where it is clicked. */
  void draw(Object next, Supplier<Picture> make, Consumer<Point2D> clicked) {
    show(
        next,
        () -> {
          picture = Optional.of(make.get());
          return picture.get().component(clicked);
        });
  }

  /** The picture on show, as the user has zoomed it, unless it is out of date. */
  Optional<Picture> picture() {
    return picture.filter(any -> working.isEmpty());
  }

  /** What a part repaints must get the veil again. */
  @Override
  protected boolean isPaintingOrigin() {
    return !working.isEmpty();
  }

  @Override
  public void paint(Graphics graphics) {
    super.paint(graphics);
    if (!working.isEmpty() && !waiting.isRunning()) {
      graphics.setColor(VEIL);
      graphics.fillRect(0, 0, getWidth(), getHeight());
      graphics.setFont(text.getFont().deriveFont(Font.BOLD));
      FontMetrics font = graphics.getFontMetrics();
      int left = (getWidth() - font.stringWidth(working)) / 2;
      graphics.setColor(Color.DARK_GRAY);
      graphics.fillRect(
          left - MARGIN,
          getHeight() / 2 - font.getHeight(),
          font.stringWidth(working) + 2 * MARGIN,
          2 * font.getHeight());
      graphics.setColor(Color.WHITE);
      graphics.drawString(working, left, getHeight() / 2 + font.getAscent() / 2);
    }
  }
}
