package weka.classifiers.timeseries.ssatool;

import java.io.IOException;
import java.util.List;
import ssa.select.ModelOption;

/** One command of the tool. */
interface Command {
  /** An option of a command's own; an empty argument makes it a flag. */
  record Flag(String name, String argument, String help) {}

  String name();

  String summary();

  List<Flag> flags();

  /** Whether a model option has any effect on this command. */
  default boolean uses(ModelOption option) {
    return true;
  }

  /** Returns the exit status. */
  int run(Job job) throws IOException;
}
