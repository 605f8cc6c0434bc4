package weka.gui.explorer.ssatab;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.JPanel;
import ssa.data.ReadOption;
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
  private final JPanel sheetBox = Controls.labelled(sheet, 130);
  private Optional<Survey> offered = Optional.empty();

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
    sheetBox.setVisible(false);
  }

  private static Field reading(ReadOption option, String usual) {
    List<String> choices =
        Stream.concat(Stream.of(usual), MoreOptions.examples(option).stream()).toList();
    return new Field(Wording.name(option.flag()), option.help(), choices, true);
  }

  Stream<Field> fields() {
    return Stream.of(sheet, target, time, step, aggregate);
  }

  /** The choice of a sheet, which is visible only where there are several. */
  JPanel sheetBox() {
    return sheetBox;
  }

  /** Adds the other choices to a row. */
  FieldRow addTo(FieldRow row) {
    return row.with(target, 13)
        .with(time, 13)
        .with(id, 11)
        .with(overlay, 11)
        .with(step, 14)
        .with(aggregate, 10);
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
    sheetBox.setVisible(false);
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
