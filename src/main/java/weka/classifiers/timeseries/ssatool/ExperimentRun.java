package weka.classifiers.timeseries.ssatool;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ssa.batch.SeriesResult;
import ssa.core.Internal;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.data.SeriesTable;
import ssa.evaluate.Backtest;
import ssa.evaluate.RProcess;
import ssa.select.Settings;
import ssa.study.Design;
import ssa.study.StudyLoop;
import ssa.table.Reading;
import weka.classifiers.timeseries.ssasupport.ExperimentRows;
import weka.classifiers.timeseries.ssasupport.Failures;
import weka.classifiers.timeseries.ssasupport.TimedRows;
import weka.core.Instances;

/** The study of one data set of an experiment, handed out run by run. */
@Internal
public final class ExperimentRun {
  private final String relation;
  private final Settings settings;
  private final Map<String, Backtest> backtests = new LinkedHashMap<>();
  private final List<String> failures = new ArrayList<>();
  private final BitSet asked = new BitSet();

  /** Tests every series of the data, with some options of {@code compare}. */
  public ExperimentRun(List<String> options, Instances data) {
    relation = data.relationName();
    StudyRequest request = StudyRequest.of(options);
    try (RProcess r = new RProcess()) {
      Design design = request.design(r, warning -> {});
      settings = design.settings();
      Reading reading = TimedRows.reading(request.reading());
      SeriesTable table = new SeriesTable(TimedRows.cells(data), reading);
      table.notes().forEach(note -> say(relation + ": " + note));
      StudyLoop loop = new StudyLoop(design, done -> {});
      loop.add(
          table,
          result ->
              take(table.size() == 1 ? relation : relation + ":" + result.key().name(), result));
      loop.drain();
    } catch (SsaException e) {
      throw new SsaException(relation + ": " + e.getMessage(), e);
    }
    if (backtests.isEmpty()) {
      throw new SsaException(failures.get(0));
    }
    failures.forEach(ExperimentRun::say);
  }

  /** Refuses bad options and unknown models before any data is read. */
  public static void check(List<String> options) {
    try (RProcess r = new RProcess()) {
      StudyRequest.of(options).design(r, warning -> say("Warning: " + warning));
    }
  }

  private void take(String name, SeriesResult<Backtest> result) {
    result
        .failure()
        .ifPresent(why -> failures.add(name + " cannot be tested: " + Failures.plainMessage(why)));
    result
        .any()
        .ifPresent(
            backtest -> {
              backtests.put(name, backtest);
              StudyRun.remarks(name, backtest).forEach(ExperimentRun::say);
            });
  }

  /** Weka's log holds what is printed here; a producer has no other way to speak. */
  private static void say(String text) {
    System.err.println(text);
  }

  /** The rows of a run, counted from 1: each model on each series that has so many origins. */
  public List<ExperimentRows.Row> rows(int run) {
    if (run < 1) {
      throw new SsaException("Runs are origins, counted from 1; start the runs at 1.");
    }
    asked.set(run);
    List<ExperimentRows.Row> rows = new ArrayList<>();
    backtests.forEach(
        (name, backtest) -> {
          if (run <= backtest.origins().count()) {
            rows.addAll(ExperimentRows.at(name, backtest, run - 1, settings));
          }
        });
    return rows;
  }

  /** Says so if the experiment's runs have left out some origins. */
  public void warnOfRunsLeft() {
    int most =
        backtests.values().stream().mapToInt(one -> one.origins().count()).reduce(0, Math::max);
    if (asked.nextClearBit(1) <= most) {
      say(
          Text.format(
              "Warning: %s has %d origins, and the runs leave some out; set them from 1 to %2$d.",
              relation, most));
    }
  }
}
