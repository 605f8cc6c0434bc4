package ssa.batch;

import java.util.List;
import ssa.forecast.Forecast;

/**
 * A series' sums over the spans of {@link TableOption#SUM}.
 *
 * @param times that of each span's first step
 * @param forecast a value for each span, with its own interval and quantiles
 */
public record Sums(List<String> times, Forecast forecast) {}
