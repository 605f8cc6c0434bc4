package weka.gui.explorer.ssatab;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import ssa.batch.SeriesForecast;
import ssa.batch.TableLoop;
import ssa.batch.TableOption;
import ssa.core.Limits;
import ssa.core.Options;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.data.ReadOption;
import ssa.select.ModelOption;
import ssa.select.Settings;
import weka.classifiers.timeseries.ssatool.SavedModels;
import weka.gui.explorer.ssawork.Input;
import weka.gui.explorer.ssawork.Prediction;
import weka.gui.explorer.ssawork.Request;
import weka.gui.explorer.ssawork.Split;

/**
 * The choices above the results. At first they are the target, the horizon and the kind of model;
 * the others appear when they are called for, or under "All fields".
 */
final class Form {
  private static final String AUTO = Field.AUTO;
  private static final String NONE = "none";

  private final FieldFlow flow = new FieldFlow();
  private final ReadingFields columns;
  private final ModelFields model;
  private final HolidayField holidays = new HolidayField();
  private final Field period =
      Field.of("Period", ModelOption.PERIOD, "1", "4", "7", "12", "24", "24,168", "52.18");
  private final Field level = Field.of("Level %", ModelOption.LEVEL, "99", "90", "80", "50", "0");
  private final Field horizon =
      new Field(
          "Horizon",
          "How many steps to forecast. auto is 12, or with an overlay the rows after the last value.",
          List.of(AUTO, "7", "12", "14", "24", "28", "52"),
          true);
  private final Field origin = table(TableOption.ORIGIN, AUTO, "own", "table");
  private final Field totals = table(TableOption.TOTALS, NONE);
  private final Field sum =
      table(TableOption.SUM, NONE, "day", "week", "month", "quarter", "year", "all");
  private final MoreOptions more;
  private final JCheckBox all;
  private List<String> totalled = List.of();
  private boolean several;

  Form(Dialogs dialogs, PreviousField previous, Runnable changed) {
    columns = new ReadingFields(changed);
    model = new ModelFields(changed);
    more = new MoreOptions(dialogs, changed);
    all =
        Controls.box(
            "All fields",
            "Shows every choice: the time, ids, holidays, totals, sums and more",
            changed);
    fields().forEach(field -> field.onChange(changed));
    flow.add(Controls.labelled(columns.target(), 115));
    flow.add(Controls.labelled(horizon, 92));
    model.addTo(flow);
    columns.addTo(flow);
    flow.add(totals, 75, () -> several);
    flow.add(sum, 80, () -> false);
    flow.add(origin, 105, () -> false);
    flow.add(holidays.field(), 130, () -> false);
    flow.add(period, 105, () -> false);
    flow.add(level, 58, () -> false);
    flow.add(previous.component(), "Previous plan", () -> several || previous.file().isPresent());
    flow.add(more.button(), "More options", more::isUsed);
  }

  private static Field table(TableOption option, String... choices) {
    return new Field(Wording.name(option.flag()), option.help(), List.of(choices), true);
  }

  ReadingFields columns() {
    return columns;
  }

  ModelFields model() {
    return model;
  }

  private Stream<Field> fields() {
    return Stream.concat(
        Stream.of(holidays.field(), period, level, horizon, origin, totals, sum), model.fields());
  }

  JComponent panel() {
    JPanel corner = new JPanel(new BorderLayout());
    corner.add(Controls.row(all), BorderLayout.NORTH);
    return Controls.bar(flow.panel(), corner);
  }

  /** Takes what is being typed as complete. */
  void commit() {
    Stream.concat(columns.fields(), fields()).forEach(Field::commit);
  }

  /** Puts every choice back, for other data. */
  void reset() {
    columns.reset();
    Stream.concat(columns.fields(), fields()).forEach(Field::reset);
    model.reset();
    more.reset();
    flow.reset();
    several = false;
  }

  void save(Choices choices) {
    columns.save(choices);
    fields().forEach(choices::put);
    model.save(choices);
    more.save(choices);
  }

  void open(Choices choices) {
    more.open(choices);
    columns.open(choices);
    fields().forEach(choices::fill);
    model.open(choices);
  }

