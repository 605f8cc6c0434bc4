package weka.classifiers.timeseries.ssatool;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import ssa.adjust.Anomalies;
import ssa.chart.DetectionChart;
import ssa.chart.Picture;
import ssa.core.Text;
import ssa.data.Series;
import ssa.data.SeriesTable;
import ssa.detect.Detection;
import ssa.detect.Finding;
import ssa.select.ModelOption;
import ssa.select.OptionText;
import weka.classifiers.timeseries.ssasupport.CsvOutput;

/** {@code ssa detect}. */
final class DetectCommand extends Command {
  private static final double GREATEST_SCORE = 1e9;

  DetectCommand() {
    super(
        "detect",
        "Lists outliers, level shifts and changes of structure.",
        new Flag(
            "min-score",
            "S",
            Text.format(
                "The least score of an outlier or a shift, in units of the noise, from %s on. Default: %s.",
                Anomalies.LEAST_SCORE, Detection.LEAST_SCORE)),
        Flag.plot("each series with what was found"));
  }

  @Override
  boolean uses(ModelOption option) {
    return Set.of(
            ModelOption.PERIOD,
            ModelOption.OVERLAY,
            ModelOption.HOLIDAYS,
            ModelOption.EVENTS,
            ModelOption.THREADS)
        .contains(option);
  }

  @Override
  int run(TableJob job) throws IOException {
    Arguments arguments = job.arguments();
    double leastScore =
        arguments
            .value("min-score")
            .map(
                text ->
                    Double.valueOf(
                        OptionText.number(
                            "min-score", text, Anomalies.LEAST_SCORE, GREATEST_SCORE)))
            .orElse(Detection.LEAST_SCORE);
    Optional<Path> plot = arguments.picture();
    SeriesTable table = job.table();
    CsvOutput csv = job.csv(List.of("series", "time", "kind", "value", "expected", "score"));
    List<Picture> pictures = new ArrayList<>();
    int status =
        job.forEach(
            table,
            false,
            (series, companions, progress) ->
                Detection.of(series, arguments.settings(), leastScore),
            detection -> {
              job.report(detection.series().name(), detection.report(), detection.notes());
              write(csv, detection);
              plot.ifPresent(file -> pictures.add(DetectionChart.of(detection)));
            });
    csv.flush();
    TableJob.plot(plot, pictures);
    return status;
  }

  private static void write(CsvOutput csv, Detection detection) {
    Series series = detection.series();
    csv.begin();
    for (Finding one : detection.findings()) {
      csv.row(
          List.of(series.name(), series.timeline().label(one.position()), Text.name(one.kind())),
          series.value(one.position()),
          one.expected(),
          one.score());
    }
  }
}
