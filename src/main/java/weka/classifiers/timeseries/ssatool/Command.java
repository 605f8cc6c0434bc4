package weka.classifiers.timeseries.ssatool;

import java.io.IOException;
import java.util.List;
import ssa.select.ModelOption;

/** One command of the tool. */
abstract class Command {
  /** The flags of the commands that test on rolling origins. */
  static final Flag TESTED_STEPS =
      new Flag("horizon", "H", "Steps to forecast from each origin. Default: 12.");

  static final Flag ORIGINS =
      new Flag("origins", "N", "The last N origins that have H values after them. Default: 12.");

  private final String name;
  private final String summary;
  private final List<Flag> flags;

  /** An option of a command's own; an empty argument makes it a flag. */
  record Flag(String name, String argument, String help) {
    static Flag plot(String what) {
      return new Flag("plot", "FILE", "Draws " + what + ", as .png or .svg.");
    }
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

  /** Returns the exit status. */
  abstract int run(TableJob job) throws IOException;
}
