package weka.classifiers.timeseries.ssatool;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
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
import ssa.evaluate.Metric;
import ssa.evaluate.RModel;
import ssa.evaluate.RProcess;
import ssa.evaluate.Ranking;
import ssa.select.ModelOption;
import ssa.select.Settings;
import weka.classifiers.timeseries.ssasupport.CsvOutput;
import weka.classifiers.timeseries.ssasupport.ForecastColumns;
import weka.classifiers.timeseries.ssasupport.OutputFile;

/** {@code ssa backtest}. */
final class BacktestCommand extends Command {
  private static final String OURS = "ssa";

  BacktestCommand() {
    super(
        "backtest",
        "Tests SSA, and any rivals, on rolling origins, and ranks them.",
        TESTED_STEPS,
        ORIGINS,
        new Flag("every", "K", "Puts the origins K steps apart. Default: 1."),
        new Flag("refit", "K", "Fits again every K origins. Default: 0, once."),
        new Flag(
            "against",
            "LIST",
            "Rivals, separated by commas: constant, seasonal-naive, random, polynomial; arima, ets, theta and stlf, which"
                + " need R with its forecast package; a Weka regressor such as"
                + " HoltWinters or \"SMOreg -C 2\", or other settings such as \"ssa -select best\". May be repeated."),
        new Flag(
            "relative-to",
            "MODEL",
            "The model whose RMSE divides the others' in rmse_ratio. Default: the first rival."),
        new Flag("out", "FILE.csv", "Writes every forecast."),
        Flag.plot("each model's error by step"));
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
    List<Forecaster> forecasters = new ArrayList<>(List.of(Forecaster.of(OURS, settings)));
    rivals.forEach(rival -> forecasters.add(Rivals.parse(rival, settings, r)));
    dropAbsent(job, forecasters, r);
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
    SeriesTable table = job.table();
    List<String> header = new ArrayList<>(List.of("series", "model", "step"));
    Stream.of(Metric.values()).map(Metric::column).forEach(header::add);
    header.add("rmse_ratio");
    ForecastColumns columns = ForecastColumns.of(settings);
    boolean wql = !columns.quantiles().isEmpty();
    if (wql) {
      header.add("wql");
    }
    CsvOutput csv = job.csv(header);
    Ranking ranking = new Ranking();
    List<Picture> pictures = new ArrayList<>();
    AtomicBoolean oursFailed = new AtomicBoolean();
    try (OutputFile file = out.map(OutputFile::new).orElse(null)) {
      CsvOutput forecasts =
          new CsvOutput(
              file == null ? OutputStream.nullOutputStream() : file.stream(),
              columns.header("series", "model", "origin", "step", "time", "actual"));
      int status =
          job.forEach(
              table,
              settings.isSet(ModelOption.MULTIVARIATE)
                  || rivals.stream().anyMatch(rival -> rival.contains("-multivariate")),
              (series, companions, progress) ->
                  Backtest.run(setup, series, companions, progress).requireAny(),
              backtest -> {
                report(job, backtest, setup.refit());
                writeMetrics(csv, backtest, reference, wql);
                out.ifPresent(name -> writeForecasts(forecasts, backtest, columns));
                ranking.add(backtest);
                oursFailed.compareAndSet(false, backtest.runs().get(0).failed());
                plot.ifPresent(name -> pictures.add(ErrorCharts.byStep(backtest)));
              });
      csv.flush();
      forecasts.flush();
      if (file != null && status != 1) {
        file.commit();
      }
      TableJob.plot(plot, pictures);
      if (status != 1) {
        job.say(ranking.report());
      }
      return status == 0 && oursFailed.get() ? 2 : status;
    }
  }

  /** Without R its models are left out after one warning, where each would fail on every series. */
  private static void dropAbsent(TableJob job, List<Forecaster> forecasters, RProcess r) {
    List<Forecaster> needy =
        forecasters.stream()
            .filter(each -> Text.constant(RModel.class, each.name()).isPresent())
            .toList();
    Optional<String> problem = needy.isEmpty() ? Optional.empty() : r.problem();
    if (problem.isPresent()) {
      job.say(
          "Warning: "
              + Text.join(", ", needy, Forecaster::name)
              + " cannot be tested. "
              + problem.get());
      forecasters.removeAll(needy);
    }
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
    long missing = DoubleStream.of(series.values()).filter(Double::isNaN).count();
    List<Note> notes = new ArrayList<>();
    if (missing > 0) {
      notes.add(
          Note.Kind.FILLED.note(
              "Data: %s: filled at each origin from earlier values, and not scored.",
              Text.count(missing, "missing value")));
    }
    if (!series.overlay().names().isEmpty()) {
      notes.add(
          Note.Kind.OPTIMISTIC.note(
              "Note: the test uses the actual values of the overlay (%s), and so do Weka's rivals."
                  + " Where you will have only forecasts of them, expect larger errors.",
              String.join(", ", series.overlay().names())));
    }
    job.report(
        series.name(),
        Text.format(
            "Backtest of %s: %s; fitted %s.%s",
            series.name(),
            backtest.origins().describe(series),
            refit == 0 ? "once" : "every " + Text.count(refit, "origin"),
            Notes.lines(notes)),
        notes);
    for (Backtest.Run run : backtest.runs()) {
      if (run.failed()) {
        job.say("Warning: " + run.name() + " failed on " + series.name() + ". " + run.report());
      } else if (run.name().equals(OURS)) {
        job.report(series.name(), run.report(), run.notes());
      }
    }
  }

  private static void writeMetrics(CsvOutput csv, Backtest backtest, int reference, boolean wql) {
    int horizon = backtest.origins().horizon();
    for (Backtest.Run run : backtest.runs()) {
      for (int row = 1; row <= horizon + 1 && !run.failed(); row++) {
        int step = row % (horizon + 1);
        double own = run.errors().at(step, Metric.RMSE);
        double other = backtest.runs().get(reference).errors().at(step, Metric.RMSE);
        DoubleStream.Builder numbers = DoubleStream.builder();
        Stream.of(Metric.values()).forEach(metric -> numbers.add(run.errors().at(step, metric)));
        numbers.add(own == other ? 1 : other == 0 ? Double.NaN : own / other);
        if (wql) {
          numbers.add(run.errors().wql(step));
        }
        csv.row(
            List.of(backtest.series().name(), run.name(), step == 0 ? "all" : step),
            numbers.build().toArray());
      }
    }
  }

  private static void writeForecasts(CsvOutput csv, Backtest backtest, ForecastColumns columns) {
    Series series = backtest.series();
    for (Backtest.Run run : backtest.runs()) {
      for (int i = 0; i < run.forecasts().size(); i++) {
        int origin = backtest.origins().at(i);
        List<double[]> rows = columns.rows(run.forecasts().get(i));
        for (int h = 0; h < rows.size(); h++) {
          csv.row(
              List.of(
                  series.name(), run.name(), origin, h + 1, series.timeline().label(origin + h)),
              DoubleStream.concat(
                      DoubleStream.of(series.value(origin + h)), DoubleStream.of(rows.get(h)))
                  .toArray());
        }
      }
    }
  }
}
