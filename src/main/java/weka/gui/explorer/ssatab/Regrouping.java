package weka.gui.explorer.ssatab;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import ssa.data.ReadOption;
import ssa.select.Settings;
import weka.gui.explorer.ssawork.Grouping;
import weka.gui.explorer.ssawork.Subject;

/** The groups that the user has made, each for the components whose numbers they name. */
final class Regrouping {
  private final Map<Basis, Grouping> made = new HashMap<>();
  private Optional<Basis> basis = Optional.empty();

  /** Groups that were opened or just made, for the next components. */
  private Optional<Grouping> waiting = Optional.empty();

  private String remark = "";

  /** All that gives the numbers of components their meaning. */
  private record Basis(String series, Map<ReadOption, String> reading, Settings settings) {}

  /** Those of the present components. */
  Grouping grouping() {
    return waiting.or(() -> basis.map(made::get)).orElse(Grouping.AUTOMATIC);
  }

  /**
   * Takes groups for the components that are asked for next, which pinning a window leaves the
   * same.
   */
  void want(Grouping groups) {
    waiting = Optional.of(groups);
    remark = "";
  }

  /** Turns to the components of a series under some settings, and tells whether they are others. */
  boolean follow(Subject subject, Settings settings) {
    Map<ReadOption, String> reading = new HashMap<>(subject.input().question().options());
    reading.remove(ReadOption.OVERLAY);
    Basis now = new Basis(subject.key().name(), reading, settings);
    boolean others = waiting.isEmpty() && !basis.equals(Optional.of(now));
    if (others) {
      boolean lost = !grouping().equals(Grouping.AUTOMATIC) && !made.containsKey(now);
      remark =
          lost
              ? " Your groups were reset, as these are other components. Go back to have them again."
              : "";
    }
    waiting.ifPresent(groups -> made.put(now, groups));
    waiting = Optional.empty();
    basis = Optional.of(now);
    return others;
  }

  /** That the groups were reset, if they just were. */
  String remark() {
    return remark;
  }

  void reset() {
    made.clear();
    basis = Optional.empty();
    waiting = Optional.empty();
    remark = "";
  }
}
