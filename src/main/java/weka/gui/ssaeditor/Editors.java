package weka.gui.ssaeditor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.core.Text;
import ssa.refine.Refinement;
import ssa.select.ModelOption;
import ssa.select.Parts;
import ssa.select.Settings;

/**
 * Weka makes an editor from its class, without arguments, so each option has a class here, named
 * after it.
 */
@Internal
public final class Editors {
  private Editors() {}

  /** The editor of a bean property, if it is one of ours. */
  static Optional<Class<?>> of(String property) {
    return Stream.of(Editors.class.getClasses())
        .filter(editor -> editor.getSimpleName().equalsIgnoreCase(property + "Field"))
        .findFirst();
  }

  private abstract static class ModelField extends OptionEditor {
    ModelField() {}

    private ModelOption option() {
      return Stream.of(ModelOption.values())
          .filter(option -> of(OptionBeanInfo.property(option)).equals(Optional.of(getClass())))
          .findFirst()
          .orElseThrow();
    }

    @Override
    List<String> choices() {
      return option().choices();
    }

    @Override
    String checked(String text) {
      return Settings.defaults().with(option(), text).checked().get(option());
    }
  }

  /** The filter's {@code -groups}. */
  public static final class GroupsField extends OptionEditor {
    @Override
    List<String> choices() {
      return List.of();
    }

    @Override
    String checked(String text) {
      return Parts.parseGroups(text).isEmpty() ? "auto" : text;
    }
  }

  /** The filter's {@code -refine}. */
  public static final class RefineField extends OptionEditor {
    @Override
    List<String> choices() {
      return Stream.of(Refinement.values()).map(Text::name).toList();
    }

    @Override
    String checked(String text) {
      return Text.name(Refinement.parse(text));
    }
  }

  /** {@code -window}. */
  public static final class WindowField extends ModelField {}

  /** {@code -grouping}. */
  public static final class GroupingField extends ModelField {}

  /** {@code -variant}. */
  public static final class VariantField extends ModelField {}

  /** {@code -select}. */
  public static final class SelectField extends ModelField {}

  /** {@code -members}. */
  public static final class MembersField extends ModelField {}

  /** {@code -ranks}. */
  public static final class RanksField extends ModelField {}

  /** {@code -tune-horizon}. */
  public static final class TuneHorizonField extends ModelField {}

  /** {@code -tune-origins}. */
  public static final class TuneOriginsField extends ModelField {}

  /** {@code -period}. */
  public static final class PeriodField extends ModelField {}

  /** {@code -detrend}. */
  public static final class DetrendField extends ModelField {}

  /** {@code -transform}. */
  public static final class TransformField extends ModelField {}

  /** {@code -stabilize}. */
  public static final class StabilizeField extends ModelField {}

  /** {@code -residual}. */
  public static final class ResidualField extends ModelField {}

  /** {@code -nonnegative}. */
  public static final class NonnegativeField extends ModelField {}

  /** {@code -level}. */
  public static final class LevelField extends ModelField {}

  /** {@code -clusters}. */
  public static final class ClustersField extends ModelField {}

  /** {@code -bands}. */
  public static final class BandsField extends ModelField {}

  /** {@code -threshold}. */
  public static final class ThresholdField extends ModelField {}

  /** {@code -seed}. */
  public static final class SeedField extends ModelField {}

  /** {@code -threads}. */
  public static final class ThreadsField extends ModelField {}

  /** {@code -quantiles}. */
  public static final class QuantilesField extends ModelField {}

  /** {@code -bounds}. */
  public static final class BoundsField extends ModelField {}

  /** {@code -point}. */
  public static final class PointField extends ModelField {}

  /** {@code -outliers}. */
  public static final class OutliersField extends ModelField {}

  /** {@code -kind}. */
  public static final class KindField extends ModelField {}

  /** {@code -overlay}. */
  public static final class OverlayField extends ModelField {}

  /** {@code -holidays}. */
  public static final class HolidaysField extends ModelField {}

  /** {@code -events}. */
  public static final class EventsField extends ModelField {}
}
