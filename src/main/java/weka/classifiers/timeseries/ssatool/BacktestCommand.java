package weka.classifiers.timeseries.ssatool;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import ssa.batch.SeriesResult;
import ssa.batch.TableOption;
import ssa.chart.ErrorCharts;
import ssa.chart.Picture;
import ssa.core.Limits;
import ssa.core.Note;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.data.Notes;
import ssa.data.Series;
import ssa.data.SeriesTable;
import ssa.evaluate.Backtest;
import ssa.evaluate.Forecaster;
import ssa.evaluate.Measure;
import ssa.evaluate.PlanningMetric;
import ssa.evaluate.RProcess;
import ssa.evaluate.Ranking;
import ssa.evaluate.StepErrors;
import ssa.select.Settings;
import ssa.table.Reading;
import weka.classifiers.timeseries.ssarivals.Rivals;
import weka.classifiers.timeseries.ssasupport.CsvOutput;
import weka.classifiers.timeseries.ssasupport.ResultTables;
import weka.classifiers.timeseries.ssasupport.RowSink;
import weka.classifiers.timeseries.ssasupport.TableOutput;

/** {@code ssa backtest}. */
final class BacktestCommand extends Command {
  BacktestCommand() {
    super(
        "backtest",
        "Tests SSA, and any rivals, on rolling origins, and ranks them.",
        withTableFlags(
            TESTED_STEPS,
            ORIGINS,
            EVERY,
            new Flag("refit", "K", "Fits again every K origins. Default: 0, once."),
            new Flag("against", "LIST", "Rivals, separated by commas. " + MODELS),
            new Flag(
                "relative-to",
                "MODEL",
                "The model whose RMSE divides the others' in rmse_ratio. Default: the first rival."),
            new Flag("out", "FILE", "Writes every forecast, as .csv, .tsv, .xlsx or .arff."),
            new Flag("metrics", "LIST", "Adds columns, separated by commas: bias, wape, rmsse."),
            Flag.plot("each model's error by step"),
            ID_COLUMNS));
  }

  @Override
  int run(TableJob job) throws IOException {
    try (RProcess r = new RProcess()) {
      return run(job, r);
    }
  }

  private static int run(TableJob job, RProcess r) throws IOException {
    Arguments arguments = job.arguments();
    Settings settings = arguments.settings();
    List<String> rivals =
        arguments.values("against").stream()
            .flatMap(list -> Rivals.split(list).stream())
            .distinct()
            .toList();
    List<Forecaster> forecasters = new ArrayList<>(List.of(Forecaster.of(Rivals.OURS, settings)));
    Rivals.available(rivals, r, why -> job.say("Warning: " + why))
        .forEach(rival -> forecasters.add(Rivals.parse(rival, settings, r)));
    int reference = reference(arguments, forecasters.stream().map(Forecaster::name).toList());
    Backtest.Setup setup =
        new Backtest.Setup(
            forecasters,
            arguments.horizon(),
            arguments.number("origins", 12, 1, Limits.LENGTH),
            arguments.number("refit", 0, 0, Limits.LENGTH),
            settings,
            arguments.number("every", 1, 1, Limits.LENGTH));
    Optional<Path> out = arguments.output("out");
    Optional<Path> plot = arguments.picture();
    Map<TableOption, String> options = arguments.tableOptions();
    List<PlanningMetric> more = metrics(arguments);
    SeriesTable table = job.table();
    ResultTables tables = job.tables(table);
    List<String> header = new ArrayList<>(List.of("series", "model", "step"));
    List<Measure> measures = Measure.all(settings, more);
    measures.forEach(measure -> header.add(measure.column()));
    CsvOutput csv = job.csv(tables.header(header));
    Ranking ranking = new Ranking(more.toArray(PlanningMetric[]::new));
    List<Picture> pictures = new ArrayList<>();
    AtomicBoolean oursFailed = new AtomicBoolean();
    List<String> names =
        tables.columns().header("series", "model", "origin", "step", "time", "actual");
    try (TableOutput forecasts =
        new TableOutput(out, OutputStream.nullOutputStream(), "forecast", tables.header(names))) {
      Consumer<SeriesResult<Backtest>> show =
          result -> {
            if (result.failure().isEmpty()) {
              Backtest backtest = result.value();
              report(job, backtest, setup.refit());
              writeMetrics(csv, result, tables, reference, measures);
              out.ifPresent(name -> writeForecasts(forecasts, result, tables));
              ranking.add(backtest);
              oursFailed.compareAndSet(false, backtest.runs().get(0).failed());
              plot.ifPresent(
                  name ->
                      job.draw(pictures, () -> ErrorCharts.byStep(backtest), result.key().name()));
            }
          };
      int status =
          job.<Backtest>forEach(
              table,
              (progress, sink, warnings) ->
                  Backtest.ofTable(
                      setup,
                      table,
                      options,
                      table.size() == 1 ? job.progress("origins") : progress,
                      sink),
              show);
      csv.flush();
      TableJob.plot(plot, pictures);
      if (status != 1) {
        forecasts.commit();
        job.say(ranking.report());
      }
      return status == 0 && oursFailed.get() ? 2 : status;
    }
  }

