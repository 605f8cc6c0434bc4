package weka.gui.explorer.ssatab;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.ButtonGroup;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import ssa.batch.SeriesForecast;
import ssa.batch.TableOption;
import ssa.core.Limits;
import ssa.core.Text;
import ssa.data.ReadOption;
import ssa.decompose.Components;
import ssa.forecast.Textbook;
import ssa.forecast.Variant;
import ssa.select.ModelOption;
import ssa.select.Settings;
import weka.gui.explorer.ssawork.Input;
import weka.gui.explorer.ssawork.Prediction;
import weka.gui.explorer.ssawork.Request;
import weka.gui.explorer.ssawork.Split;

/** The choices above the results: the columns, the calendar, the horizon, the totals, the model. */
final class Form {
  private static final String AUTO = Field.AUTO;
  private static final String NONE = "none";

  private final ReadingFields columns;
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
  private final JRadioButton automatic = new JRadioButton("Automatic", true);
  private final JRadioButton manual = new JRadioButton("Manual");
  private final Field window = windowField();
  private final Field components = Field.of("Components", ModelOption.GROUPING);
  private final Field variant = Field.of("Variant", ModelOption.VARIANT);
  private final MoreOptions more;

  private final Field twin = windowField();
  private final JPanel manualRow =
      Controls.row(
          Controls.labelled(window, 115),
          Controls.labelled(components, 160),
          Controls.labelled(variant, 115));
  private List<String> totalled = List.of();

  /** What the manual model on show has come to. */
  private Optional<Textbook> chosen = Optional.empty();

  Form(Dialogs dialogs, Runnable changed) {
    columns = new ReadingFields(changed);
    more = new MoreOptions(dialogs, changed);
    twin.setModel(window.getModel());
    fields().forEach(field -> field.onChange(changed));
    automatic.setToolTipText(
        Controls.tip("Many SSA models vote; outliers, shifts and calendar days are taken care of"));
    manual.setToolTipText(
        Controls.tip(
            "One textbook model of the window and the components that you choose, here or under Decompose"));
    components.setToolTipText(
        Controls.tip(
            "The components to continue, such as 1-6, or a rule; or tick them under Decompose. auto takes those whose forecast lies nearest the automatic one."));
    ButtonGroup either = new ButtonGroup();
    for (JRadioButton choice : List.of(automatic, manual)) {
      either.add(choice);
      choice.setBorder(BorderFactory.createEmptyBorder());
      choice.addActionListener(
          event -> {
            manualRow.setVisible(isManual());
            changed.run();
          });
    }

    manualRow.setVisible(false);
  }

  private static Field table(TableOption option, String... choices) {
    return new Field(Wording.name(option.flag()), option.help(), List.of(choices), true);
  }

  private static Field windowField() {
    return new Field(
        "Window",
        "How many consecutive values SSA looks at to find a pattern: type a length, or choose a rule. auto is up to ten whole periods, or with Manual the window whose forecast lies nearest the automatic one.",
        ModelOption.WINDOW.choices(),
        true);
  }

  /** One more field that shows and sets the window. */
  Field window() {
    return twin;
  }

  ReadingFields columns() {
    return columns;
  }

  private Stream<Field> fields() {
    return Stream.of(
        holidays.field(), period, level, horizon, origin, totals, sum, window, components, variant);
  }

  JComponent panel() {
    JPanel either = new JPanel(new GridLayout(2, 1));
    either.add(automatic);
    either.add(manual);
    FieldRow second =
        new FieldRow()
            .with(period, 14)
            .with(horizon, 12)
            .with(level, 7)
            .with(origin, 13)
            .with(totals, 9)
            .with(sum, 10)
            .with(either)
            .with(more.button());
    JPanel panel = new JPanel(new BorderLayout(0, 1));
    panel.add(
        columns.addTo(new FieldRow()).with(holidays.field(), 14).component(), BorderLayout.NORTH);
    panel.add(second.component());
    panel.add(manualRow, BorderLayout.SOUTH);
    return panel;
  }

