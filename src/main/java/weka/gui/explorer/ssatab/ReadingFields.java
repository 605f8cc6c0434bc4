package weka.gui.explorer.ssatab;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import ssa.core.Options;
import ssa.data.ReadOption;
import ssa.table.Reading;
import weka.gui.explorer.ssawork.Input;
import weka.gui.explorer.ssawork.Survey;

/** The choices of how the table is read: its sheet, its columns, and the step of its rows. */
final class ReadingFields {
  private static final String AUTO = Field.AUTO;
  private static final String NONE = "none";
  private static final String ALL = "(all)";

  private final Field sheet =
      new Field(
          "Sheet",
          "The workbook's sheet; auto is the first with dated series, and all joins those of its layout",
          List.of(AUTO),
          true);
  private final Field target = new Field("Target", "The column to forecast", List.of(ALL), false);
  private final Field time =
      new Field(
          "Time",
          "The column that holds the time, or its parts such as year,month; none keeps the order of the rows",
          List.of(AUTO, NONE),
          true);
  private final Picker id;
  private final Picker overlay;

  private final Field step = reading(ReadOption.STEP, AUTO);
  private final Field aggregate = reading(ReadOption.AGGREGATE, NONE);

  private Optional<Survey> offered = Optional.empty();

  /** Choices that were opened, whose columns wait until the table offers them. */
  private Optional<Choices> opened = Optional.empty();

  ReadingFields(Runnable changed) {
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
    fields().forEach(field -> field.onChange(changed));
  }

  private static Field reading(ReadOption option, String usual) {
    List<String> choices =
        Stream.concat(Stream.of(usual), MoreOptions.examples(option).stream()).toList();
    return new Field(Wording.name(option.flag()), option.help(), choices, true);
  }

  Stream<Field> fields() {
    return Stream.of(sheet, target, time, step, aggregate);
  }

  Field target() {
    return target;
  }

  /** Adds the other choices, each for when the table calls for it. */
  void addTo(FieldFlow flow) {
    BooleanSupplier log = () -> offered.filter(Survey::log).isPresent();
    flow.add(sheet, 115, () -> offered.filter(known -> known.sheets().size() > 1).isPresent());
    flow.add(time, 105, () -> false);
    Stream.of(id, overlay)
        .forEach(
            picker ->
                flow.add(
                    Controls.labelled(picker, 100),
                    picker.getName(),
                    () -> !picker.ticked().isEmpty()));
    flow.add(step, 110, log);
    flow.add(aggregate, 80, log);
  }

  void save(Choices choices) {
    fields().forEach(choices::put);
    Stream.of(id, overlay)
        .forEach(picker -> choices.put(picker.getName(), Options.join(picker.ticked())));
  }

  void open(Choices choices) {
    Stream.of(sheet, step, aggregate).forEach(choices::fill);
    opened = Optional.of(choices);
  }

  /** Takes the columns of opened choices, and names those that the table lacks. */
  private List<String> takeOpened(Survey survey) {
    Choices choices = opened.orElseThrow();
    opened = Optional.empty();
    List<String> lacking = new ArrayList<>();
    Stream.of(target, time).forEach(choices::fill);
    choices
        .get(target.getName())
        .filter(name -> !name.equals(target.value()))
        .ifPresent(lacking::add);
    for (Picker picker : List.of(id, overlay)) {
      List<String> names =
          choices.get(picker.getName()).map(Options::split).orElse(picker.ticked());
      picker.offer(survey.columns(), names);
      names.stream().filter(name -> !survey.columns().contains(name)).forEach(lacking::add);
    }
    return lacking;
  }

  List<String> overlay() {
    return overlay.ticked();
  }

  /** Whether the target is among some columns, as it is when the same data was only changed. */
  boolean hasTarget(Predicate<String> column) {
    return column.test(target.value());
  }

  /** Puts the columns back, for other data. */
  void reset() {
    offered = Optional.empty();
    sheet.offer(List.of(AUTO), AUTO);
    target.offer(List.of(ALL), ALL);
    time.offer(List.of(AUTO, NONE), AUTO);
    Stream.of(id, overlay).forEach(picker -> picker.offer(List.of(), List.of()));
    opened = Optional.empty();
  }

  /** Offers a table's columns. The choices that still apply stay, and new suggestions join them. */
  void offer(Survey survey) {
    if (!offered.equals(Optional.of(survey))) {
      suggest(survey);
    }
    List<String> lacking = opened.isPresent() ? takeOpened(survey) : List.of();
    if (!lacking.isEmpty()) {
      SwingUtilities.invokeLater(
          () ->
              Controls.warn(
                  target,
                  "The data lack "
                      + Reading.quote(lacking)
                      + ", which was opened as a column; check the fields."));
    }
  }

  private void suggest(Survey survey) {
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

  /** Shows what the reading chose. */
  void show(Optional<Input> input) {
    Map<ReadOption, String> chosen = input.map(Input::chosen).orElse(Map.of());
    Map.of(ReadOption.SHEET, sheet, ReadOption.TIME, time, ReadOption.STEP, step)
        .forEach((option, field) -> field.showChoice(chosen.getOrDefault(option, "")));
  }

  /** Some reading options, and those of these choices that name no column. */
  Map<ReadOption, String> layout(Map<ReadOption, String> more) {
    Map<ReadOption, String> options = new HashMap<>(more);
    Map.of(ReadOption.SHEET, sheet, ReadOption.STEP, step, ReadOption.AGGREGATE, aggregate)
        .forEach((option, field) -> field.given().ifPresent(value -> options.put(option, value)));
    return options;
  }

  /** The same with all of these choices. */
  Map<ReadOption, String> reading(Map<ReadOption, String> more) {
    Map<ReadOption, String> options = layout(more);
    options.put(ReadOption.COLUMNS, target.value().equals(ALL) ? "" : target.value());
    options.put(ReadOption.TIME, time.value().equals(AUTO) ? "" : time.value());
    options.put(ReadOption.ID, String.join(",", id.ticked()));
    options.put(ReadOption.OVERLAY, String.join(",", overlay.ticked()));
    options.values().removeIf(String::isEmpty);
    return options;
  }
}
