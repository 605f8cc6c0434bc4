package ssa.select;

import java.util.List;
import ssa.core.Ranges;
import ssa.core.SsaException;
import ssa.decompose.Components;

/** A way to choose the components that are forecast. */
public final class GroupingRule {
  /** Leaves the rank to the search. */
  public static final GroupingRule AUTO =
      new GroupingRule("auto", new ListedComponents(Components.prefix(1)));

  /** The w-correlation cluster of component 1. */
  public static final GroupingRule WCOR = new GroupingRule("wcor", new WcorGrouping());

  /** The components whose periodogram lies in given bands. */
  public static final GroupingRule PGRAM = new GroupingRule("pgram", new PgramGrouping());

  /** The prefix that describes the eigenvalues most briefly. */
  public static final GroupingRule MDL = new GroupingRule("mdl", new MdlGrouping());

  /** The prefix at which a walk on retrospective error stops. */
  public static final GroupingRule LOCAL_SEARCH =
      new GroupingRule("local-search", new LocalSearchGrouping());

  private static final List<GroupingRule> NAMED = List.of(AUTO, WCOR, PGRAM, MDL, LOCAL_SEARCH);

  private final String name;
  private final GroupingMethod method;

  private GroupingRule(String name, GroupingMethod method) {
    this.method = method;
    this.name = name;
  }

  /** Exactly these components. */
  public static GroupingRule of(Components components) {
    return new GroupingRule(components.toString(), new ListedComponents(components));
  }

  /** Reads a rule's name, or components such as {@code 1-6} or {@code 1,4}. */
  public static GroupingRule parse(String text) {
    for (GroupingRule rule : NAMED) {
      if (rule.name.equalsIgnoreCase(text.strip())) {
        return rule;
      }
    }
    if (Ranges.parse(text).length == 0) {
      throw SsaException.of(
          "-grouping cannot be '%s'; use components such as 1-6 or 1,4, or one of %s.",
          text, String.join(", ", names()));
    }
    return of(Components.parse(text));
  }

  static List<String> names() {
    return NAMED.stream().map(GroupingRule::toString).toList();
  }

  GroupingMethod method() {
    return method;
  }

  /** The form that {@link #parse} reads. */
  @Override
  public String toString() {
    return name;
  }
}
