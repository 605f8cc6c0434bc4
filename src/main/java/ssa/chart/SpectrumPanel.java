package ssa.chart;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Font;
import java.awt.GridLayout;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import javax.swing.SwingConstants;
import ssa.core.Internal;

/**
 * The singular values, the eigenvectors and the w-correlations side by side, with one selection.
 */
@Internal
public final class SpectrumPanel extends JPanel {
  private static final long serialVersionUID = 1L;
  private static final int SCROLL_STEP = 16;

  private final transient List<ComponentView> views;

  /** Takes the selection, in which component k has the index k - 1. */
  public SpectrumPanel(ListSelectionModel selection) {
    super(new GridLayout(1, 0, 4, 0));
    setBackground(Color.WHITE);
    views =
        List.of(
            new SingularValuesView(selection),
            new EigenvectorsView(selection),
            new WCorrelationView(selection));
    for (ComponentView view : views) {
      JLabel title = new JLabel(view.getName(), SwingConstants.CENTER);
      title.setFont(Style.SMALL.deriveFont(Font.BOLD));
      title.setForeground(Style.INK);
      JPanel titled = new JPanel(new BorderLayout());
      titled.setBackground(Color.WHITE);
      titled.add(title, BorderLayout.NORTH);
      titled.add(view instanceof EigenvectorsView ? scrolling(view) : view);
      add(titled);
    }
  }

  private static JScrollPane scrolling(ComponentView view) {
    JScrollPane pane =
        new JScrollPane(
            view, JScrollPane.VERTICAL_SCROLLBAR_ALWAYS, JScrollPane.HORIZONTAL_SCROLLBAR_NEVER);
    pane.setBorder(BorderFactory.createEmptyBorder());
    pane.getVerticalScrollBar().setUnitIncrement(SCROLL_STEP);
    return pane;
  }

  /** Shows some components, or none. */
  public void show(Optional<Spectrum> spectrum) {
    views.forEach(view -> view.show(spectrum));
  }
}
