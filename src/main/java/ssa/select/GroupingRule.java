package ssa.select;

import java.util.List;
import java.util.function.Function;
import ssa.core.Ranges;
import ssa.core.SsaException;
import ssa.decompose.Components;
import ssa.rules.GroupingMethod;
import ssa.rules.ListedComponents;
import ssa.rules.MdlGrouping;
import ssa.rules.OwnRule;

/** A way to choose the components that are forecast. */
public final class GroupingRule {
  /** Leaves the rank to the search. */
  public static final GroupingRule AUTO =
      new GroupingRule("auto", settings -> new ListedComponents(Components.prefix(1)));

  /** The w-correlation cluster of component 1. */
  public static final GroupingRule WCOR = new GroupingRule("wcor", Recipes::wcor);

  /** The components whose periodogram lies in given bands. */
  public static final GroupingRule PGRAM = new GroupingRule("pgram", Recipes::pgram);

  /** The prefix that describes the eigenvalues most briefly. */
  public static final GroupingRule MDL = new GroupingRule("mdl", settings -> new MdlGrouping());

  /** The prefix at which a walk on retrospective error stops. */
  public static final GroupingRule LOCAL_SEARCH =
      new GroupingRule("local-search", Recipes::localSearch);

  private static final List<GroupingRule> NAMED = List.of(AUTO, WCOR, PGRAM, MDL, LOCAL_SEARCH);

  private final String name;
  private final Function<Settings, GroupingMethod> method;

  private GroupingRule(String name, Function<Settings, GroupingMethod> method) {
    this.method = method;
    this.name = name;
  }

  /** Exactly these components. */
  public static GroupingRule of(Components components) {
    return new GroupingRule(components.toString(), settings -> new ListedComponents(components));
  }

  /**
   * Reads a rule's name, components such as {@code 1-6} or {@code 1,4}, or the class name of a
   * {@link ssa.rules.GroupingStrategy}.
   */
  public static GroupingRule parse(String text) {
    for (GroupingRule rule : NAMED) {
      if (rule.name.equalsIgnoreCase(text.strip())) {
        return rule;
      }
    }
    if (OwnRule.isNamed(text)) {
      return new GroupingRule(text.strip(), settings -> new OwnRule(text.strip()));
    }
    if (Ranges.parse(text).length == 0) {
      throw SsaException.of(
          "-grouping cannot be '%s'; use components such as 1-6 or 1,4, a rule's full class name, or one of %s.",
          text, String.join(", ", names()));
    }
    return of(Components.parse(text));
  }

  static List<String> names() {
    return NAMED.stream().map(GroupingRule::toString).toList();
  }

  /** The rule with its own options taken from some settings. */
  GroupingMethod method(Settings settings) {
    return method.apply(settings);
  }

  /** The form that {@link #parse} reads. */
  @Override
  public String toString() {
    return name;
  }
}
