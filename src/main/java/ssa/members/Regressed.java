package ssa.members;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import ssa.core.Internal;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.overlay.Regression;
import ssa.overlay.RegressionDesign;
import ssa.prepare.Preparations;

/**
 * A member that forecasts what a regression on the overlay leaves, and then adds the overlay's
 * effect over the horizon.
 */
@Internal
public record Regressed(Regression regression, Member inner) implements Member {
  static final String TAG = "regressed";

  /** A family whose candidates each work on what a design leaves, fitted anew at their origin. */
  public static Family family(RegressionDesign design, Family family) {
    List<Candidate> candidates = new ArrayList<>();
    for (Candidate inner : family.candidates()) {
      candidates.add(
          origin -> {
            Regression regression = design.fit(origin.position());
            return inner
                .fit(rest(origin, regression))
                .map(member -> new Regressed(regression, member));
          });
    }
    return new Family(candidates, family.prior());
  }

  private static Origin rest(Origin origin, Regression regression) {
    return origin.shared(
        regression,
        Origin.class,
        () -> new Origin(origin.history().less(regression).rest(), origin.position()));
  }

  @Override
  public Preparations preparations() {
    return inner.preparations();
  }

  @Override
  public int window() {
    return inner.window();
  }

  @Override
  public int shortestHistory() {
    return inner.shortestHistory();
  }

  @Override
  public boolean canForecast(Origin origin) {
    return inner.canForecast(rest(origin, regression));
  }

  @Override
  public double[] forecast(Origin origin, int horizon) {
    return origin
        .history()
        .less(regression)
        .restore(inner.forecast(rest(origin, regression), horizon), origin.position());
  }

  @Override
  public Optional<Regression> overlay() {
    return Optional.of(regression);
  }

  @Override
  public DoubleStream seasons() {
    return inner.seasons();
  }

  @Override
  public String kind() {
    return inner.kind();
  }

  @Override
  public String describe() {
    return inner.describe() + ", after a regression on the overlay";
  }

  static Regressed read(ValueReader in) {
    return new Regressed(Regression.read(in), Members.read(in));
  }

  @Override
  public void write(ValueWriter out) {
    regression.write(out.text(TAG));
    inner.write(out);
  }
}
