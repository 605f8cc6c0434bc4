package weka.classifiers.timeseries.ssatool;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ssa.batch.SeriesResult;
import ssa.core.Note;
import ssa.core.SsaException;
import ssa.data.Notes;
import ssa.data.SeriesTable;
import ssa.evaluate.Backtest;
import ssa.study.Design;
import ssa.study.Study;
import ssa.study.StudyLoop;
import weka.classifiers.timeseries.ssarivals.Rivals;
import weka.classifiers.timeseries.ssasupport.Failures;

/** Works through the files of a study, and reports each repair and each failure on the way. */
final class StudyRun {
  /** Files wait for their turn until they have so many bytes together. */
  private static final long WAITING_BYTES = 4 << 20;

  private final TableJob job;
  private final Study study;
  private final List<StudyFiles.Input> inputs;
  private final Sink sink;
  private final StudyLoop loop;
  private final SeriesReports repairs = new SeriesReports();

  /** The first series that had each fingerprint of values. */
  private final Map<Long, String> seen = new HashMap<>();

  /** What is to be said once it is clear that the study has more to say than one failure. */
  private final List<Runnable> held = new ArrayList<>();

  private @Nullable RuntimeException firstFailure;
  private boolean begun;

  /** What progress counts: the files, or the series of the only one. */
  private int units = 1;

  /** Takes each series that is in the study. */
  @FunctionalInterface
  interface Sink {
    void accept(Study.Row row, Backtest backtest);
  }

  StudyRun(TableJob job, Design design, Study study, List<StudyFiles.Input> inputs, Sink sink) {
    this.job = job;
    this.study = study;
    this.inputs = inputs;
    this.sink = sink;
    ProgressLine line = job.progress(inputs.size() > 1 ? "files" : "series");
    loop = new StudyLoop(design, done -> line.reach(done * units / inputs.size(), units));
  }

  /** Fills the study. If no series can be tested, the first reason is thrown. */
  void run() {
    long bytes = 0;
    for (StudyFiles.Input input : inputs) {
      try {
        add(input, job.read(input.path().toString()));
      } catch (SsaException e) {
        if (inputs.size() == 1) {
          throw e;
        }
        fail(input.label(), e);
      }
      bytes += input.path().toFile().length();
      if (bytes > WAITING_BYTES) {
        loop.drain();
        bytes = 0;
      }
    }
    loop.drain();
    repairs.print(
        study.rows().stream().map(Study.Row::series).toList(), study.leftOut() > 0, job::say);
    if (study.rows().isEmpty()) {
      throw begun || firstFailure == null
          ? new SsaException("No series could be tested.")
          : firstFailure;
    }
  }

  private void add(StudyFiles.Input input, SeriesTable table) {
    String prefix = inputs.size() == 1 ? "" : input.label() + ": ";
    if (inputs.size() <= TableJob.REPORTED || job.arguments().flag("verbose")) {
      say(prefix + table.summary());
    }
    table.notes().forEach(note -> say(prefix + note));
    units = inputs.size() > 1 ? inputs.size() : table.size();
    boolean sole = table.size() == 1;
    loop.add(
        table,
        result -> {
          String own = result.key().name();
          take(inputs.size() == 1 ? own : sole ? input.label() : input.label() + ":" + own, result);
        });
  }

  private void take(String name, SeriesResult<Backtest> result) {
    SeriesResult<Study.Row> row = result.map(backtest -> study.add(name, backtest));
    if (row.failure().isPresent()) {
      fail(name, row.failure().get());
      return;
    }
    begin();
    report(row.value(), result.value());
    sink.accept(row.value(), result.value());
  }

  private void report(Study.Row row, Backtest backtest) {
    String name = row.series();
    repairs.add(name, "", notes(backtest));
    failures(name, backtest).forEach(this::say);
    long fingerprint =
        DoubleStream.of(backtest.series().values())
            .mapToLong(Double::doubleToLongBits)
            .reduce(1, (hash, bits) -> Long.rotateLeft(hash, 23) * 0x9E3779B97F4A7C15L + bits);
    String twin = seen.putIfAbsent(fingerprint, name);
    if (twin != null) {
      say("Warning: " + name + " has the same values as " + twin + ", and the tests count both.");
    }
    for (int model = 0; model < backtest.runs().size(); model++) {
      Backtest.Run run = backtest.runs().get(model);
      if (!run.failed() && Double.isNaN(row.errors()[model])) {
        say(
            "Warning: "
                + run.name()
                + " has no "
                + study.measure().words()
                + " on "
                + name
                + ", which counts as a failure.");
      } else if (!run.failed() && job.arguments().flag("verbose") && !run.report().isEmpty()) {
        say(name + ", " + run.name() + ": " + run.report());
      }
    }
  }

  /**
   * The repairs of a series, the failures on it, and the warnings of rivals, each with its name.
   */
  static List<String> remarks(String name, Backtest backtest) {
    return Stream.concat(
            notes(backtest).stream().map(note -> name + ": " + note.text()),
            failures(name, backtest))
        .toList();
  }

  private static List<Note> notes(Backtest backtest) {
    List<Note> notes =
        new ArrayList<>(Notes.join(backtest.series().typedNotes(), backtest.caveats()));
    backtest.runs().stream()
        .filter(run -> !run.failed() && !Rivals.isSsa(run.name()))
        .forEach(run -> notes.addAll(run.notes()));
    return Notes.notable(notes);
  }

  private static Stream<String> failures(String name, Backtest backtest) {
    return backtest.runs().stream()
        .filter(Backtest.Run::failed)
        .map(run -> "Warning: " + run.name() + " failed on " + name + ". " + run.report());
  }

  private void fail(String name, RuntimeException why) {
    study.leaveOut();
    if (firstFailure == null) {
      firstFailure = why;
    } else if (!Failures.message(why).equals(Failures.message(firstFailure))) {
      begin();
    }
    later(() -> job.fail(name, why));
  }

  private void say(String text) {
    later(() -> job.say(text));
  }

  private void later(Runnable speech) {
    if (begun) {
      speech.run();
    } else {
      held.add(speech);
    }
  }

  private void begin() {
    begun = true;
    held.forEach(Runnable::run);
    held.clear();
  }
}
