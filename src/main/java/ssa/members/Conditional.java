package ssa.members;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import ssa.core.Internal;
import ssa.core.Scratch;
import ssa.core.Text;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.core.Vectors;
import ssa.prepare.Preparations;
import ssa.prepare.Prepared;

/**
 * Embeds with the window past + steps, and predicts a lagged vector's last rows from its first.
 * Where a rank would cut a component off, it is shrunk by λ/(λ + α), so one member stands in for a
 * ladder of ranks. Beyond its steps it goes on from its own forecasts.
 *
 * @param centre how many of a vector's last known rows give its level; 0 for the series' mean
 * @param gains for each row of the past, what it adds to each step
 */
@Internal
@SuppressWarnings("ArrayRecordComponent")
public record Conditional(Preparations preparations, int centre, int memory, double[][] gains)
    implements Member {
  static final String TAG = "conditional";

  private static final Scratch ROOM = new Scratch();

  @Override
  public int window() {
    return gains.length;
  }

  @Override
  public double[] forecast(Origin origin, int horizon) {
    Prepared known = origin.prepared(preparations);
    int past = window();
    double[][] room = ROOM.rows(3, past + Math.max(horizon, gains[0].length));
    double[] values = room[0];
    double[] centred = room[1];
    double[] next = room[2];
    known.copyLast(past, values);
    double mean = centre == 0 ? known.mean(memory) : 0;
    for (int done = 0; done < horizon; done += gains[0].length) {
      int end = done + past;
      int steps = Math.min(gains[0].length, horizon - done);
      double level = centre == 0 ? mean : Vectors.sum(values, end - centre, end) / centre;
      for (int i = 0; i < past; i++) {
        centred[i] = values[done + i] - level;
      }
      Arrays.fill(next, 0, steps, 0);
      Vectors.addRows(next, 0, steps, centred, gains, 0, past);
      for (int h = 0; h < steps; h++) {
        values[end + h] = next[h] + level;
      }
    }
    return known.restore(Arrays.copyOfRange(values, past, past + horizon));
  }

  @Override
  public String kind() {
    return "conditional";
  }

  @Override
  public String describe() {
    List<String> parts = new ArrayList<>();
    parts.add(
        Text.format(
            "conditional on the last %d values, about %s",
            window(), centre == 0 ? "the series' mean" : "their own level"));
    parts.addAll(preparations.describe());
    return String.join(", ", parts);
  }

  static Conditional read(ValueReader in) {
    Conditional member =
        new Conditional(Preparations.read(in), in.integer(), in.integer(), in.matrix());
    ValueReader.require(member.gains.length > 0 && member.gains[0].length > 0);
    return member;
  }

  @Override
  public void write(ValueWriter out) {
    preparations.write(out.text(TAG));
    out.integer(centre).integer(memory).matrix(gains);
  }
}
