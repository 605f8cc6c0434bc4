package weka.gui.explorer.ssawork;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ssa.batch.SeriesForecast;
import ssa.batch.TableForecaster;
import ssa.core.Progress;
import ssa.data.ReadOption;
import ssa.select.Settings;

class AllSeriesTest {
  @Test
  void anUnexpectedFailureIsNamedAndStopsNoOtherSeries(@TempDir Path folder) throws IOException {
    Subject first =
        Asking.subject(
            Asking.file(folder, "a,b,c\n" + "1,5,2\n2,3,7\n4,9,1\n".repeat(8)),
            Map.of(ReadOption.COLUMNS, "a,b,c"),
            0);
    List<String> written = new ArrayList<>();
    AllSeries<SeriesForecast> all = new AllSeries<>(made -> written.add(made.history().name()));
    TableForecaster.fitting(
            index -> {
              if (index == 1) {
                throw new IllegalStateException("a bug");
              }
              return Settings.parse("-window 6 -grouping 1-3");
            },
            2)
        .forecast(first.table(), Progress.SILENT, all);
    assertEquals(List.of("a", "c"), written);
    assertEquals(
        "1 of 3 series failed and were left out.\nb: Unexpected failure (java.lang.IllegalStateException: a bug).",
        all.failures());
  }
}
