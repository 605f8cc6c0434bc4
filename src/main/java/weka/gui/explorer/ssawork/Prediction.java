package weka.gui.explorer.ssawork;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.batch.SeriesForecast;
import ssa.chart.ForecastChart;
import ssa.chart.Picture;
import ssa.core.Internal;
import ssa.core.Note;
import ssa.core.Text;
import ssa.data.Notes;
import ssa.data.Series;
import ssa.decompose.Components;
import ssa.forecast.Model;
import ssa.forecast.Textbook;
import ssa.select.GroupingRule;
import ssa.select.ModelOption;
import ssa.select.Parts;
import ssa.select.Settings;
import ssa.select.WindowRule;
import weka.classifiers.timeseries.ssasupport.ForecastColumns;
import weka.classifiers.timeseries.ssasupport.ResultTables;

/**
 * A forecast, with the model's name and all that its picture shows.
 *
 * @param settings the options that give this forecast at every other door
 * @param signal the components that a manual model continues, if they are the series' own
 * @param more what only the tab has to say of it
 */
@Internal
public record Prediction(
    SeriesForecast made,
    Settings settings,
    String model,
    Optional<Signal> signal,
    List<Note> more) {
  /** Under these a model decomposes something else than the series. */
  private static final List<ModelOption> PREPARING =
      List.of(
          ModelOption.TRANSFORM,
          ModelOption.DETREND,
          ModelOption.OVERLAY,
          ModelOption.HOLIDAYS,
          ModelOption.EVENTS);

  private static final Set<Note.Kind> OWN_VERDICT =
      Set.of(Note.Kind.TRACK_RECORD, Note.Kind.ACCURACY, Note.Kind.WORSE_THAN_NAIVE);

  /** Components and their reconstruction. */
  public record Signal(Components components, Series reconstruction) {
    static Signal of(Parts parts, Components all) {
      return new Signal(all, parts.series().withValues(parts.decomposition().reconstruct(all)));
    }
  }

  /**
   * Names a forecast's model, and finds the signal of a manual one.
   *
   * @param index its series' place in the table
   * @param warnings what the rest of the table shows of it
   */
  static Prediction of(
      Request request, int index, Settings settings, SeriesForecast made, List<Note> warnings) {
    if (made.isTotal() && made.summary().model().equals("sum")) {
      return new Prediction(made, settings, "the sum of its series", Optional.empty(), warnings);
    }
    if (!request.manual()) {
      String kind = request.saved().isPresent() ? "saved: " : "automatic: ";
      String name = kind + (made.members() > 1 ? "a vote of several models" : "one model");
      return new Prediction(made, settings, name, Optional.empty(), warnings);
    }
    boolean plain =
        PREPARING.stream()
            .allMatch(option -> !settings.isSet(option) || settings.get(option).equals("none"));
    Optional<Textbook> chosen = made.model().flatMap(Model::textbook);
    if (chosen.isEmpty()) {
      return new Prediction(
          made, settings, "manual: no SSA model fits", Optional.empty(), warnings);
    }
    Textbook one = chosen.get();
    Optional<Signal> signal = Optional.empty();
    List<Note> more = new ArrayList<>(warnings);
    if (!plain) {
      more.add(
          Note.Kind.MODEL.note(
              "No reconstruction is drawn, as the components are those of the series after it is prepared."));
    } else if (!request.together()) {
      Settings pinned =
          settings
              .withWindow(WindowRule.length(one.window()))
              .withGrouping(GroupingRule.of(one.group()));
      signal = Optional.of(Signal.of(request.parts(index, pinned), one.group()));
    }
    String name =
        Text.format(
            "manual: window %s, components %s, %s",
            one.window(), one.group(), Text.name(one.variant()));
    return new Prediction(made, settings, name, signal, more);
  }

  /**
   * All that is said of it, but for the model's own verdict on its past: the tab has the check's.
   */
  public List<Note> notes() {
    return shown(made.notes());
  }

  private List<Note> shown(List<Note> own) {
    return Notes.join(own, more).stream()
        .filter(note -> !OWN_VERDICT.contains(note.kind()))
        .toList();
  }

  /** The same as a report, with the check's verdict. */
  public String report(Note past) {
    return made.report(own -> Notes.join(shown(own), List.of(past)));
  }

  /** What a manual model has come to. */
  public Optional<Textbook> textbook() {
    return made.model().flatMap(Model::textbook);
  }

  /** The picture, of the whole series or of its end. */
  public Picture picture(boolean whole) {
    double[] line = signal.map(known -> known.reconstruction.values()).orElse(new double[0]);
    return ForecastChart.of(made).picture(model, line, whole);
  }

  /** The time and the numbers of each step or sum: its bounds and quantiles, or else its parts. */
  public Sheet sheet(boolean parts) {
    ResultTables tables = new ResultTables(ForecastColumns.of(settings), parts, List.of());
    List<String> names = tables.names();
    int skipped = parts ? tables.columns().header().size() : 1;
    int[] shown =
        IntStream.concat(IntStream.of(0), IntStream.range(skipped, names.size())).toArray();
    List<String> times = ResultTables.times(made);
    List<Sheet.Row> rows = new ArrayList<>();
    for (double[] numbers : tables.numbers(made)) {
      rows.add(
          new Sheet.Row(
              times.get(rows.size()), IntStream.of(shown).mapToObj(c -> numbers[c]).toList()));
    }
    String first = made.sums().isPresent() ? "sum from" : "time";
    return new Sheet(
        Stream.concat(Stream.of(first), IntStream.of(shown).mapToObj(names::get)).toList(),
        rows,
        true);
  }
}
