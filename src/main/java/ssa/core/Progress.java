package ssa.core;

/** Hears how far a long job is. It may be called from any thread, but from one at a time. */
@FunctionalInterface
public interface Progress {
  /** Ignores every report. */
  Progress SILENT = (done, total) -> {};

  /** Reports that {@code done} of {@code total} parts are finished. */
  void update(int done, int total);
}
