package ssa.batch;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import ssa.core.Note;
import ssa.data.ReadOption;
import ssa.data.SeriesTable;

/** A made-up long table. */
public final class Tables {
  public static final IntFunction<LocalDate> MONTHS = LocalDate.of(2020, 1, 1)::plusMonths;
  public static final IntFunction<LocalDate> DAYS = LocalDate.of(2024, 1, 1)::plusDays;

  private final String ids;
  private final StringBuilder text;

  public Tables(String ids) {
    this.ids = ids;
    text = new StringBuilder(ids + ",time,units\n");
  }

  /** Adds the rows from one step to before another; NaN is no row. */
  public Tables add(String id, IntFunction<?> time, int from, int to, IntToDoubleFunction value) {
    for (int t = from; t < to; t++) {
      double own = value.applyAsDouble(t);
      text.append(Double.isNaN(own) ? "" : id + "," + time.apply(t) + "," + own + "\n");
    }
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }

  public SeriesTable table() {
    try {
      return SeriesTable.read(
          new ByteArrayInputStream(toString().getBytes(StandardCharsets.UTF_8)),
          Map.of(ReadOption.ID, ids, ReadOption.TIME, "time"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The forecasts by name, without those that failed. */
  Map<String, SeriesForecast> forecast(TableForecaster forecaster) {
    Map<String, SeriesForecast> all = new LinkedHashMap<>();
    forecaster.forecast(table()).stream()
        .filter(result -> result.failure().isEmpty())
        .forEach(result -> all.put(result.key().name(), result.value()));
    return all;
  }

  static List<Note.Kind> kinds(SeriesForecast forecastRecord) {
    return forecastRecord.notes().stream().map(Note::kind).toList();
  }
}
