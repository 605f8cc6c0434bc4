package weka.classifiers.timeseries.ssasupport;

import java.time.LocalDateTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.core.Limits;
import ssa.core.SsaException;
import ssa.core.Vectors;
import ssa.data.Overlay;
import ssa.data.ReadOption;
import ssa.data.Series;
import ssa.data.SeriesTable;
import ssa.data.Timeline;
import ssa.table.Reading;
import weka.core.Utils;

/** Reads the harness's files with the commands' reading options, as columns of one timeline. */
@Internal
public final class HarnessFiles {
  /** The options that a forecaster has of its own. */
  private static final Set<ReadOption> FORECASTERS =
      Set.of(ReadOption.COLUMNS, ReadOption.TIME, ReadOption.OVERLAY);

  /** Series under their names, all of one length. */
  public record Aligned(Timeline timeline, Map<String, double[]> columns, Overlay overlay) {}

  private final Map<ReadOption, String> given = new EnumMap<>(ReadOption.class);

  /** Whether a loaded model's targets are series that reading makes, and no columns of the file. */
  private boolean made;

  /** Takes the reading options out of a command line; -F and -time only from a loaded model's. */
  public void take(String[] words, boolean loaded) throws Exception {
    for (ReadOption option : ReadOption.values()) {
      if (!FORECASTERS.contains(option) || (loaded && option == ReadOption.TIME)) {
        take(option, words);
      }
    }
    made =
        loaded
            && (given.containsKey(ReadOption.ID)
                || "count".equalsIgnoreCase(given.get(ReadOption.AGGREGATE)));
    if (made) {
      take(ReadOption.COLUMNS, words);
    }
  }

  private void take(ReadOption option, String[] words) throws Exception {
    given.put(option, Utils.getOption(option.flag(), words));
    given.remove(option, "");
  }

  /** The reading options, as Weka's help lists others. */
  public static String help() {
    return Stream.of(ReadOption.values())
        .filter(option -> !FORECASTERS.contains(option))
        .map(option -> "-" + option.flag() + " <value>\n\t" + option.help() + "\n")
        .collect(Collectors.joining("", "Options for reading -t and -T:\n\n", ""));
  }

  /**
   * Reads a file, and reports on standard error how.
   *
   * @param own the forecaster's -F and -time
   * @param users false for a file of our own making, which needs no options and no report
   */
  public Aligned read(String file, Map<ReadOption, String> own, boolean users) {
    Map<ReadOption, String> options = new HashMap<>(own);
    List<String> wanted =
        made && users
            ? List.of(Objects.requireNonNullElse(options.remove(ReadOption.COLUMNS), "").split(","))
            : List.of();
    options.putAll(users ? given : Map.of());
    SeriesTable table = TableFile.read(file, System.in, options);
    List<Series> series =
        IntStream.range(0, table.size())
            .filter(i -> wanted.isEmpty() || wanted.contains(name(table.name(i))))
            .mapToObj(table::series)
            .toList();
    if (series.size() < wanted.size()) {
      throw SsaException.of(
          "%s lacks some of the model's series, %s; give the reading options and -F that it was trained with.",
          file, Reading.quote(wanted));
    }
    if (table.hasIds() && options.containsKey(ReadOption.OVERLAY)) {
      throw SsaException.of(
          "%s: the harness has one overlay for all series, and each id has its own; use the forecast or backtest command.",
          file);
    }
    Aligned aligned = align(file, series);
    if (users) {
      System.err.println(file + ": " + table.summary());
      table.notes().forEach(note -> System.err.println(file + ": " + note));
      for (Series one : table.hasIds() ? series : series.subList(0, 1)) {
        String name = table.hasIds() ? one.name() + ": " : "";
        one.notes().forEach(note -> System.err.println(file + ": " + name + note));
      }
    }
    return aligned;
  }

  /** The harness separates names with commas. */
  private static String name(String name) {
    return name.replace(",", "");
  }

  /** The series of several ids may start and end at different times. */
  private static Aligned align(String file, List<Series> series) {
    Series first =
        Collections.min(
            series,
            Comparator.comparing(one -> one.timeline().dateTime(0).orElse(LocalDateTime.MIN)));
    int[] starts = series.stream().mapToInt(one -> start(file, one, first)).toArray();
    int size =
        IntStream.range(0, starts.length)
            .map(i -> starts[i] + series.get(i).size())
            .max()
            .orElseThrow();
    Map<String, double[]> columns = new LinkedHashMap<>();
    for (int i = 0; i < starts.length; i++) {
      double[] values = Vectors.filled(size, Double.NaN);
      System.arraycopy(series.get(i).values(), 0, values, starts[i], series.get(i).size());
      columns.put(name(series.get(i).name()), values);
    }
    return new Aligned(first.timeline(), columns, first.overlay());
  }

  private static int start(String file, Series series, Series first) {
    Timeline own = series.timeline();
    Timeline common = first.timeline();
    int start = 0;
    while (own.dateTime(0).isPresent()
        && start < Limits.LENGTH
        && common.dateTime(start).orElseThrow().isBefore(own.dateTime(0).orElseThrow())) {
      start++;
    }
    int last = series.size() - 1;
    boolean fits =
        own.dateTime(0).isPresent()
            ? own.dateTime(0).equals(common.dateTime(start))
                && own.dateTime(last).equals(common.dateTime(start + last))
            : series.size() == first.size();
    if (!fits) {
      throw SsaException.of(
          "%s: %s and %s do not share their steps, as the harness needs; %suse the forecast or backtest command.",
          file,
          first.name(),
          series.name(),
          own.dateTime(0).isPresent() ? "give -step and -aggregate, or " : "");
    }
    return start;
  }
}
