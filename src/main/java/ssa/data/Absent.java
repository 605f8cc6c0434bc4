package ssa.data;

/** What a step without a row is. */
enum Absent {
  /** Closed if its like are regularly without one, which a model finds out; and else a gap. */
  AUTO,
  GAP,
  ZERO
}
