package weka.gui.explorer.ssawork;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ssa.chart.ErrorCharts;
import ssa.chart.PartsChart;
import ssa.chart.Picture;
import ssa.chart.Sparkline;
import ssa.core.SsaException;
import ssa.decompose.Components;
import ssa.refine.Refinement;
import ssa.select.Settings;

/** Every view of an odd series either can be drawn or gets a message of ours. */
class OddSeriesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0",
        "4 4 4 4 4 4 4 4 4 4 4 4 4 4 4 4 4 4",
        "1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18",
        "0 0 3 0 0 0 0 1 0 0 0 0 0 2 0 0 0 0",
        "NA 1 3 2 NA NA 4 1 7 2 NA 3 5 1 2 6 NA 3 NA",
        "1e150 3e150 2e150 5e150 1e150 4e150 2e150 7e150 1e150 3e150 2e150 1e150",
        "1e-150 3e-150 2e-150 5e-150 1e-150 4e-150 2e-150 7e-150 1e-150 3e-150",
        "3 1 4"
      })
  void inBothModes(String values) throws IOException {
    Subject subject =
        Asking.subject(Asking.file(folder, "v\n" + values.replace(' ', '\n')), Map.of(), 0);
    List<Picture> pictures = new ArrayList<>();
    List<Sheet> sheets = new ArrayList<>();

    for (boolean manual : List.of(false, true)) {
      Request request =
          new Request(subject.input(), Settings.defaults(), manual, OptionalInt.of(2), Map.of());
      try {
        Prediction prediction = Asking.forecast(request);
        pictures.add(prediction.picture(manual));
        pictures.add(PartsChart.of(prediction.made(), manual));
        sheets.add(prediction.sheet(false));
        sheets.add(prediction.sheet(true));
        new Sparkline(prediction.made())
            .paint(new BufferedImage(90, 20, BufferedImage.TYPE_INT_RGB).createGraphics(), 90, 20);
        Comparison comparison = Asking.compare(request, Checks.Rules.USUAL, false);
        pictures.add(ErrorCharts.byStep(comparison.shown().value()));
        pictures.add(ErrorCharts.pastForecasts(comparison.shown().value(), 0));
        sheets.add(comparison.ranking());
      } catch (SsaException e) {
        assertTrue(
            e.getMessage()
                .matches("No component stands out.*|.* no recurrence.*|3 values cannot give.*"),
            e.getMessage());
      }
    }
    pictures.add(
        Asking.split(subject, "", Grouping.AUTOMATIC, Refinement.NONE)
            .pictures()
            .get("components"));
    Split split = Asking.split(subject, "", Grouping.AUTOMATIC, Refinement.NONE);
    for (String name :
        split.parts().decomposition().rank() == 0 ? List.<String>of() : CloseUp.PICTURES) {
      for (Picture picture :
          new CloseUp(split, Optional.of(Components.of(1)), Optional.empty(), name).draw()) {
        assertFalse(
            Asking.written(out -> picture.write(out, Picture.FileFormat.SVG)).contains("NaN"),
            name);
      }
    }
    for (Picture picture : pictures) {
      assertFalse(
          Asking.written(out -> picture.write(out, Picture.FileFormat.SVG)).contains("NaN"));
      DoubleStream.of(-1, 5, 99).forEach(x -> assertTrue(picture.readout().apply(x).isPresent()));
    }
    for (Sheet sheet : sheets) {
      assertTrue(sheet.format(0).apply(sheet.rows().get(0).numbers().get(0)).length() < 15);
    }
  }
}
