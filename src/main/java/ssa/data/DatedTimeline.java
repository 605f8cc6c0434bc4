package ssa.data;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;

/**
 * A timeline whose positions have dates.
 *
 * @param time a position's time in milliseconds: an instant if there is a zone, else the wall clock
 * @param withClock whether labels show the time of day
 */
record DatedTimeline(
    IntToLongFunction time, Optional<ZoneId> zone, boolean withClock, List<Double> seasons)
    implements Timeline {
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
    return new DatedTimeline(i -> time.applyAsLong(i + index), zone, withClock, seasons);
  }

  private ZonedDateTime at(int index) {
    return Instant.ofEpochMilli(time.applyAsLong(index)).atZone(zone.orElse(ZoneOffset.UTC));
  }
}
