package weka.classifiers.timeseries.ssahistory;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import ssa.core.Internal;
import ssa.core.Note;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.core.Workers;
import ssa.data.Notes;
import ssa.data.Series;
import ssa.forecast.Forecast;
import ssa.forecast.Model;

/**
 * A model's forecasts from the origins that Weka visits. Where the history is too short for the
 * model they are missing, which makes Weka skip the origin; any other failure is thrown.
 */
@Internal
public final class OriginForecasts {
  /** The most forecast values that are prepared ahead. */
  private static final int PREPARED = 20_000;

  private final Model model;
  private final Series training;
  private final Model.Rolling rolling;

  /**
   * Of each kind, the notes of the first forecast that had any; later origins would repeat them.
   */
  private final Map<Note.Kind, List<Note>> met = new EnumMap<>(Note.Kind.class);

  private List<Forecast> prepared = List.of();
  private int preparedFrom;

  /** Takes a model and the series that it was fitted to. */
  public OriginForecasts(Model model, Series training) {
    this.model = model;
    this.training = training;
    this.rolling = new LongPass(model, training);
  }

  /** The sentence that explains the missing forecasts. */
  public static String skipped(int shortest) {
    return Text.format(
        "The model needs %s before an origin; earlier origins get no prediction (?).",
        Text.count(shortest, "value"));
  }

  /** The sentence that reports steps between the known rows and a priming window. */
  public static String unseen(int steps) {
    return Text.format(
        "Warning: the priming instances begin %s after the last known one; those count as missing.",
        Text.count(steps, "unseen step"));
  }

  /** The steps after any history. */
  public Forecast after(Series history, int steps) {
    return isShort(history, history.size())
        ? missing(steps)
        : heard(model.forecast(history, steps));
  }

  /** The notes of the forecasts so far. */
  public List<Note> notes() {
    return met.values().stream().flatMap(List::stream).toList();
  }

  /** Weka prints a model's text before it forecasts, so news goes to standard error too. */
  private Forecast heard(Forecast forecast) {
    List<Note> news =
        forecast.notes().stream().filter(note -> !met.containsKey(note.kind())).toList();
    if (!news.isEmpty()) {
      met.putAll(news.stream().collect(Collectors.groupingBy(Note::kind)));
      Notes.besides(news, model.notes())
          .forEach(note -> System.err.println("SSA: " + training.name() + ": " + note.text()));
    }
    return forecast;
  }

  /**
   * The steps after the training series' first positions. Weka walks them one by one on one thread,
   * so the next ones are prepared on all.
   */
  public Forecast inTraining(int origin, int steps, int threads) {
    if (origin > training.size()) {
      return after(training.withValues(padded(training.values(), origin)), steps);
    }
    int offset = origin - preparedFrom;
    if (offset < 0 || offset >= prepared.size() || prepared.get(offset).horizon() != steps) {
      int count =
          offset == prepared.size()
              ? Math.min(Math.max(1, PREPARED / steps), Math.max(1, lastOrigin(steps) - origin + 1))
              : 1;
      prepared =
          Workers.map(
              Math.min(count, 2 * prepared.size() + 1),
              threads,
              i ->
                  isShort(training, origin + i)
                      ? missing(steps)
                      : rolling.forecast(origin + i, steps));
      preparedFrom = origin;
    }
    return heard(prepared.get(origin - preparedFrom));
  }

  /** With an overlay, only origins are prepared that have its values for all their steps. */
  private int lastOrigin(int steps) {
    return model.overlay().isEmpty() ? training.size() : training.observedEnd() - steps;
  }

  /** The values, followed by missing ones up to a length. */
  public static double[] padded(double[] values, int length) {
    double[] longer = Vectors.filled(length, Double.NaN);
    System.arraycopy(values, 0, longer, 0, values.length);
    return longer;
  }

  private boolean isShort(Series series, int origin) {
    int to = origin;
    while (to > 0 && Double.isNaN(series.value(to - 1))) {
      to--;
    }
    int from = 0;
    while (from < to && Double.isNaN(series.value(from))) {
      from++;
    }
    return to - from < Math.max(1, model.shortestHistory());
  }

  private static Forecast missing(int steps) {
    return Forecast.of(Vectors.filled(steps, Double.NaN));
  }
}
