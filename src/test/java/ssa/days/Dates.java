package ssa.days;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ssa.data.ReadOption;
import ssa.data.Series;
import ssa.data.SeriesTable;

/**
 * A made-up series from its truth on each date, which is NaN where there is no row.
 *
 * @param end the first date after the history
 */
record Dates(String first, String end, Period step, ToDoubleFunction<LocalDate> truth) {
  static final Period DAY = Period.ofDays(1);
  static final Period MONTH = Period.ofMonths(1);

  Series series(double noise, int seed, Map<ReadOption, String> options) {
    Random random = new Random(seed);
    String text =
        LocalDate.parse(first)
            .datesUntil(LocalDate.parse(end), step)
            .map(
                date ->
                    date + "," + truth.applyAsDouble(date) * (1 + noise * random.nextGaussian()))
            .filter(row -> !row.endsWith("NaN"))
            .collect(Collectors.joining("\n", "date,value\n", "\n"));
    try {
      return SeriesTable.read(
              new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), options)
          .series(0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Series series(double noise, int seed) {
    return series(noise, seed, Map.of());
  }

  /** The dates of some steps after a series. */
  static List<LocalDate> after(Series series, int horizon) {
    return IntStream.range(series.size(), series.size() + horizon)
        .mapToObj(t -> series.timeline().dateTime(t).orElseThrow().toLocalDate())
        .toList();
  }

  /** The truth at those steps, and 0 where there would be no row. */
  double[] future(Series series, int horizon) {
    return after(series, horizon).stream()
        .mapToDouble(truth)
        .map(value -> Double.isNaN(value) ? 0 : value)
        .toArray();
  }
}
