package ssa.adjust;

import java.util.List;
import java.util.Optional;
import ssa.core.Ingredient;
import ssa.core.Note;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;

/** The zeros before a moment are not history. */
record Launch(Moment at) implements Adjustment {
  static final String TAG = "launch";

  static Cleaning learn(Cleaning soFar) {
    int zeros = soFar.features().zeros().launch();
    return zeros == 0 || !Ingredient.LAUNCH.isOn()
        ? soFar
        : soFar.with(
            List.of(new Launch(Moment.of(soFar.observed(), zeros))),
            List.of(
                Note.Kind.LAUNCH
                    .note(
                        "Launch: the %d zeros before %s are not taken as history.",
                        zeros, soFar.observed().timeline().label(zeros))
                    .at(zeros)));
  }

  @Override
  public void remove(double[] values) {}

  @Override
  public Optional<Adjustment> on(Replay replay) {
    return replay.after(at, "launch", zero -> 0).map(Launch::new);
  }

  @Override
  public boolean holdsAt(int origin, int needed) {
    return at.position() + needed <= origin;
  }

  @Override
  public int start() {
    return at.position();
  }

  static Launch read(ValueReader in) {
    return new Launch(Moment.read(in));
  }

  @Override
  public void write(ValueWriter out) {
    at.write(out.text(TAG));
  }
}
