package ssa.data;

import java.io.Serializable;

/** The time of each position in milliseconds, rising; also before the first and past the last. */
@FunctionalInterface
interface Times extends Serializable {
  long at(int index);

  /** The times whose position 0 is these ones' {@code index}. */
  default Times from(int index) {
    return i -> at(i + index);
  }
}