  /** Forecasts with saved models, and shows the choices that they were fitted with. */
  void open(SavedModels models, String name) {
    Settings settings = models.settings();
    Map.of(
            ModelOption.HOLIDAYS,
            holidays.field(),
            ModelOption.PERIOD,
            period,
            ModelOption.LEVEL,
            level)
        .forEach((option, field) -> field.setSelectedItem(settings.get(option)));
    totals.setSelectedItem(models.totals());
    more.open(settings);
    Choices overlay = new Choices();
    overlay.put("Overlay", Options.join(models.overlay()));
    columns.open(overlay);
    model.open(models, name);
  }

  /** Offers the totals that a table's ids allow. */
  void offer(Input input) {
    several = input.table().size() > 1;
    List<String> ids = input.ids();
    List<String> choices = new ArrayList<>(List.of(NONE, "grand"));
    if (ids.size() > 1) {
      choices.addAll(ids);
      choices.add("all");
    }
    if (!choices.equals(totalled)) {
      totalled = choices;
      totals.offer(choices, totals.value());
    }
  }

  /**
   * Shows the fields that are called for, and what auto has come to for the series on show.
   *
   * @param failure what is wrong, if anything is
   */
  void show(
      Optional<Input> input,
      Optional<Request> request,
      Optional<Prediction> prediction,
      String failure) {
    columns.show(input);
    Optional<SeriesForecast> made = prediction.map(Prediction::made);
    period.showChoice(
        made.map(
                own ->
                    own.periods().isEmpty()
                        ? NONE
                        : Text.join(",", own.periods(), p -> Text.number(p, 5)))
            .orElse(""));
    horizon.showChoice(
        made.map(own -> "" + own.forecast().horizon())
            .orElse(
                input.isPresent() && columns.overlay().isEmpty()
                    ? "" + TableLoop.USUAL_HORIZON
                    : ""));
    origin.showChoice(request.map(asked -> asked.together() ? "table" : "own").orElse(""));
    flow.show(all.isSelected(), failure);
  }

  /** The reading options that name no column. */
  Map<ReadOption, String> layout() {
    return columns.layout(more.reading());
  }

  /** All reading options. */
  Map<ReadOption, String> reading() {
    return columns.reading(more.reading());
  }

  /** The options of a decomposition, whose window counts whichever the model is. */
  Settings decomposition() {
    return Split.settings(
        more.settings()
            .with(ModelOption.PERIOD, period.value())
            .with(ModelOption.WINDOW, model.window()));
  }

  /** The forecast that the choices ask for, or an {@link SsaException}. */
  Request request(Input input) {
    Settings settings =
        model.added(
            more.settings()
                .withOverlay(columns.overlay().toArray(new String[0]))
                .with(ModelOption.HOLIDAYS, holidays.code())
                .with(ModelOption.PERIOD, period.value())
                .with(ModelOption.LEVEL, level.value()));
    Map<TableOption, String> options = new EnumMap<>(TableOption.class);
    Map.of(TableOption.ORIGIN, origin, TableOption.TOTALS, totals, TableOption.SUM, sum)
        .forEach((option, field) -> field.given().ifPresent(value -> options.put(option, value)));
    return new Request(
        input,
        model.saved().map(saved -> adjusted(saved, settings)).orElse(settings),
        model.isManual(),
        horizon.number("horizon", 1, Limits.HORIZON),
        options,
        model.saved());
  }

  /** The settings of saved models with what may change. Any other change is refused. */
  private Settings adjusted(SavedModels saved, Settings given) {
    Settings stored = saved.settings();
    for (ModelOption option : ModelOption.values()) {
      boolean same =
          option == ModelOption.OVERLAY
              ? Set.copyOf(saved.overlay()).equals(Set.copyOf(columns.overlay()))
              : stored.get(option).equals(given.get(option));
      if (!same && !SavedModels.ADJUSTABLE.contains(option) && !Request.MANUAL.contains(option)) {
        throw SsaException.of(
            "A saved model is not fitted again; put -%s back to '%s', or choose Automatic or Manual.",
            option.flag(), stored.get(option));
      }
    }
    return saved.settings(given, saved.changes(given));
  }
}
