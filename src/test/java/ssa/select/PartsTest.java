package ssa.select;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import ssa.Literal;
import ssa.Samples;
import ssa.core.SsaException;
import ssa.core.Vectors;
import ssa.data.Series;

class PartsTest {
  private static Parts split(Series series) {
    return Parts.of(series, Settings.defaults(), List.of(), List.of());
  }

  @Test
  void co2HasATrendAndThePeriods12And6WhichAddUp() {
    Parts parts = split(Samples.series("co2"));
    assertEquals(
        List.of("trend", "season_12", "season_6"),
        parts.parts().stream().limit(3).map(Part::name).toList());
    assertEquals(12, parts.parts().get(1).period(), 0.02);
    assertEquals(6, parts.parts().get(2).period(), 0.02);
    double[] sum = new double[parts.series().size()];
    parts.columns().values().forEach(column -> Vectors.add(sum, 1, column));
    Samples.assertClose(Samples.values("co2"), sum, 1e-13);
  }

  @Test
  void separatesKnownPartsAndLeavesNoiseAlone() {
    Random random = new Random(2);
    IntToDoubleFunction cycle = t -> 3 * Math.sin(2 * Math.PI * t / 7.3);
    double[] x =
        Samples.of(
            600,
            t ->
                40 * Math.pow(1.002, t)
                    + 6 * Math.sin(2 * Math.PI * t / 12)
                    + cycle.applyAsDouble(t)
                    + 0.5 * random.nextGaussian());
    Parts parts = Parts.of(Series.of(x), Settings.parse("-period 12"), List.of(), List.of());
    assertEquals(3, parts.parts().size(), parts.report());
    assertEquals(0.002, parts.parts().get(0).growth(), 1e-4);
    assertEquals(7.3, parts.parts().get(2).period(), 0.02);
    Samples.assertClose(
        Samples.of(600, cycle), parts.columns().get(parts.parts().get(2).name()), 0.15);
    assertTrue(
        split(Series.of(Samples.of(500, t -> random.nextGaussian()))).parts().stream()
            .allMatch(part -> part.name().equals("trend")));
  }

  @Test
  void givenGroupsAreTheTextbookReconstructions() {
    Parts parts =
        Parts.of(
            Samples.series("co2"),
            Settings.parse("-window 120"),
            Parts.parseGroups("1,4;2-3"),
            List.of());
    Samples.assertClose(
        new Literal(Samples.values("co2"), 120).reconstruct(1, 4),
        parts.columns().get("group1"),
        1e-10);
    assertThrows(SsaException.class, () -> Parts.parseGroups("1-3;3"));
  }
}
