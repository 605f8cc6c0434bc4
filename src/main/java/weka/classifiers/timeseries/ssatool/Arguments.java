package weka.classifiers.timeseries.ssatool;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import ssa.batch.Scope;
import ssa.batch.TableLoop;
import ssa.batch.TableOption;
import ssa.chart.Picture;
import ssa.core.Limits;
import ssa.core.Options;
import ssa.core.SsaException;
import ssa.data.ReadOption;
import ssa.select.ModelOption;
import ssa.select.OptionText;
import ssa.select.Settings;
import weka.classifiers.timeseries.ssasupport.OutputFile;

/** A command line, checked before any work is done. */
final class Arguments {
  private final Options own;
  private final Map<ReadOption, String> reading = new EnumMap<>(ReadOption.class);
  private final List<String> ignored = new ArrayList<>();
  private final List<Path> files = new ArrayList<>();
  private final Settings settings;
  private final List<String> names;

  Arguments(Command command, List<String> words) {
    Map<String, Boolean> takesValue = new HashMap<>(ModelOption.flags());
    takesValue.put("verbose", false);
    Stream.of(ReadOption.values()).forEach(option -> takesValue.put(option.flag(), true));
    command.flags().forEach(flag -> takesValue.put(flag.name(), !flag.argument().isEmpty()));
    names = new ArrayList<>(words);
    own = Options.take(names, takesValue);
    for (String word : names) {
      if (word.startsWith("-") && !word.equals("-")) {
        throw SsaException.of(
            "%s has no option %s; 'ssa %s -help' lists its options.",
            command.name(), word, command.name());
      }
    }
    // The object editor's "Copy configuration" begins with the class.
    names.removeIf(name -> name.matches("weka\\.classifiers\\.timeseries\\.SSA(Forecaster)?"));
    boolean textbook = names.remove("weka.classifiers.timeseries.TextbookSSA");
    if (names.isEmpty()) {
      throw SsaException.of("%s needs a file; name one, or - for standard input.", command.name());
    }
    if (names.size() > 1 && !command.readsMany()) {
      throw SsaException.of(
          "%s reads one file, and got %s; quote a value that has spaces.",
          command.name(), String.join(" and ", names));
    }
    names.forEach(name -> reads(Path.of(name.equals("-") ? "/dev/stdin" : name)));
    Stream.of(ReadOption.values())
        .forEach(option -> value(option.flag()).ifPresent(value -> reading.put(option, value)));
    reading.computeIfPresent(
        ReadOption.OVERLAY, (option, list) -> list.equalsIgnoreCase("none") ? null : list);
    Settings given = modelOptions(command).checked();
    settings = textbook ? given.oneModel() : given;
    if (settings.isSet(ModelOption.EVENTS)) {
      // A bad file is one message, and not one for each series.
      settings.events();
      input("events");
    }
  }

  private Settings modelOptions(Command command) {
    Settings given = Settings.defaults();
    for (ModelOption option : ModelOption.values()) {
      Optional<String> value = value(option.flag());
      if (value.isPresent() && command.uses(option)) {
        given = given.with(option, value.get());
      } else if (value.isPresent()
          && command.flags().stream().noneMatch(flag -> flag.name().equals(option.flag()))) {
        ignored.add("-" + option.flag());
      }
    }
    return given;
  }

  /** The files or folders to read, as they were typed. */
  List<String> names() {
    return names;
  }

  /** Keeps a file that the command reads from being written. */
  void reads(Path file) {
    files.add(file);
  }

  Settings settings() {
    return settings;
  }

  Map<ReadOption, String> reading() {
    return reading;
  }

  /** The options for the whole table that were given, checked. */
  Map<TableOption, String> tableOptions() {
    Map<TableOption, String> given = new EnumMap<>(TableOption.class);
    Stream.of(TableOption.values())
        .forEach(option -> value(option.flag()).ifPresent(value -> given.put(option, value)));
    Scope.of(given);
    return given;
  }

  /** The model options that were given and have no effect on the command. */
  List<String> ignored() {
    return ignored;
  }

  List<String> values(String name) {
    return own.values(name);
  }

  Optional<String> value(String name) {
    return own.value(name);
  }

  boolean flag(String name) {
    return own.has(name);
  }

  int number(String name, int usual, int least, int most) {
    return value(name)
        .map(text -> Integer.parseInt(OptionText.whole(name, text, least, most)))
        .orElse(usual);
  }

  /** The steps of a test. */
  int horizon() {
    return givenHorizon().orElse(TableLoop.USUAL_HORIZON);
  }

  OptionalInt givenHorizon() {
    return flag("horizon")
        ? OptionalInt.of(number("horizon", 0, 1, Limits.HORIZON))
        : OptionalInt.empty();
  }

  /** A further file that the command reads. */
  Optional<Path> input(String name) {
    Optional<Path> path = value(name).map(Path::of);
    path.ifPresent(this::reads);
    return path;
  }

  /** A file that the command writes; it is none of the others. */
  Optional<Path> output(String name) {
    return value(name).map(Path::of).map(this::claim);
  }

  Path claim(Path output) {
    OutputFile.check(output, files);
    files.add(output);
    return output;
  }

  /** The file of {@code -plot}. */
  Optional<Path> picture() {
    if (flag("plot") && value("plot").map(Path::of).flatMap(Picture.FileFormat::of).isEmpty()) {
      throw new SsaException("-plot writes an image; give a name that ends in .png or .svg.");
    }
    return output("plot");
  }
}