  boolean isManual() {
    return manual.isSelected();
  }

  /** Takes what is being typed as complete. */
  void commit() {
    Stream.concat(columns.fields(), fields()).forEach(Field::commit);
  }

  /** Puts every choice back, for other data. */
  void reset() {
    columns.reset();
    Stream.concat(columns.fields(), fields()).forEach(Field::reset);
    automatic.setSelected(true);
    manualRow.setVisible(false);
    more.reset();
  }

  /** Offers the totals that a table's ids allow. */
  void offer(Input input) {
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

  /** Takes note of the forecast on show, if there is one yet. */
  void follow(Optional<Prediction> prediction) {
    chosen = prediction.filter(any -> isManual()).flatMap(Prediction::textbook);
  }

  /** Whether the window to decompose with is the one that a manual model chooses. */
  boolean leavesWindowOpen() {
    return isManual() && window.given().isEmpty();
  }

  /** Shows what auto has come to for the series on show. */
  void show(Optional<Request> request, Optional<Prediction> prediction, Optional<Split> split) {
    Optional<SeriesForecast> made = prediction.map(Prediction::made);
    period.showChoice(
        made.map(
                own ->
                    own.periods().isEmpty()
                        ? NONE
                        : Text.join(",", own.periods(), p -> Text.number(p, 5)))
            .orElse(""));
    horizon.showChoice(made.map(own -> "" + own.forecast().horizon()).orElse(""));
    origin.showChoice(request.map(asked -> asked.together() ? "table" : "own").orElse(""));
    Optional<String> length = chosen.map(own -> "" + own.window());
    window.showChoice(length.orElse(""));
    twin.showChoice(
        split.map(own -> "" + own.parts().decomposition().window()).or(() -> length).orElse(""));
    components.showChoice(chosen.map(own -> "" + own.group()).orElse(""));
    variant.showChoice(chosen.map(own -> Text.name(own.variant())).orElse(""));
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
    String length =
        chosen
            .filter(any -> leavesWindowOpen())
            .map(own -> "" + own.window())
            .orElse(window.value());
    return Split.settings(
        more.settings().with(ModelOption.PERIOD, period.value()).with(ModelOption.WINDOW, length));
  }

  /** The forecast that the choices ask for, or an {@link SsaException}. */
  Request request(Input input) {
    Settings settings =
        more.settings()
            .withOverlay(columns.overlay().toArray(new String[0]))
            .with(ModelOption.HOLIDAYS, holidays.code())
            .with(ModelOption.PERIOD, period.value())
            .with(ModelOption.LEVEL, level.value());
    if (isManual()) {
      settings =
          settings
              .with(ModelOption.WINDOW, window.value())
              .with(ModelOption.GROUPING, components.value())
              .with(ModelOption.VARIANT, variant.value());
    }
    Map<TableOption, String> options = new EnumMap<>(TableOption.class);
    Map.of(TableOption.ORIGIN, origin, TableOption.TOTALS, totals, TableOption.SUM, sum)
        .forEach((option, field) -> field.given().ifPresent(value -> options.put(option, value)));
    return new Request(
        input, settings, isManual(), horizon.number("horizon", 1, Limits.HORIZON), options);
  }

  /** The manual model's components, if the field lists them. */
  Optional<Components> listed() {
    return Request.listed(components.value());
  }

  /** Ticks belong to the window on show, so they pin it, and the variant with it. */
  void list(Components ticked) {
    chosen.ifPresent(
        own -> {
          if (window.given().isEmpty()) {
            window.setSelectedItem("" + own.window());
          }
          if (variant.given().isEmpty() && own.variant() != Variant.VECTOR) {
            variant.setSelectedItem(Text.name(own.variant()));
          }
        });
    components.setSelectedItem(ticked.toString());
  }
}
