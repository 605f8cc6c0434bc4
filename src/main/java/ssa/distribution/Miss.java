package ssa.distribution;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** One step of a retrospective forecast, counted from 0, and the value that came. */
record Miss(int origin, int step, double actual, double forecast) {
  /** Those of some trials, but for the positions that are skipped. */
  static List<Miss> of(double[] values, List<Trial> trials, BitSet skipped) {
    List<Miss> misses = new ArrayList<>();
    for (Trial trial : trials) {
      for (int h = 0; h < trial.forecast().length; h++) {
        if (!skipped.get(trial.origin() + h)) {
          misses.add(new Miss(trial.origin(), h, values[trial.origin() + h], trial.forecast()[h]));
        }
      }
    }
    return misses;
  }
}
