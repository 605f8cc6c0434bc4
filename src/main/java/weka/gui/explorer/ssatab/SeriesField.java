package weka.gui.explorer.ssatab;

import java.util.List;
import java.util.Optional;
import javax.swing.JPanel;
import ssa.data.SeriesKey;

/** The choice of the series or total on show. It is visible only where there are several. */
final class SeriesField {
  private final Field field = new Field("Series", "The series or total on show", List.of(), false);
  private final JPanel box = Controls.labelled(field, 140);
  private List<SeriesKey> listed = List.of();

  /** The user's choice, which comes back with the totals when those are forecast again. */
  private Optional<String> wanted = Optional.empty();

  private boolean offering;

  SeriesField(Runnable changed) {
    field.onChange(
        () -> {
          if (!offering) {
            wanted = Optional.of(field.value());
            changed.run();
          }
        });
    box.setVisible(false);
  }

  JPanel box() {
    return box;
  }

  /** Lists some series and totals, and returns the place of the one on show. */
  int among(List<SeriesKey> keys) {
    if (!keys.equals(listed)) {
      listed = keys;
      offering = true;
      field.offer(keys.stream().map(SeriesKey::name).toList(), wanted.orElse(""));
      offering = false;
      box.setVisible(keys.size() > 1);
    }
    return Math.max(0, field.getSelectedIndex());
  }

  /** Whether the user has chosen any. */
  boolean isChosen() {
    return wanted.isPresent();
  }

  void save(Choices choices) {
    wanted.ifPresent(name -> choices.put(field.getName(), name));
  }

  void open(Choices choices) {
    wanted = choices.get(field.getName());
    listed = List.of();
  }

  void choose(SeriesKey key) {
    wanted = Optional.of(key.name());
    field.setSelectedIndex(listed.indexOf(key));
  }

  void reset() {
    wanted = Optional.empty();
    among(List.of());
  }
}
