package ssa.batch;

import java.util.Map;
import java.util.Optional;
import ssa.core.Internal;
import ssa.core.SsaException;
import ssa.data.Spans;
import ssa.table.Reading;

/**
 * The {@link TableOption}s, typed.
 *
 * @param together whether all series are forecast from the table's last time
 */
@Internal
public record Scope(Optional<Levels> totals, boolean together, Optional<Spans> spans) {
  /** Checks the options. */
  public static Scope of(Map<TableOption, String> options) {
    Optional<Levels> totals = given(options, TableOption.TOTALS).map(Levels::parse);
    String origin = options.getOrDefault(TableOption.ORIGIN, totals.isPresent() ? "table" : "own");
    if (!origin.equalsIgnoreCase("own") && !origin.equalsIgnoreCase("table")) {
      throw SsaException.of("-origin cannot be %s; use own or table.", Reading.quote(origin));
    }
    if (totals.isPresent() && origin.equalsIgnoreCase("own")) {
      throw new SsaException(
          "Totals add up forecasts for the same dates; drop -origin own, or -totals.");
    }
    return new Scope(
        totals,
        origin.equalsIgnoreCase("table"),
        given(options, TableOption.SUM).map(Spans::parse));
  }

  private static Optional<String> given(Map<TableOption, String> options, TableOption option) {
    return Optional.ofNullable(options.get(option)).filter(text -> !text.equalsIgnoreCase("none"));
  }
}
