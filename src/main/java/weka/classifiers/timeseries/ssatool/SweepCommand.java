package weka.classifiers.timeseries.ssatool;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.chart.Picture;
import ssa.chart.SweepCharts;
import ssa.core.Limits;
import ssa.core.Note;
import ssa.core.Ranges;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.data.Gaps;
import ssa.data.Notes;
import ssa.evaluate.Hindsight;
import ssa.evaluate.Metric;
import ssa.evaluate.Sweep;
import ssa.select.GroupingRule;
import ssa.select.ModelOption;
import ssa.select.Settings;
import ssa.select.WindowRule;
import ssa.study.PaperTable;
import ssa.study.SweepGrid;
import weka.classifiers.timeseries.ssasupport.CsvOutput;
import weka.classifiers.timeseries.ssasupport.OutputFile;

/** {@code ssa sweep}. */
final class SweepCommand extends Command {
  /**
   * The rules get as many origins as this many values in all allow, since they cost far more than a
   * prefix.
   */
  private static final int RULE_VALUES = 200_000;

  /** They get at least this many, and so does the nearest model, which costs far more again. */
  private static final int FEWEST = 12;

  SweepCommand() {
    super(
        "sweep",
        "Tests every window, prefix grouping and variant on rolling origins.",
        TESTED_STEPS,
        ORIGINS,
        EVERY,
        new Flag(
            "window",
            "LIST",
            "Lengths and rules, such as 24,36,acf. A rule is applied afresh at each origin. Default: four that suit the period."),
        new Flag(
            "grouping",
            "LIST",
            "The grouping rules whose efficiency is reported. Default: wcor,pgram,mdl,local-search."),
        new Flag(
            "rule-origins",
            "N",
            "The origins, evenly spread, on which those rules and -select nearest are measured. Default: all, or fewer on long series; 12 for -select nearest."),
        new Flag("by-step", "", "Adds a row for each step, and the column step."),
        new Flag("relative", "", "Adds the errors as shares of the series' span."),
        new Flag(
            "grid",
            "FILE",
            "Writes each series' RMSE by rank, window and variant, as .md or .tex; - prints it in place of the rows."),
        Flag.plot(
            "the map of errors, or with -by-step each model's mean and maximum error by step"));
  }

  @Override
  boolean uses(ModelOption option) {
    return Sweep.uses(option);
  }

  @Override
  int run(TableJob job) throws IOException {
    Arguments arguments = job.arguments();
    List<WindowRule> windows =
        arguments.value("window").stream().flatMap(SweepCommand::windows).distinct().toList();
    List<GroupingRule> rules =
        arguments
            .value("grouping")
            .filter(list -> !list.equals("auto"))
            .map(SweepCommand::rules)
            .orElse(Hindsight.RULES);
    windows.forEach(rule -> Settings.defaults().withWindow(rule).checked());
    rules.forEach(rule -> Settings.defaults().withGrouping(rule).checked());
    int horizon = arguments.horizon();
    int origins = arguments.number("origins", 12, 1, Limits.LENGTH);
    int every = arguments.number("every", 1, 1, Limits.LENGTH);
    Optional<Path> grid = arguments.value("grid").map(Path::of);
    boolean printsGrid = grid.equals(Optional.of(Path.of("-")));
    if (grid.isPresent() && !printsGrid && !PaperTable.isNamed(arguments.claim(grid.get()))) {
      throw new SsaException(
          "-grid writes a table for a paper; give a name that ends in .md or .tex, or -.");
    }
    int ruleOrigins = arguments.number("rule-origins", 0, 1, Limits.LENGTH);
    Optional<Path> plot = arguments.picture();
    boolean byStep = arguments.flag("by-step");
    boolean relative = arguments.flag("relative");
    List<String> header =
        new ArrayList<>(List.of("series", "window", "rank", "variant", "rmse", "mae", "max_error"));
    header.addAll(relative ? List.of("rmse_span", "mae_span", "max_error_span") : List.of());
    if (byStep) {
      header.add(4, "step");
    }
    CsvOutput csv = job.csv(header);
    List<Picture> pictures = new ArrayList<>();
    List<String> grids = new ArrayList<>();
    TableJob.Work<Hindsight.Study> study =
        (series, companions, progress) -> {
          Hindsight.Sample sample =
              ruleOrigins > 0
                  ? new Hindsight.Sample(ruleOrigins, ruleOrigins)
                  : new Hindsight.Sample(Math.max(FEWEST, RULE_VALUES / series.size()), FEWEST);
          return Hindsight.study(
              series,
              arguments.settings(),
              windows,
              horizon,
              origins,
              every,
              rules,
              sample,
              progress);
        };
    Consumer<Hindsight.Study> show =
        result -> {
          Sweep sweep = result.sweep();
          List<Note> repairs = Notes.ofData(Gaps.fill(sweep.series()).typedNotes());
          job.report(sweep.series().name(), result.report(), repairs);
          if (!printsGrid) {
            sweep.cells().forEach(cell -> write(csv, sweep, cell, byStep, relative));
          }
          grid.ifPresent(file -> grids.add(SweepGrid.of(sweep).as(file)));
          plot.ifPresent(
              file ->
                  pictures.add(
                      byStep ? SweepCharts.byStep(sweep, relative) : SweepCharts.map(sweep)));
        };
    int status = job.forEach(job.table(), false, study, show);
    byte[] text = String.join("\n", grids).getBytes(StandardCharsets.UTF_8);
    if (printsGrid) {
      job.out().write(text);
    } else if (!grids.isEmpty()) {
      OutputFile.write(grid.orElseThrow(), out -> out.write(text));
    }
    csv.flush();
    TableJob.plot(plot, pictures);
    return status;
  }

  private static Stream<WindowRule> windows(String list) {
    return Stream.of(list.split(",", -1))
        .flatMap(
            part ->
                Ranges.parse(part).length > 0
                    ? IntStream.of(Ranges.parse(part)).mapToObj(WindowRule::length)
                    : Stream.of(WindowRule.parse(part)))
        .filter(rule -> !rule.equals(WindowRule.AUTO));
  }

  /** Rules, or one list of components to set against hindsight. */
  private static List<GroupingRule> rules(String list) {
    return Stream.of(Ranges.parse(list).length > 0 ? new String[] {list} : list.split(",", -1))
        .map(GroupingRule::parse)
        .toList();
  }

  private static void write(
      CsvOutput csv, Sweep sweep, Sweep.Cell cell, boolean byStep, boolean relative) {
    int horizon = cell.errors().horizon();
    for (int row = byStep ? 1 : horizon + 1; row <= horizon + 1; row++) {
      int step = row % (horizon + 1);
      List<Object> labels =
          new ArrayList<>(
              List.of(
                  sweep.series().name(), cell.window(), cell.rank(), Text.name(cell.variant())));
      labels.addAll(byStep ? List.of(step == 0 ? "all" : step) : List.of());
      double[] errors =
          Stream.of(Metric.RMSE, Metric.MAE, Metric.MAX_ERROR)
              .mapToDouble(metric -> cell.errors().at(step, metric))
              .toArray();
      DoubleStream shares = DoubleStream.of(errors).map(error -> error / sweep.scale().span());
      csv.row(
          labels,
          relative ? DoubleStream.concat(DoubleStream.of(errors), shares).toArray() : errors);
    }
  }
}
