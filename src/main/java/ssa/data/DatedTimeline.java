package ssa.data;

import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * A timeline whose positions have dates.
 *
 * @param time a position's time in milliseconds: an instant if there is a zone, else the wall clock
 * @param withClock whether labels show the time of day
 */
record DatedTimeline(
    Times time, Optional<ZoneId> zone, boolean withClock, List<Double> seasons, Rowless rowless)
    implements Timeline {
  /** Tells the positions that had no row, and so may be closed. */
  @FunctionalInterface
  interface Rowless extends Serializable {
    boolean test(int index);
  }

  DatedTimeline(Times time, Optional<ZoneId> zone, boolean withClock, List<Double> seasons) {
    this(time, zone, withClock, seasons, index -> false);
  }

  /** A timeline that knows its positions without a row, if it has dates. */
  static Timeline without(Timeline timeline, BitSet rowless) {
    return timeline instanceof DatedTimeline own
        ? new DatedTimeline(
            own.time, own.zone, own.withClock, own.seasons, i -> i >= 0 && rowless.get(i))
        : timeline;
  }

  @Override
  public String label(int index) {
    ZonedDateTime at = at(index);
    if (!withClock) {
      return at.toLocalDate().toString();
    }
    return (zone.isPresent()
            ? DateTimeFormatter.ISO_OFFSET_DATE_TIME
            : DateTimeFormatter.ISO_LOCAL_DATE_TIME)
        .format(at);
  }

  @Override
  public Optional<LocalDateTime> dateTime(int index) {
    return Optional.of(at(index).toLocalDateTime());
  }

  @Override
  public double[] periods() {
    return seasons.stream()
        .mapToDouble(Double::doubleValue)
        .filter(period -> period >= 2)
        .toArray();
  }

  @Override
  public Timeline from(int index) {
    Rowless own = rowless;
    return new DatedTimeline(time.from(index), zone, withClock, seasons, i -> own.test(i + index));
  }

  private ZonedDateTime at(int index) {
    return Instant.ofEpochMilli(time.at(index)).atZone(zone.orElse(ZoneOffset.UTC));
  }
}
