package weka.classifiers.timeseries.ssarivals;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import ssa.core.Options;
import ssa.data.Series;
import weka.filters.supervised.attribute.TSLagMaker;

/** The calendars that the Forecast panel detects, each with the lags and attributes it gets. */
enum PanelCalendar {
  HOURLY(ChronoUnit.HOURS, 1, 24, 24, "-am-pm"),
  DAILY(ChronoUnit.DAYS, 1, 7, 7, "-dayofweek -weekend"),
  WEEKLY(ChronoUnit.WEEKS, 1, 52, 52, "-month -quarter"),
  MONTHLY(ChronoUnit.MONTHS, 1, 12, 12, "-month -quarter"),
  QUARTERLY(ChronoUnit.MONTHS, 3, 4, 4, "-quarter"),
  YEARLY(ChronoUnit.YEARS, 1, 0, 5, ""),
  UNKNOWN(ChronoUnit.SECONDS, 0, 0, 12, "");

  /** So many units lie between two steps. */
  private final ChronoUnit unit;

  private final int units;
  private final int period;
  private final int lags;
  private final String attributes;

  PanelCalendar(ChronoUnit unit, int units, int period, int lags, String attributes) {
    this.unit = unit;
    this.units = units;
    this.period = period;
    this.lags = lags;
    this.attributes = attributes;
  }

  /** That of a series' dates; without dates, the one that its period implies. */
  static PanelCalendar of(Series series, int period) {
    return Stream.of(values()).filter(one -> one.fits(series, period)).findFirst().orElse(UNKNOWN);
  }

  private boolean fits(Series series, int lag) {
    Optional<LocalDateTime> first = series.timeline().dateTime(0);
    if (first.isEmpty() || this == UNKNOWN) {
      return period == lag;
    }
    double step =
        Duration.between(first.get(), series.timeline().dateTime(100).orElseThrow()).toSeconds()
            / 100.0;
    return Math.abs(step / (units * unit.getDuration().toSeconds()) - 1) < 0.03;
  }

  int lags() {
    return lags;
  }

  /** The lag maker's options that add its attributes. */
  List<String> attributes() {
    return Options.split(attributes);
  }

  TSLagMaker.Periodicity periodicity() {
    return TSLagMaker.Periodicity.valueOf(name());
  }

  /** The time of a series' position, in Weka's milliseconds; none without dates or a calendar. */
  Optional<Long> time(Series series, int position) {
    Optional<ZonedDateTime> time =
        this == UNKNOWN
            ? series.timeline().dateTime(position).map(own -> own.atZone(ZoneId.systemDefault()))
            : Optional.of(
                series
                    .timeline()
                    .dateTime(0)
                    .orElse(LocalDateTime.of(1900, 1, 1, 12, 0))
                    .atZone(ZoneId.systemDefault())
                    .plus((long) position * units, unit));
    return time.map(zoned -> zoned.toInstant().toEpochMilli());
  }
}
