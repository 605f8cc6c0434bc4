package ssa.select;

/** What becomes of the candidates when a choice is left open. */
public enum Selection {
  /** They vote, weighted by their retrospective errors. */
  ENSEMBLE,
  /** The one textbook model with the least retrospective RMSE is kept. */
  BEST,
  /** The one textbook model whose forecast lies nearest the ensemble's is kept. */
  NEAREST
}
