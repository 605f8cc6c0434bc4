package weka.classifiers.timeseries.ssatool;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import ssa.batch.SeriesResult;
import ssa.batch.TableLoop;
import ssa.chart.Picture;
import ssa.core.Note;
import ssa.core.Progress;
import ssa.core.SsaException;
import ssa.data.Series;
import ssa.data.SeriesTable;
import weka.classifiers.timeseries.ssasupport.CsvOutput;
import weka.classifiers.timeseries.ssasupport.Failures;
import weka.classifiers.timeseries.ssasupport.ForecastColumns;
import weka.classifiers.timeseries.ssasupport.OutputFile;
import weka.classifiers.timeseries.ssasupport.ResultTables;
import weka.classifiers.timeseries.ssasupport.TableFile;

/** One run of a command: its table, its streams, and what it says of the table's series. */
final class TableJob {
  /** With more series than this, only repairs and failures are reported. */
  static final int REPORTED = 20;

  /** The most series that one picture shows. */
  private static final int PLOTTED = 12;

  private final Arguments arguments;
  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final boolean debug;
  private boolean brief;

  /** Holds what is said while the table's series are worked on. */
  private Optional<SeriesReports> reports = Optional.empty();

  /** The work on one series. Only a table's sole series reports progress of its own. */
  @FunctionalInterface
  interface Work<T> {
    T apply(Series series, List<Series> companions, Progress progress);
  }

  TableJob(Arguments arguments, InputStream in, OutputStream out, PrintStream err, boolean debug) {
    this.arguments = arguments;
    this.in = in;
    this.out = out;
    this.err = err;
    this.debug = debug;
  }

  Arguments arguments() {
    return arguments;
  }

  OutputStream out() {
    return out;
  }

  CsvOutput csv(List<String> header) {
    return new CsvOutput(out, header);
  }

  void say(String text) {
    reports.ifPresentOrElse(held -> held.add(text), () -> err.println(text));
  }

  /** Says why the work on a series or a file failed. */
  void fail(String name, RuntimeException why) {
    say("ssa: " + name + " failed: " + Failures.message(why));
    if (debug) {
      why.printStackTrace(err);
    }
  }

  /** Prints a series' report; of many series, only its repairs and warnings, each with the name. */
  void report(String name, String report, List<Note> notes) {
    if (brief || !report.isEmpty()) {
      reports.orElseThrow().add(name, brief ? "" : report, notes);
    }
  }

  /** Whether the table has too many series for their whole reports. */
  boolean isBrief() {
    return brief;
  }

  SeriesTable read(String name) {
    return TableFile.read(name, in, arguments.reading());
  }

  /** The one table of a command that reports on each series. */
  SeriesTable table() {
    SeriesTable table = read(arguments.names().get(0));
    if (arguments.flag("plot") && table.size() > PLOTTED) {
      throw SsaException.of(
          "-plot draws at most %d series, and the table has %d; %s.",
          PLOTTED,
          table.size(),
          table.hasIds() ? "give a file with fewer ids, or drop -plot" : "choose some with -F");
    }
    brief = table.size() > REPORTED && !arguments.flag("verbose");
    return table;
  }

  /** Works through the table, hands on each value in input order, and returns the exit status. */
  <T> int forEach(SeriesTable table, boolean together, Work<T> work, Consumer<T> sink) {
    IntFunction<T> each =
        index ->
            work.apply(
                table.series(index),
                together ? table.companions(index) : List.of(),
                table.size() == 1 ? progress("origins") : Progress.SILENT);
    return this.<T>forEach(
        table,
        (progress, results, warnings) ->
            TableLoop.over(table, arguments.settings().threads()).run(each, progress, results),
        result -> result.any().ifPresent(sink));
  }

  /** Work on a whole table, which hands on its results and its warnings. */
  @FunctionalInterface
  interface Results<T> {
    void run(Progress progress, Consumer<SeriesResult<T>> sink, Consumer<Note> warnings);
  }

  /** The same for such work. */
  <T> int forEach(SeriesTable table, Results<T> work, Consumer<SeriesResult<T>> sink) {
    return forEach(table, work, sink, Optional.empty());
  }

