package weka.gui.explorer.ssatab;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.Box;
import javax.swing.ButtonGroup;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import ssa.core.Limits;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.data.ReadOption;
import ssa.decompose.Components;
import ssa.forecast.Variant;
import ssa.select.ModelOption;
import ssa.select.Settings;
import weka.gui.explorer.ssawork.Input;
import weka.gui.explorer.ssawork.Request;
import weka.gui.explorer.ssawork.Split;
import weka.gui.explorer.ssawork.Subject;
import weka.gui.explorer.ssawork.Survey;

/** The choices above the results: the columns, the calendar, the horizon and the model. */
final class Form {
  private static final String AUTO = "auto";
  private static final String NONE = "none";
  private static final String ALL = "(all)";

  /** Beyond this width in pixels, the row of fields stops growing. */
  private static final int WIDEST = 1150;

  private final Field sheet =
      new Field(
          "Sheet",
          "The workbook's sheet; auto is the first with dated series, and all joins those of its layout",
          List.of(AUTO),
          false);
  private final Field series = new Field("Series", "The series on show", List.of(), false);
  private final Field target = new Field("Target", "The column to forecast", List.of(ALL), false);
  private final Field time =
      new Field(
          "Time",
          "The column that holds the time, or its parts such as year,month; none keeps the order of the rows",
          List.of(AUTO, NONE),
          true);
  private final Picker id;
  private final Picker overlay;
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
  private final JRadioButton automatic = new JRadioButton("Automatic", true);
  private final JRadioButton manual = new JRadioButton("Manual");
  private final Field window = windowField("Window");
  private final Field components = Field.of("Components", ModelOption.GROUPING);
  private final Field variant =
      new Field(
          "Variant",
          "The formula that continues the components into the future",
          Stream.of(Variant.values()).map(Text::name).toList(),
          false);
  private final MoreOptions more;
  private final JPanel sheetBox = Controls.labelled(sheet, 100);
  private final JPanel seriesBox = Controls.labelled(series, 110);
  private Optional<Survey> offered = Optional.empty();
  private Optional<Input> listed = Optional.empty();

  Form(Dialogs dialogs, Runnable changed) {
    id =
        new Picker(
            "Id",
            "The columns that split the table into series, such as a shop or a product",
            changed);
    overlay =
        new Picker(
            "Overlay",
            "Columns that are known in advance, such as a promotion or a price. Their future is the rows after the last value, whose target is empty.",
            changed);
    more = new MoreOptions(dialogs, changed);
    fields().forEach(field -> field.onChange(changed));
    automatic.setToolTipText(
        Controls.tip("Many SSA models vote; outliers, shifts and calendar days are taken care of"));
    manual.setToolTipText(
        Controls.tip(
            "One textbook model of the window and the components that you choose, here or under Decompose"));
    components.setToolTipText(
        Controls.tip(
            "The components to continue, such as 1-6, or a rule; or tick them under Decompose. auto is all that stand out from the noise."));
    ButtonGroup either = new ButtonGroup();
    for (JRadioButton choice : List.of(automatic, manual)) {
      either.add(choice);
      choice.addActionListener(
          event -> {
            enableManual();
            changed.run();
          });
    }

    sheetBox.setVisible(false);
    seriesBox.setVisible(false);
  }

  private static Field windowField(String name) {
    return new Field(
        name,
        "How many consecutive values SSA looks at to find a pattern: type a length, or choose a rule. auto is up to ten whole periods.",
        ModelOption.WINDOW.choices(),
        true);
  }

  /** One more field that shows and sets the window. */
  Field window() {
    Field twin = windowField("Window");
    twin.setModel(window.getModel());
    return twin;
  }

  private Stream<Field> fields() {
    return Stream.of(
        sheet,
        series,
        target,
        time,
        holidays.field(),
        period,
        level,
        horizon,
        window,
        components,
        variant);
  }

  /** The choice of a sheet and of a series, each visible only where there are several. */
  JPanel tableRow() {
    return Controls.row(sheetBox, seriesBox);
  }

  /** The other choices. */
  JPanel panel() {
    JPanel grid = new JPanel(new GridBagLayout());
    column(grid, target, 14);
    column(grid, time, 11);
    column(grid, id, 10);
    column(grid, overlay, 13);
    column(grid, holidays.field(), 12);
    column(grid, period, 9);
    column(grid, level, 7);
    column(grid, horizon, 9);
    grid.setMaximumSize(new Dimension(WIDEST, Short.MAX_VALUE));
    Box limited = Box.createHorizontalBox();
    limited.add(grid);
    JPanel model =
        Controls.row(
            automatic,
            manual,
            Controls.labelled(window, 70),
            Controls.labelled(components, 100),
            Controls.labelled(variant, 115));
    enableManual();
    JPanel panel = new JPanel(new BorderLayout(0, 2));
    panel.add(limited, BorderLayout.NORTH);
    panel.add(Controls.bar(model, Controls.row(more.button())));
    return panel;
  }

  /** A control under its label, with a weight's share of the width. */
  private void column(JPanel grid, JComponent control, int weight) {
    GridBagConstraints cell = new GridBagConstraints();
    cell.gridx = grid.getComponentCount() / 2;
    cell.weightx = weight;
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.insets = new Insets(0, Controls.GAP, 0, 0);
    for (JComponent part : List.of(Controls.label(control), control)) {
      part.setPreferredSize(
          new Dimension(0, (part instanceof Picker ? target : part).getPreferredSize().height));
      grid.add(part, cell);
    }
  }

