package weka.gui.explorer.ssawork;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.core.Options;
import ssa.core.SsaException;
import ssa.decompose.Components;
import ssa.select.Parts;

/**
 * Named groups of components that do not overlap; none stands for the automatic ones. Immutable.
 */
@Internal
public record Grouping(List<Group> groups) {
  /** Leaves the groups to be found. */
  public static final Grouping AUTOMATIC = new Grouping(List.of());

  /** The other columns of an exported table, and the other panels of the picture. */
  private static final Set<String> TAKEN = Set.of("series", "time", "value", "residual");

  /** One group. */
  public record Group(String name, Components components) {}

  /** The groups of a split series. */
  public static Grouping of(Parts parts) {
    return new Grouping(
        parts.parts().stream().map(part -> new Group(part.name(), part.components())).toList());
  }

  /** The name of a component's group, or nothing. */
  public String nameOf(int component) {
    return groups.stream()
        .filter(group -> group.components.contains(component))
        .map(Group::name)
        .findFirst()
        .orElse("");
  }

  /** With a group under another name. Under that of another group, it joins that one. */
  public Grouping renamed(String from, String to) {
    if (to.isBlank()) {
      throw new SsaException("A group needs a name; to remove it, empty its components.");
    }
    Map<String, Set<Integer>> members = new LinkedHashMap<>();
    for (Group group : groups) {
      String name = group.name.equals(from) ? checked(to) : group.name;
      members.computeIfAbsent(name, key -> new TreeSet<>()).addAll(numbers(group.components));
    }
    return of(members);
  }

  /**
   * With the components of a group, old or new, as a list such as {@code 2-3}; they leave their old
   * groups.
   */
  public Grouping with(String name, String list) {
    Set<Integer> numbers = list.isBlank() ? Set.of() : numbers(Components.parse(list.strip()));
    Map<String, Set<Integer>> members = members();
    members.values().forEach(others -> others.removeAll(numbers));
    members.put(checked(name), numbers);
    return of(members);
  }

  /** With some components as a new group, or else in the residual. They leave their old groups. */
  public Grouping grouped(Components components, boolean kept) {
    Map<String, Set<Integer>> members = members();
    members.values().forEach(others -> others.removeAll(numbers(components)));
    if (kept) {
      String same =
          groups.stream()
              .filter(group -> group.components.equals(components))
              .map(Group::name)
              .findFirst()
              .orElse(freeName());
      members.put(same, numbers(components));
    }
    return of(members);
  }

  /** These groups as far as a model uses them, and one more for its other components. */
  Grouping within(Components used) {
    Map<String, Set<Integer>> members = members();
    Set<Integer> others = numbers(used);
    members.values().forEach(own -> own.retainAll(others));
    members.values().forEach(others::removeAll);
    members.computeIfAbsent("other", name -> new TreeSet<>()).addAll(others);
    return of(members);
  }

  /** The components of all groups, of which there must be one. */
  public Components all() {
    return Components.union(groups.stream().map(Group::components).toList());
  }

  /** Reads what {@link #toString} wrote. */
  public static Grouping parse(String text) {
    List<String> words = Options.split(text);
    Grouping all = AUTOMATIC;
    for (int i = 1; i < words.size(); i += 2) {
      all = all.with(words.get(i - 1), words.get(i));
    }
    return all;
  }

  /** Each name, and then its components. */
  @Override
  public String toString() {
    return Options.join(
        groups.stream()
            .flatMap(group -> Stream.of(group.name, group.components.toString()))
            .toList());
  }

  /** A name for one more group. */
  public String freeName() {
    return IntStream.iterate(groups.size() + 1, number -> number + 1)
        .mapToObj(number -> "group" + number)
        .filter(name -> !members().containsKey(name))
        .findFirst()
        .orElseThrow();
  }

  private static String checked(String name) {
    if (TAKEN.contains(name.strip())) {
      throw SsaException.of(
          "'%s' names another column of the results; choose another name.", name.strip());
    }
    return name.strip();
  }

  private Map<String, Set<Integer>> members() {
    Map<String, Set<Integer>> members = new LinkedHashMap<>();
    groups.forEach(group -> members.put(group.name, numbers(group.components)));
    return members;
  }

  private static Set<Integer> numbers(Components components) {
    return new TreeSet<>(IntStream.of(components.numbers()).boxed().toList());
  }

  private static Grouping of(Map<String, Set<Integer>> members) {
    members.values().removeIf(Set::isEmpty);
    if (members.isEmpty()) {
      throw new SsaException("That would leave no group; make another first.");
    }
    List<Group> groups = new ArrayList<>();
    members.forEach(
        (name, numbers) ->
            groups.add(
                new Group(name, Components.of(numbers.stream().mapToInt(k -> k).toArray()))));
    return new Grouping(List.copyOf(groups));
  }
}
