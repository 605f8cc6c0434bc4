package ssa.prepare;

import ssa.core.Internal;
import ssa.core.ValueReader;
import ssa.core.ValueScale;
import ssa.core.ValueWriter;

/**
 * Natural logarithms, which make a season that grows with the level steady.
 *
 * @param offset what is added to the values first, so that zeros have a logarithm
 */
@Internal
public record Logarithm(double offset) implements Preparation {
  static final String TAG = "log";

  static Logarithm read(ValueReader in) {
    return new Logarithm(in.number());
  }

  @Override
  public void write(ValueWriter out) {
    out.text(TAG).number(offset);
  }

  @Override
  public boolean allows(History history, int origin) {
    return history.least(origin) + offset > 0;
  }

  @Override
  public Prepared apply(Prepared known) {
    Track plain = known.track();
    ValueScale scale = ValueScale.logarithm(offset);
    return new TrackHead(
        plain.mapped(this, t -> scale.forward(plain.value(t))),
        known.size(),
        forecast -> {
          for (int h = 0; h < forecast.length; h++) {
            forecast[h] = scale.back(forecast[h]);
          }
          return known.restore(forecast);
        });
  }

  @Override
  public String describe() {
    return "on logarithms";
  }
}
