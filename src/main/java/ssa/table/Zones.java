package ssa.table;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import ssa.core.Internal;
import ssa.core.SsaException;

/** Time zones as options and cells name them. */
@Internal
public final class Zones {
  private static final Map<String, Integer> HOURS =
      Map.ofEntries(
          Map.entry("CET", 1),
          Map.entry("CEST", 2),
          Map.entry("BST", 1),
          Map.entry("EET", 2),
          Map.entry("EEST", 3),
          Map.entry("EST", -5),
          Map.entry("EDT", -4),
          Map.entry("CST", -6),
          Map.entry("CDT", -5),
          Map.entry("MST", -7),
          Map.entry("MDT", -6),
          Map.entry("PST", -8),
          Map.entry("PDT", -7),
          Map.entry("JST", 9),
          Map.entry("UTC", 0),
          Map.entry("GMT", 0));

  private Zones() {}

  public static ZoneId named(String name) {
    try {
      return ZoneId.of(name);
    } catch (DateTimeException e) {
      throw new SsaException(
          "-zone " + Reading.quote(name) + " is unknown; use a name such as Europe/Berlin.", e);
    }
  }

  /** The offset that a cell states; a {@link DateTimeException} if it is unknown. */
  static ZoneOffset offset(String zone) {
    Integer hours = HOURS.get(zone);
    return hours != null
        ? ZoneOffset.ofHours(hours)
        : ZoneOffset.of(
            zone.replaceFirst("^(UTC|GMT)", "").replaceFirst("^([-+])(\\d):", "$10$2:"));
  }
}
