package weka.gui.explorer.ssawork;

import java.nio.file.Path;
import ssa.core.Internal;
import ssa.core.Progress;

/** Work that ends in a file. */
@Internal
public interface Saving {
  /** Where it goes. */
  Path file();

  /** Writes the file, and sums up its warnings; nothing if there are none. */
  String save(Progress progress);
}
