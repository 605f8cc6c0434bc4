package weka.gui.explorer.ssawork;

import java.util.List;
import java.util.Optional;
import ssa.core.Internal;
import ssa.core.SsaException;
import ssa.data.Series;
import ssa.data.SeriesKey;
import ssa.select.ModelOption;
import ssa.select.Settings;

/**
 * One series of a table, or a total.
 *
 * @param index its place, counted from 0; the totals follow the series
 * @param total the history of a total
 */
@Internal
public record Subject(Input input, int index, SeriesKey key, Optional<Series> total) {
  /** One of the table's own series. */
  public Subject(Input input, int index) {
    this(input, index, input.keys().get(index), Optional.empty());
  }

  boolean isTotal() {
    return index >= input.keys().size();
  }

  /** Its values; an {@link SsaException} if they cannot be had. */
  public Series series() {
    if (isTotal()) {
      return total.orElseThrow(() -> new SsaException("Every series in this total failed."));
    }
    return input.table().series(index);
  }

  /** The series beside it, if the settings use them. */
  List<Series> companions(Settings settings) {
    return settings.isSet(ModelOption.MULTIVARIATE) && !isTotal()
        ? input.table().companions(index)
        : List.of();
  }
}
