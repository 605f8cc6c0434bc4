package ssa.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.Period;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.TemporalAmount;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.table.cell.Cell;
import ssa.table.cell.Cells;

/**
 * Reads the .tsf format of the Monash time series forecasting archive (Godahewa et al., 2021) as a
 * long table. Each line holds a series: its attributes, each before a colon, and then its values.
 */
final class MonashText {
  private static final String TIME = "time";
  private static final String VALUE = "value";
  private static final DateTimeFormatter START =
      DateTimeFormatter.ofPattern("uuuu-MM-dd[ HH-mm-ss]", Locale.ROOT);
  private static final Pattern COUNTED = Pattern.compile("(\\d{1,4})_(second|minute|hour)s?");
  private static final Map<String, TemporalAmount> STEPS =
      Map.of(
          "yearly", Period.ofYears(1),
          "quarterly", Period.ofMonths(3),
          "monthly", Period.ofMonths(1),
          "weekly", Period.ofWeeks(1),
          "daily", Period.ofDays(1),
          "hourly", Duration.ofHours(1),
          "half_hourly", Duration.ofMinutes(30),
          "minutely", Duration.ofMinutes(1));

  private final Reading reading;
  private final List<String> attributes = new ArrayList<>();
  private final Map<String, String> tags = new HashMap<>();
  private final List<Header> series = new ArrayList<>();

  /** The place of the attribute that dates each series' first value, or -1. */
  private int dated = -1;

  /** A series, and the row of its first value. */
  private record Header(int line, List<String> labels, Optional<LocalDateTime> start, int row) {}

  private MonashText(Reading reading) {
    this.reading = reading;
  }

  /** Whether a text has a header as ARFF has, but a series in each line. */
  static boolean isIn(BufferedReader text) {
    boolean data = false;
    boolean declared = false;
    for (String line : (Iterable<String>) text.lines().map(String::strip)::iterator) {
      String tag = line.toLowerCase(Locale.ROOT);
      if (tag.matches("@(frequency|horizon|missing|equallength)\\b.*") && !data) {
        return true;
      }
      if (!line.isEmpty() && !line.startsWith("#") && !line.startsWith("@")) {
        return data && !declared && line.split(",", 2)[0].contains(":");
      }
      data |= tag.equals("@data");
      // The attributes of ARFF are the columns, and those of .tsf only labels.
      declared |= tag.matches("@attribute.*(numeric|real|integer|})");
    }
    return false;
  }

  static Table read(TextFile file, Reading reading) throws IOException {
    reading.ignore("a .tsf file", Hint.DELIMITER, Hint.DATE_FORMAT);
    try (BufferedReader text = new BufferedReader(file.reader())) {
      return new MonashText(reading).table(text);
    }
  }

  private Table table(BufferedReader text) throws IOException {
    Table values = new Table(List.of(VALUE), true, ',');
    int number = 0;
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      number++;
      if (line.startsWith("@")) {
        declare(line.strip().split("\\s+", -1));
      } else if (!line.isBlank() && !line.startsWith("#")) {
        add(line, number, values);
      }
    }
    if (series.isEmpty()) {
      throw new SsaException("The .tsf file has no series after @data; add some.");
    }
    values.trim();
    if (tags.containsKey("@horizon")) {
      reading.note("The file states a horizon of %s; -horizon sets yours.", tags.get("@horizon"));
    }
    return stacked(values);
  }

  private void declare(String[] words) {
    String tag = words[0].toLowerCase(Locale.ROOT);
    if (tag.equals("@attribute") && words.length > 2) {
      dated = dated < 0 && words[2].equalsIgnoreCase("date") ? attributes.size() : dated;
      attributes.add(words[1]);
    } else if (words.length > 1) {
      tags.put(tag, words[1]);
    }
  }

  private void add(String line, int number, Table values) {
    List<String> fields = List.of(line.split(":", -1));
    if (fields.size() != attributes.size() + 1) {
      throw SsaException.of(
          "Line %d has %s before its values, and the header declares %d; correct one of them.",
          number, Text.count(fields.size() - 1, "attribute"), attributes.size());
    }
    List<String> labels = fields.stream().limit(attributes.size()).map(Cells::clean).toList();
    Optional<LocalDateTime> start =
        dated < 0 ? Optional.empty() : Optional.of(start(labels.get(dated), number));
    series.add(new Header(number, labels, start, values.rows()));
    for (String value : fields.get(attributes.size()).split(",", -1)) {
      values.add(List.of(Cell.of(Cells.clean(value))), number);
    }
  }

  private static LocalDateTime start(String text, int number) {
    try {
      return LocalDateTime.parse(text.contains(" ") ? text : text + " 00-00-00", START);
    } catch (DateTimeParseException e) {
      throw new SsaException(
          Text.format(
              "Line %d: %s is no start; write it as 2020-01-31 00-00-00.",
              number, Reading.quote(text)),
          e);
    }
  }

  /** Empty if the file gives no dates. */
  private Optional<TemporalAmount> step() {
    String name = tags.getOrDefault("@frequency", "").toLowerCase(Locale.ROOT);
    Matcher counted = COUNTED.matcher(name);
    Optional<TemporalAmount> step =
        counted.matches()
            ? Optional.of(Duration.parse("PT" + counted.group(1) + counted.group(2).charAt(0)))
            : Optional.ofNullable(STEPS.get(name));
    if (dated >= 0 && step.isEmpty()) {
      reading.warn(
          "the frequency %s is unknown, so the steps are counted and have no dates.",
          Reading.quote(name));
    } else if (dated < 0 && step.isPresent()) {
      reading.note("The series are %s but have no dates; -period gives their season.", name);
    }
    return step.filter(any -> dated >= 0);
  }

  private Table stacked(Table values) {
    Header[] of = new Header[values.rows()];
    for (int s = series.size() - 1, row = of.length - 1; row >= 0; row--) {
      s -= row < series.get(s).row ? 1 : 0;
      of[row] = series.get(s);
    }
    Table table = new Table(values, of.length, row -> "line " + of[row].line);
    int[] labels = IntStream.range(0, attributes.size()).filter(a -> a != dated).toArray();
    for (int a : labels) {
      table.addColumn(
          attributes.get(a), row -> Cell.of(of[row].labels.get(a)), row -> "Line " + of[row].line);
    }
    String id = labels.length > 0 ? attributes.get(labels[0]) : "line";
    if (labels.length == 0) {
      table.addColumn(id, row -> Cell.of("line " + of[row].line), row -> "Line " + of[row].line);
    }
    Optional<TemporalAmount> step = step();
    table.addColumn(
        TIME,
        row -> time(of[row], row - of[row].row, step),
        row -> "Line " + of[row].line + ", value " + (row - of[row].row + 1));
    table.addColumn(
        VALUE,
        values.columns().get(0)::typed,
        row -> "Line " + of[row].line + ", value " + (row - of[row].row + 1));
    table.imply(Hint.ID, id);
    table.imply(Hint.TIME, TIME);
    table.imply(Hint.COLUMNS, VALUE);
    return table;
  }

  private static Cell time(Header entry, int index, Optional<TemporalAmount> step) {
    if (step.isEmpty()) {
      return Cell.number(index + 1);
    }
    TemporalAmount since =
        step.get() instanceof Period period
            ? period.multipliedBy(index)
            : Duration.from(step.get()).multipliedBy(index);
    return Cell.date(Stamps.millis(entry.start.orElseThrow().plus(since)));
  }
}
