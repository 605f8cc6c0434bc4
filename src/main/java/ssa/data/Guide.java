package ssa.data;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import ssa.core.SsaException;
import ssa.table.Stamps;
import ssa.table.shape.TableShape;
import ssa.table.whole.Fact;
import ssa.table.whole.Whole;

/**
 * The latest times of a table's longest id, whose step an id with one row takes.
 *
 * @param rows the number of that id's rows
 */
record Guide(int rows, String id, List<Long> times) implements Fact<Guide> {
  /** Enough to show the times of the week that occur. */
  private static final int KEPT = 600;

  /** That of a dated table, if any of its ids may need one. */
  static Optional<Guide> of(TableShape shape, Whole whole) {
    List<int[]> groups = shape.groups().rows();
    if (!shape.time().dated()
        || !(whole.isElsewhere() || groups.stream().anyMatch(own -> own.length == 1))) {
      return Optional.empty();
    }
    Guide longest = new Guide(0, "", List.of());
    for (int g = 0; g < groups.size(); g++) {
      if (groups.get(g).length >= longest.rows) {
        long[] times =
            Stamps.distinct(shape.time().stamps().orElseThrow().pick(groups.get(g)).local());
        List<Long> latest =
            Arrays.stream(times).skip(Math.max(0, times.length - KEPT)).boxed().toList();
        longest =
            longest.plus(new Guide(groups.get(g).length, shape.groups().ids().get(g), latest));
      }
    }
    return Optional.of(whole.ask("longest id", longest)).filter(guide -> guide.times.size() > 1);
  }

  @Override
  public Guide plus(Guide other) {
    return Collections.max(
        List.of(this, other), Comparator.comparingInt(Guide::rows).thenComparing(Guide::id));
  }

  /** A series of one row on the table's steps; on its own, if the guide keeps none. */
  Series lend(Series single) {
    long[] local = times.stream().mapToLong(Long::longValue).toArray();
    try {
      Timeline steps =
          new Calendar(Stamps.unzoned(local), true, String::valueOf)
              .series(id, row -> 0)
              .timeline();
      long time = Stamps.millis(single.timeline().dateTime(0).orElseThrow());
      if (!(steps instanceof DatedTimeline dated
          && single.timeline() instanceof DatedTimeline own)) {
        return single;
      }
      int at = Axis.position(steps, time);
      Times table = dated.time().from(at);
      long offset = own.time().at(0) - table.at(0);
      Times moved = i -> table.at(i) + offset;
      return Series.of(
              single.name(),
              single.values(),
              new DatedTimeline(
                  moved, own.zone(), dated.withClock() || own.withClock(), dated.seasons()))
          .withOverlay(single.overlay())
          .withNotes(single.typedNotes());
    } catch (SsaException e) {
      // The guide's own series reports that.
      return single;
    }
  }
}
