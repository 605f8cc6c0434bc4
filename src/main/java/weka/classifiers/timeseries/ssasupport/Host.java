package weka.classifiers.timeseries.ssasupport;

import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import ssa.core.Internal;

/**
 * Tells a command that a shell started from one that runs inside another program, such as Weka's
 * Simple CLI. Only the first may end Java or change what the whole process shares.
 */
@Internal
public final class Host {
  /** Held here, since Java forgets the level of a logger that nobody holds. */
  private static final class Netlib {
    static final Logger LOGGER = Logger.getLogger("com.github.fommil");
  }

  private Host() {}

  /**
   * Whether Java was started to run this command: the outermost call is its main, the jar's or
   * Weka's.
   */
  public static boolean isShell(Class<?> command) {
    StackWalker.StackFrame outermost =
        StackWalker.getInstance()
            .walk(calls -> calls.reduce((inner, outer) -> outer))
            .orElseThrow();
    return outermost.getMethodName().equals("main")
        && List.of("weka.Run", command.getName(), command.getPackageName() + ".JarMain")
            .contains(outermost.getClassName());
  }

  /** Keeps netlib from warning that Weka's own learners find no native code. */
  public static void quietNetlib() {
    Netlib.LOGGER.setLevel(Level.SEVERE);
  }
}
