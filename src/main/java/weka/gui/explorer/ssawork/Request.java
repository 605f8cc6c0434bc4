package weka.gui.explorer.ssawork;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import ssa.batch.TableLoop;
import ssa.core.Internal;
import ssa.core.Ranges;
import ssa.core.SsaException;
import ssa.decompose.Components;
import ssa.select.GroupingRule;
import ssa.select.ModelOption;
import ssa.select.Parts;
import ssa.select.Settings;
import ssa.select.WindowRule;

/**
 * A forecast that is asked for.
 *
 * @param settings without window, grouping and variant unless the model is manual
 * @param manual whether the model is one textbook model of chosen components
 * @param steps empty for the commands' default
 */
@Internal
public record Request(Subject subject, Settings settings, boolean manual, OptionalInt steps) {

  /** The options that only a manual model takes from the tab. */
  public static final List<ModelOption> MANUAL =
      List.of(ModelOption.WINDOW, ModelOption.GROUPING, ModelOption.VARIANT);

  /** The options of a search, of which a manual model has none. */
  private static final List<ModelOption> SEARCH = List.of(ModelOption.SELECT, ModelOption.RANKS);

  /** Some settings with options at their defaults. */
  public static Settings without(Settings settings, List<ModelOption> options) {
    Settings rest = settings;
    for (ModelOption option : options) {
      rest = rest.with(option, option.defaultValue());
    }
    return rest;
  }

  /** The components of a grouping, if it lists them. */
  public static Optional<Components> listed(String grouping) {
    try {
      return Optional.of(Components.parse(grouping));
    } catch (SsaException e) {
      // It is a rule, or a mistake that the forecast reports.
      return Optional.empty();
    }
  }

  /** The same for another series of the table. */
  Request on(int index) {
    return new Request(new Subject(subject.input(), index), settings, manual, steps);
  }

  int horizon() {
    return TableLoop.horizon(steps, subject.series());
  }

  /** The settings of the automatic model. */
  Settings automatic() {
    return without(settings, MANUAL);
  }

  /**
   * The settings that are fitted. What a manual model leaves open is what {@code decompose} would
   * choose: its window, and the components of all its groups.
   */
  Settings fitted() {
    if (!manual) {
      return settings;
    }
    Settings pinned = without(settings, SEARCH);
    if (Ranges.parse(pinned.get(ModelOption.WINDOW)).length > 1) {
      throw new SsaException("A manual model has one window; give one length or a rule.");
    }
    if (pinned.isSet(ModelOption.WINDOW) && pinned.isSet(ModelOption.GROUPING)) {
      return pinned;
    }
    Parts parts = parts();
    if (!pinned.isSet(ModelOption.WINDOW)) {
      pinned = pinned.withWindow(WindowRule.length(parts.decomposition().window()));
    }
    return pinned.isSet(ModelOption.GROUPING)
        ? pinned
        : pinned.withGrouping(
            GroupingRule.of(
                parts
                    .signal()
                    .orElseThrow(
                        () ->
                            new SsaException(
                                "No component stands out from the noise; name some under Components, or choose Automatic."))));
  }

  /** The decomposition of a manual model's window, with its components in the parts. */
  Parts parts() {
    return Parts.of(
        subject.series(), Split.settings(settings), List.of(), subject.companions(settings));
  }
}
