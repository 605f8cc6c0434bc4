package ssa.table;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import ssa.core.Internal;
import ssa.core.SsaException;

/** Time zones as options and cells name them. */
@Internal
public final class Zones {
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