  /**
   * The same with a report that opens otherwise.
   *
   * @param opening gives the report's first lines, once all results are there
   */
  <T> int forEach(
      SeriesTable table,
      Results<T> work,
      Consumer<SeriesResult<T>> sink,
      Optional<Supplier<String>> opening) {
    List<String> reading = new ArrayList<>();
    Tally<T> tally = new Tally<>(table, sink, opening.isPresent() ? reading::add : err::println);
    List<Note> warnings = new ArrayList<>();
    SeriesReports said = new SeriesReports();
    reports = Optional.of(said);
    try {
      work.run(table.size() == 1 ? Progress.SILENT : progress("series"), tally, warnings::add);
    } finally {
      reports = Optional.empty();
    }
    if (tally.begun) {
      opening.map(Supplier::get).ifPresent(this::say);
      reading.forEach(this::say);
      said.print(tally.done, tally.failed > 0, this::say);
      warnings.forEach(note -> say(note.text()));
    }
    return tally.status();
  }

  /** The tables of results, with the id columns if those are asked for. */
  ResultTables tables(SeriesTable table) {
    List<String> ids =
        arguments.flag("id-columns") ? List.copyOf(table.key(0).ids().keySet()) : List.of();
    if (arguments.flag("id-columns") && ids.isEmpty()) {
      throw new SsaException(
          "-id-columns adds the columns of -id, and the table has none; give -id, or drop it.");
    }
    return new ResultTables(ForecastColumns.of(arguments.settings()), arguments.flag("parts"), ids);
  }

  /** Prints how many of some units are done. */
  ProgressLine progress(String units) {
    return new ProgressLine(err, units);
  }

  /**
   * Reports and counts the failures. One that all series share is the command's one message.
   * Otherwise the report begins with how the table was read.
   */
  private final class Tally<T> implements Consumer<SeriesResult<T>> {
    private final SeriesTable table;
    private final Consumer<SeriesResult<T>> sink;

    /** The first results, for as long as they are all the same failure. */
    private final List<SeriesResult<T>> held = new ArrayList<>();

    private final Consumer<String> reading;

    /** The names of the table's own series that did not fail. */
    private final List<String> done = new ArrayList<>();

    private boolean begun;
    private int shown;
    private int failed;

    Tally(SeriesTable table, Consumer<SeriesResult<T>> sink, Consumer<String> reading) {
      this.reading = reading;
      this.table = table;
      this.sink = sink;
    }

    @Override
    public void accept(SeriesResult<T> result) {
      held.add(result);
      Optional<String> why = result.failure().map(Failures::message);
      if (begun || why.isEmpty() || !why.equals(held.get(0).failure().map(Failures::message))) {
        begin();
        held.forEach(this::show);
        held.clear();
      }
    }

    private void begin() {
      if (!begun) {
        begun = true;
        reading.accept(table.summary());
        table.notes().forEach(reading);
        if (!arguments.ignored().isEmpty()) {
          reading.accept(
              "Warning: this command does not use " + String.join(", ", arguments.ignored()) + ".");
        }
      }
    }

    private void show(SeriesResult<T> result) {
      sink.accept(result);
      // Totals come after the table's own series.
      boolean own = shown++ < table.size();
      if (result.failure().isEmpty()) {
        if (own) {
          done.add(result.key().name());
        }
        return;
      }
      failed += own ? 1 : 0;
      fail(result.key().name(), result.failure().get());
    }

    int status() {
      if (!held.isEmpty()) {
        throw held.get(0).failure().orElseThrow();
      }
      if (failed > 0) {
        say("ssa: " + failed + " of " + table.size() + " series failed.");
      }
      return failed == 0 ? 0 : failed == table.size() ? 1 : 2;
    }
  }

  /** Keeps a picture; totals may have taken their number past the limit. */
  void draw(List<Picture> pictures, Supplier<Picture> picture, String name) {
    if (pictures.size() < 2 * PLOTTED) {
      pictures.add(picture.get());
    } else {
      say("Warning: -plot has no room for " + name + ".");
    }
  }

  /** Writes the pictures, if there are any, one below the other. */
  static void plot(Optional<Path> file, List<Picture> pictures) {
    if (file.isPresent() && !pictures.isEmpty()) {
      Picture.FileFormat format = Picture.FileFormat.of(file.get()).orElseThrow();
      OutputFile.write(file.get(), out -> Picture.stack(pictures).write(out, format));
    }
  }
}
