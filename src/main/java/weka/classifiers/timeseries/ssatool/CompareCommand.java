package weka.classifiers.timeseries.ssatool;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import ssa.chart.StudyCharts;
import ssa.core.SsaException;
import ssa.evaluate.Measure;
import ssa.evaluate.RProcess;
import ssa.study.Design;
import ssa.study.PaperTable;
import ssa.study.Standings;
import ssa.study.Study;
import ssa.study.StudyReport;
import weka.classifiers.timeseries.ssasupport.CsvOutput;
import weka.classifiers.timeseries.ssasupport.ExperimentRows;
import weka.classifiers.timeseries.ssasupport.OutputFile;
import weka.classifiers.timeseries.ssasupport.RowSink;
import weka.classifiers.timeseries.ssasupport.TableOutput;
import weka.classifiers.timeseries.ssasupport.WorkbookOutput;

/** {@code ssa compare}. */
final class CompareCommand extends Command {
  CompareCommand() {
    super(
        "compare",
        "Compares models on many series, with ranks and tests of significance.",
        withTableFlags(
            new Flag(
                "models",
                "LIST",
                "The models, separated by commas; the others are tested against the first. ssa is SSA with this command's model options. "
                    + MODELS),
            new Flag(
                "metric", "NAME", "The error to compare: any column of backtest. Default: mase."),
            TESTED_STEPS,
            new Flag(
                "origins",
                "N",
                "The last N origins of each series. Default: as many as fit in its later half, up to "
                    + Design.USUAL_ORIGINS
                    + "."),
            new Flag(
                "every",
                "K",
                "Puts the origins K steps apart. Default: H, so that no value is scored twice."),
            new Flag("refit", "K", "Fits again every K origins; 0 fits once. Default: 1."),
            new Flag(
                "tests",
                "FILE",
                "Writes a row for each model: its mean, mean rank, wins, ties, losses, failures and p-values."),
            new Flag(
                "out",
                "FILE",
                "Writes the table as .csv, .tsv or .xlsx, or for a paper as .md or .tex. As .arff, writes each origin's results for the Analyse tab of Weka's Experimenter."),
            new Flag(
                "by-step",
                "",
                "Adds the error at each step to the report, and makes -plot draw it."),
            Flag.plot("the mean ranks, with bars that join the models that do not differ")));
  }

  @Override
  boolean readsMany() {
    return true;
  }

  @Override
  int run(TableJob job) throws IOException {
    Arguments arguments = job.arguments();
    List<String> warnings = new ArrayList<>();
    Measure measure = Measure.parse(arguments.value("metric").orElse("mase"), arguments.settings());
    List<StudyFiles.Input> inputs = StudyFiles.of(arguments.names(), warnings::add);
    inputs.forEach(input -> arguments.reads(input.path()));
    Optional<Path> out = arguments.output("out");
    if (out.filter(file -> !TableOutput.endsIn(file, "csv|tsv|xlsx|md|tex|arff")).isPresent()) {
      throw new SsaException(
          "-out writes a table; give a name that ends in .csv, .tsv, .xlsx, .md, .tex or .arff.");
    }
    Optional<Path> tests = arguments.output("tests").map(TableOutput::check);
    Optional<Path> plot = arguments.picture();
    Optional<Path> arff = out.filter(file -> TableOutput.endsIn(file, "arff"));
    Study study;
    try (RProcess r = new RProcess();
        TableOutput experiment =
            new TableOutput(
                arff, OutputStream.nullOutputStream(), "study", ExperimentRows.header())) {
      Design design = new StudyRequest(arguments).design(r, warnings::add);
      warnings.forEach(warning -> job.say("Warning: " + warning));
      study = new Study(design, measure);
      CsvOutput csv = job.csv(header(study));
      StudyRun.Sink sink =
          (row, backtest) -> {
            csv.cells(cells(row));
            for (int i = 0; arff.isPresent() && i < backtest.origins().count(); i++) {
              ExperimentRows.at(row.series(), backtest, i, design.settings())
                  .forEach(result -> experiment.cells(result.cells()));
            }
          };
      new StudyRun(job, design, study, inputs, sink).run();
      csv.flush();
      experiment.commit();
    }
    Standings standings = new Standings(study);
    boolean byStep = arguments.flag("by-step");
    job.say(new StudyReport(standings).text(byStep));
    tests.ifPresent(
        file ->
            TableOutput.write(file, "tests", Standings.COLUMNS, rows -> tests(standings, rows)));
    out.filter(file -> arff.isEmpty()).ifPresent(file -> write(file, standings));
    if (plot.isPresent()) {
      TableJob.plot(
          plot, List.of(byStep ? StudyCharts.byStep(standings) : StudyCharts.ranks(standings)));
    }
    return study.leftOut() > 0 ? 2 : 0;
  }

  private static List<String> header(Study study) {
    return Stream.concat(Stream.of("series"), study.models().stream()).toList();
  }

  private static List<Object> cells(Study.Row row) {
    return Stream.<Object>concat(Stream.of(row.series()), DoubleStream.of(row.errors()).boxed())
        .toList();
  }

  private static void tests(Standings standings, RowSink rows) {
    standings.all().forEach(one -> rows.cells(one.cells()));
  }

  private static void write(Path file, Standings standings) {
    Study study = standings.study();
    Consumer<RowSink> table = rows -> study.rows().forEach(row -> rows.cells(cells(row)));
    if (PaperTable.isNamed(file)) {
      String text = new StudyReport(standings).paper().as(file);
      OutputFile.write(file, stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
    } else if (WorkbookOutput.isNamed(file)) {
      OutputFile.write(
          file,
          stream -> {
            WorkbookOutput book = new WorkbookOutput(stream);
            table.accept(book.table(study.measure().column(), header(study)));
            tests(standings, book.table("tests", Standings.COLUMNS));
            book.finish();
          });
    } else {
      TableOutput.write(file, "study", header(study), table);
    }
  }
}
