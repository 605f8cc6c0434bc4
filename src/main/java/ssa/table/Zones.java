package ssa.table;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import ssa.core.Internal;
import ssa.core.SsaException;
import ssa.table.Table.TextColumn;

/**
 * The zones that an option and the rows of a column name, which make instants of wall-clock times.
 */
@Internal
public final class Zones {
  /** The offset that each row states; empty while none has. */
  private @Nullable ZoneOffset[] offsets = new ZoneOffset[0];

  public static ZoneId named(String name) {
    try {
      return ZoneId.of(name);
    } catch (DateTimeException e) {
      throw new SsaException(
          "-zone " + Reading.quote(name) + " is unknown; use a name such as Europe/Berlin.", e);
    }
  }

  /** Hears the zone, maybe empty, that a cell states. */
  public void state(TextColumn column, int row, String zone) {
    if (!zone.isEmpty()) {
      offsets = offsets.length == 0 ? new ZoneOffset[column.rows()] : offsets;
      try {
        offsets[row] = offset(zone);
      } catch (DateTimeException e) {
        throw column.problem(row, "has an unknown time zone; write it as an offset such as +01:00");
      }
    }
  }

  /** A column's times, in the zones that its rows have stated or else in that of -zone. */
  public Stamps apply(TextColumn column, long[] local, Reading reading) {
    Optional<ZoneId> zone = reading.option(Hint.ZONE).map(Zones::named);
    if (offsets.length == 0 && zone.isEmpty()) {
      return Stamps.unzoned(local);
    }
    long[] instant = local.clone();
    boolean rising = local[0] <= local[local.length - 1];
    Map<Long, Integer> seen = new HashMap<>();
    Map<Long, Integer> turns = new HashMap<>();
    int latest = 0;
    for (int row :
        IntStream.range(0, local.length).filter(r -> local[r] != Stamps.NONE).toArray()) {
      ZoneId own = row < offsets.length && offsets[row] != null ? offsets[row] : zone.orElse(null);
      if (own == null) {
        throw column.problem(row, "has no time zone, though other rows do; add it, or give -zone");
      }
      ZonedDateTime time = Stamps.dateTime(local[row]).atZone(own);
      if (!time.equals(time.withLaterOffsetAtOverlap())) {
        // The clocks show this time twice: its appearances take the two offsets in turn. Where each
        // time has a row for each of several ids, a turn is that many rows.
        int turn = turns.computeIfAbsent(local[row], key -> runBefore(local, row));
        boolean first = (seen.merge(local[row], 1, Integer::sum) - 1) / turn % 2 == 0;
        time = first == rising ? time : time.withLaterOffsetAtOverlap();
      }
      instant[row] = time.toInstant().toEpochMilli();
      latest = instant[row] > instant[latest] ? row : latest;
    }
    return zone.isPresent()
        ? Stamps.of(instant, zone.get())
        : new Stamps(local, instant, Optional.ofNullable(offsets[latest]));
  }

  /** How many rows in a run have the time of the row before this one; at least 1. */
  private static int runBefore(long[] local, int row) {
    int length = 1;
    while (row - length > 0 && local[row - length - 1] == local[row - 1]) {
      length++;
    }
    return length;
  }

  private static ZoneOffset offset(String zone) {
    return switch (zone) {
      case "PST" -> ZoneOffset.ofHours(-8);
      case "PDT", "MST" -> ZoneOffset.ofHours(-7);
      case "MDT", "CST" -> ZoneOffset.ofHours(-6);
      case "CDT", "EST" -> ZoneOffset.ofHours(-5);
      case "EDT" -> ZoneOffset.ofHours(-4);
      case "UTC", "GMT" -> ZoneOffset.UTC;
      case "CET", "BST" -> ZoneOffset.ofHours(1);
      case "CEST", "EET" -> ZoneOffset.ofHours(2);
      case "EEST" -> ZoneOffset.ofHours(3);
      case "JST" -> ZoneOffset.ofHours(9);
      default ->
          ZoneOffset.of(
              zone.replaceFirst("^(UTC|GMT)", "").replaceFirst("^([-+])(\\d):", "$10$2:"));
    };
  }
}