  private static List<PlanningMetric> metrics(Arguments arguments) {
    return arguments.value("metrics").stream()
        .flatMap(list -> Stream.of(list.split(",", -1)))
        .map(
            name ->
                Text.constant(PlanningMetric.class, name.strip())
                    .orElseThrow(
                        () ->
                            SsaException.of(
                                "-metrics cannot have %s; use bias, wape or rmsse.",
                                Reading.quote(name))))
        .distinct()
        .toList();
  }

  private static int reference(Arguments arguments, List<String> names) {
    if (names.stream().distinct().count() < names.size()) {
      throw new SsaException(
          "-against names a model twice; 'ssa' is always tested, so give a rival SSA its own options.");
    }
    String name = arguments.value("relative-to").orElse(names.get(Math.min(1, names.size() - 1)));
    if (!names.contains(name)) {
      throw SsaException.of(
          "-relative-to names '%s', which is not tested; use one of %s.",
          name, String.join(", ", names));
    }
    return names.indexOf(name);
  }

  private static void report(TableJob job, Backtest backtest, int refit) {
    Series series = backtest.series();
    List<Note> notes = backtest.caveats();
    String fitted = refit == 0 ? "once" : "every " + Text.count(refit, "origin");
    String origins = backtest.origins().describe(series);
    String sums = backtest.sum().map(span -> ", scored as -sum " + span).orElse("");
    String heading =
        Text.format("Backtest of %s: %s%s; fitted %s.", series.name(), origins, sums, fitted);
    job.report(series.name(), heading + Notes.lines(notes), notes);
    for (Backtest.Run run : backtest.runs()) {
      if (run.failed()) {
        job.say("Warning: " + run.name() + " failed on " + series.name() + ". " + run.report());
      } else if (run.name().equals(Rivals.OURS)) {
        job.report(series.name(), run.report(), run.notes());
      } else if (!Rivals.isSsa(run.name())) {
        String setUp = run.report().isEmpty() ? "" : run.name() + ": " + run.report();
        job.report(series.name(), (setUp + Notes.lines(run.notes())).strip(), run.notes());
      }
    }
  }

  private static void writeMetrics(
      CsvOutput csv,
      SeriesResult<Backtest> result,
      ResultTables tables,
      int reference,
      List<Measure> measures) {
    Backtest backtest = result.value();
    int horizon = backtest.runs().get(0).errors().horizon();
    for (Backtest.Run run : backtest.runs()) {
      for (int row = 1; row <= horizon + 1 && !run.failed(); row++) {
        int step = row % (horizon + 1);
        StepErrors base = backtest.runs().get(reference).errors();
        double[] numbers =
            measures.stream()
                .mapToDouble(measure -> measure.of(run.errors(), base, step))
                .toArray();
        List<?> labels = List.of(backtest.series().name(), run.name(), step == 0 ? "all" : step);
        csv.cells(tables.row(result.key(), labels, numbers));
      }
    }
  }

  private static void writeForecasts(
      RowSink out, SeriesResult<Backtest> result, ResultTables tables) {
    Backtest backtest = result.value();
    Series series = backtest.series();
    for (Backtest.Run run : backtest.runs()) {
      for (int i = 0; i < run.forecasts().size(); i++) {
        int[] edges = backtest.edges(i);
        double[] actuals = backtest.actuals(i);
        List<double[]> rows = tables.columns().rows(run.forecasts().get(i));
        for (int h = 0; h < rows.size(); h++) {
          RowSink.Time time = new RowSink.Time(series.timeline().label(edges[h]));
          List<?> labels =
              List.of(series.name(), run.name(), backtest.origins().at(i), h + 1, time, actuals[h]);
          out.cells(tables.row(result.key(), labels, rows.get(h)));
        }
      }
    }
  }
}
