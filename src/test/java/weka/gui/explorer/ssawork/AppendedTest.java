package weka.gui.explorer.ssawork;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ssa.data.ReadOption;
import ssa.refine.Refinement;
import weka.core.Instance;
import weka.core.Instances;

/** The way back into the Preprocess tab's data. */
class AppendedTest {
  @TempDir Path folder;

  private Split split(Map<ReadOption, String> options, int index) throws Exception {
    TableSource source = Asking.loaded(Files.writeString(folder.resolve("shops.csv"), Shops.csv()));
    return Asking.split(
        Asking.subject(source, options, index),
        "-window 14",
        Grouping.AUTOMATIC.with("level", "1"),
        Refinement.NONE);
  }

  @Test
  void thePartsOfOneIdAddUpInItsInstancesAndAreMissingInTheOthers() throws Exception {
    Instances data =
        Appended.of(split(Map.of(ReadOption.ID, "Shop", ReadOption.COLUMNS, "Net sales"), 1))
            .orElseThrow();
    assertEquals(Shops.csv().lines().count() - 1, data.size());
    for (Instance row : data) {
      double sum =
          row.value(data.attribute("South_level")) + row.value(data.attribute("South_residual"));
      assertEquals(row.stringValue(1).equals("South") ? row.value(3) : Double.NaN, sum, 1e-9);
    }
  }

  @Test
  void rowsThatWereJoinedHaveNoPlaceAmongTheInstances() throws Exception {
    Split weekly =
        split(
            Map.of(
                ReadOption.STEP,
                "week",
                ReadOption.AGGREGATE,
                "sum",
                ReadOption.COLUMNS,
                "Net sales"),
            0);
    assertTrue(Appended.of(weekly).isEmpty());
    assertEquals(weekly.parts().series().size(), weekly.instances().size());
  }
}