  private void enableManual() {
    Stream.of(window, components, variant).forEach(field -> field.setEnabled(isManual()));
  }

  boolean isManual() {
    return manual.isSelected();
  }

  /** Takes what is being typed as complete. */
  void commit() {
    fields().forEach(Field::commit);
  }

  /** Whether the target is among some columns, as it is when the same data was only changed. */
  boolean hasTarget(Predicate<String> column) {
    return column.test(target.value());
  }

  /** Puts every choice back, for other data. */
  void reset() {
    offered = Optional.empty();
    sheet.offer(List.of(AUTO), AUTO);
    target.offer(List.of(ALL), ALL);
    time.offer(List.of(AUTO, NONE), AUTO);
    series.offer(List.of(), "");
    Stream.of(id, overlay).forEach(picker -> picker.offer(List.of(), List.of()));
    Stream.of(sheetBox, seriesBox).forEach(box -> box.setVisible(false));
    fields().forEach(Field::reset);
    automatic.setSelected(true);
    enableManual();
    more.reset();
  }

  /** Offers a table's columns. The choices that still apply stay, and new suggestions join them. */
  void offer(Survey survey) {
    if (offered.equals(Optional.of(survey))) {
      return;
    }
    List<String> columns = survey.columns();
    Optional<Survey> before =
        offered.filter(
            old ->
                target.value().equals(ALL)
                    ? !old.target().isEmpty()
                    : survey.targets().contains(target.value()));
    offered = Optional.of(survey);
    sheet.offer(
        Stream.concat(Stream.of(AUTO, "all"), survey.sheets().stream()).toList(), sheet.value());
    sheetBox.setVisible(survey.sheets().size() > 1);
    target.offer(
        Stream.concat(survey.targets().stream(), Stream.of(ALL)).toList(),
        before.isPresent() ? target.value() : survey.target().isEmpty() ? ALL : survey.target());
    boolean timed =
        time.value().equals(NONE)
            || columns.contains(time.value())
            || columns.containsAll(List.of(time.value().split(",", -1)));
    time.offer(
        Stream.concat(Stream.of(AUTO, NONE), columns.stream()).toList(),
        timed ? time.value() : AUTO);
    id.offer(columns, joined(id.ticked(), survey.ids(), before.map(Survey::ids)));
    overlay.offer(columns, joined(overlay.ticked(), survey.overlay(), before.map(Survey::overlay)));
  }

  private static List<String> joined(
      List<String> ticked, List<String> suggested, Optional<List<String>> suggestedBefore) {
    return suggestedBefore
        .map(
            old ->
                Stream.concat(
                        ticked.stream(), suggested.stream().filter(name -> !old.contains(name)))
                    .toList())
        .orElse(suggested);
  }

  /** Offers a table's series, and returns the one on show. */
  Subject subject(Input input) {
    if (!listed.equals(Optional.of(input))) {
      listed = Optional.of(input);
      series.offer(input.names(), series.value());
      seriesBox.setVisible(series.getItemCount() > 1);
    }
    return new Subject(input, Math.max(0, series.getSelectedIndex()));
  }

  /** The reading options that name no column. */
  Map<ReadOption, String> layout() {
    Map<ReadOption, String> options = new HashMap<>(more.reading());
    if (sheet.getSelectedIndex() > 0) {
      options.put(ReadOption.SHEET, sheet.value());
    }
    return options;
  }

  /** All reading options. */
  Map<ReadOption, String> reading() {
    Map<ReadOption, String> options = layout();
    options.put(ReadOption.COLUMNS, target.value().equals(ALL) ? "" : target.value());
    options.put(ReadOption.TIME, time.value().equals(AUTO) ? "" : time.value());
    options.put(ReadOption.ID, String.join(",", id.ticked()));
    options.put(ReadOption.OVERLAY, String.join(",", overlay.ticked()));
    options.values().removeIf(String::isEmpty);
    return options;
  }

  /** The options of a decomposition, whose window counts whichever the model is. */
  Settings decomposition() {
    return Split.settings(
        more.settings()
            .with(ModelOption.PERIOD, period.value())
            .with(ModelOption.WINDOW, window.value()));
  }

  /** The forecast that the choices ask for, or an {@link SsaException}. */
  Request request(Subject subject) {
    Settings settings =
        more.settings()
            .withOverlay(overlay.ticked().toArray(new String[0]))
            .with(ModelOption.HOLIDAYS, holidays.code())
            .with(ModelOption.PERIOD, period.value())
            .with(ModelOption.LEVEL, level.value());
    if (isManual()) {
      settings =
          settings
              .with(ModelOption.WINDOW, window.value())
              .with(ModelOption.GROUPING, components.value())
              .with(ModelOption.VARIANT, variant.getSelectedIndex() == 0 ? AUTO : variant.value());
    }
    return new Request(subject, settings, isManual(), horizon.number("horizon", 1, Limits.HORIZON));
  }

  /** The manual model's components, if the field lists them. */
  Optional<Components> listed() {
    return Request.listed(components.value());
  }

  void list(Components chosen) {
    components.setSelectedItem(chosen.toString());
  }
}
