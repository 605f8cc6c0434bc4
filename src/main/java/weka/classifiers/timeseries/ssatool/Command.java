package weka.classifiers.timeseries.ssatool;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import ssa.batch.TableOption;
import ssa.select.ModelOption;

/** One command of the tool. */
abstract class Command {
  /** The flags of the commands that test on rolling origins. */
  static final Flag TESTED_STEPS =
      new Flag("horizon", "H", "Steps to forecast from each origin. Default: 12.");

  static final Flag ORIGINS =
      new Flag("origins", "N", "The last N origins that have H values after them. Default: 12.");

  static final Flag EVERY = new Flag("every", "K", "Puts the origins K steps apart. Default: 1.");

  /** What a list of models may hold. */
  static final String MODELS =
      "A model is constant, seasonal-naive, random or polynomial; arima, ets, theta or stlf, which need R with its forecast"
          + " package; a Weka regressor or forecaster with its options and the lag maker's, such as HoltWinters or \"SMOreg -C 2\";"
          + " or SSA with other options, such as \"ssa -select best\". May be repeated.";

  static final Flag ID_COLUMNS =
      new Flag("id-columns", "", "Adds the -id columns, as they were read, after the others.");

  static final Flag PARTS =
      new Flag(
          "parts",
          "",
          "Adds the columns trend, season, calendar and overlay, which add up to the forecast.");

  private final String name;
  private final String summary;
  private final List<Flag> flags;

  /** An option of a command's own; an empty argument makes it a flag. */
  record Flag(String name, String argument, String help) {
    static Flag plot(String what) {
      return new Flag("plot", "FILE", "Draws " + what + ", as .png or .svg.");
    }
  }

  /** Some flags of a command that takes the options for a whole table, and those. */
  static Flag[] withTableFlags(Flag... own) {
    Stream<Flag> shared =
        Stream.of(TableOption.values())
            .map(option -> new Flag(option.flag(), "VALUE", option.help()));
    return Stream.concat(Stream.of(own), shared).toArray(Flag[]::new);
  }

  Command(String name, String summary, Flag... flags) {
    this.name = name;
    this.summary = summary;
    this.flags = List.of(flags);
  }

  String name() {
    return name;
  }

  String summary() {
    return summary;
  }

  List<Flag> flags() {
    return flags;
  }

  /** Whether a model option has any effect on this command. */
  boolean uses(ModelOption option) {
    return true;
  }

  /** Whether it takes several files, and folders. */
  boolean readsMany() {
    return false;
  }

  /** Returns the exit status. */
  abstract int run(TableJob job) throws IOException;
}
