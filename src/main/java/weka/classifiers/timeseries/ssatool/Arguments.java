package weka.classifiers.timeseries.ssatool;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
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
import ssa.core.SsaException;
import ssa.data.ReadOption;
import ssa.select.ModelOption;
import ssa.select.OptionText;
import ssa.select.Settings;
import weka.classifiers.timeseries.ssasupport.OutputFile;

/** A command line, checked before any work is done. */
final class Arguments {
  private final Map<String, List<String>> own = new HashMap<>();
  private final Map<ReadOption, String> reading = new EnumMap<>(ReadOption.class);
  private final List<String> ignored = new ArrayList<>();
  private final List<Path> files = new ArrayList<>();
  private final Settings settings;
  private final String file;

  Arguments(Command command, List<String> words) {
    Map<String, Boolean> takesValue = new HashMap<>(Map.of("verbose", false));
    Stream.of(ModelOption.values())
        .forEach(option -> takesValue.put(option.flag(), !option.isFlag()));
    Stream.of(ReadOption.values()).forEach(option -> takesValue.put(option.flag(), true));
    command.flags().forEach(flag -> takesValue.put(flag.name(), !flag.argument().isEmpty()));
    List<String> names = new ArrayList<>();
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      String name = word.replaceFirst("^--?", "");
      Boolean valued = takesValue.get(name);
      if (name.equals(word) || word.equals("-")) {
        names.add(word);
      } else if (valued == null) {
        throw SsaException.of(
            "%s has no option %s; 'ssa %s -help' lists its options.",
            command.name(), word, command.name());
      } else if (valued && !rest.hasNext()) {
        throw SsaException.of("%s needs a value.", word);
      } else {
        own.computeIfAbsent(name, key -> new ArrayList<>()).add(valued ? rest.next() : "true");
      }
    }
    // The object editor's "Copy configuration" begins with the class.
    names.removeIf(name -> name.matches("weka\\.classifiers\\.timeseries\\.SSA(Forecaster)?"));
    if (names.size() != 1) {
      throw names.isEmpty()
          ? SsaException.of("%s needs a file; name one, or - for standard input.", command.name())
          : SsaException.of(
              "%s reads one file, and got %s; quote a value that has spaces.",
              command.name(), String.join(" and ", names));
    }
    file = names.get(0);
    files.add(Path.of(file.equals("-") ? "/dev/stdin" : file));
    Stream.of(ReadOption.values())
        .forEach(option -> value(option.flag()).ifPresent(value -> reading.put(option, value)));
    reading.computeIfPresent(
        ReadOption.OVERLAY, (option, list) -> list.equalsIgnoreCase("none") ? null : list);
    settings = modelOptions(command);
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

  String file() {
    return file;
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
    return own.getOrDefault(name, List.of());
  }

  Optional<String> value(String name) {
    if (values(name).size() > 1) {
      throw SsaException.of("-%s is given twice; keep one.", name);
    }
    return values(name).stream().findFirst();
  }

  boolean flag(String name) {
    return own.containsKey(name);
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
    path.ifPresent(files::add);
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
