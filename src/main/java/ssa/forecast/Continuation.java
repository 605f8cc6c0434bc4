package ssa.forecast;

import ssa.core.ValueWriter;

/** One variant's rule, fitted to one group, for continuing a series from its tail. */
sealed interface Continuation permits VectorForecast, RecurrentForecast, ReconstructedForecast {
  /** The next values. */
  double[] next(Tail tail, int horizon);

  /** How many windows' worth of tail the rule reads. */
  int windowsRead();

  void write(ValueWriter out);
}
