package weka.gui.explorer.ssatab;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.awt.Insets;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyEvent;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import ssa.data.ReadOption;
import ssa.select.ModelOption;
import ssa.select.Settings;
import weka.gui.explorer.ssawork.Request;

/** The reading and model options that have no field in the tab itself, and their dialog. */
final class MoreOptions {
  private static final List<ReadOption> READING =
      Stream.concat(Stream.of(ReadOption.ABSENT), Stream.of(ReadOption.values()))
          .distinct()
          .filter(
              option ->
                  !Set.of(
                          ReadOption.COLUMNS,
                          ReadOption.TIME,
                          ReadOption.ID,
                          ReadOption.OVERLAY,
                          ReadOption.STEP,
                          ReadOption.AGGREGATE,
                          ReadOption.SHEET)
                      .contains(option))
          .toList();

  /** The everyday ones first. */
  private static final List<ModelOption> MODEL =
      Stream.concat(
              Stream.of(
                  ModelOption.EVENTS,
                  ModelOption.POINT,
                  ModelOption.QUANTILES,
                  ModelOption.BOUNDS,
                  ModelOption.OUTLIERS,
                  ModelOption.TRANSFORM,
                  ModelOption.NONNEGATIVE),
              Stream.of(ModelOption.values()))
          .distinct()
          .filter(
              option ->
                  !Request.MANUAL.contains(option)
                      && !Set.of(
                              ModelOption.PERIOD,
                              ModelOption.LEVEL,
                              ModelOption.OVERLAY,
                              ModelOption.HOLIDAYS)
                          .contains(option))
          .toList();

  private static final Map<ReadOption, List<String>> EXAMPLES =
      Map.of(
          ReadOption.STEP, List.of("15min", "hour", "day", "week", "month", "quarter", "year"),
          ReadOption.AGGREGATE, List.of("sum", "mean", "count", "min", "max", "last"),
          ReadOption.ABSENT, List.of("gap", "zero"),
          ReadOption.DATE_FORMAT, List.of("dd/MM/yyyy", "MM/dd/yyyy"),
          ReadOption.MISSING, List.of("none"),
          ReadOption.DECIMAL, List.of("point", "comma"),
          ReadOption.DELIMITER, List.of("comma", "semicolon", "tab", "space"),
          ReadOption.ENCODING, List.of("UTF-8", "windows-1250", "windows-1252"),
          ReadOption.REPEATS, List.of("drop", "keep"),
          ReadOption.LAYOUT, List.of("long", "wide"));

  private static final String LABEL = "More options";
  private static final int HELP_LINES = 4;

  private final JButton button;
  private final Map<ReadOption, String> reading = new EnumMap<>(ReadOption.class);
  private Settings settings = Settings.defaults();

  MoreOptions(Dialogs dialogs, Runnable changed) {
    button =
        Controls.button(
            LABEL + "...",
            "The other options of the model, and of reading the table",
            () -> {
              new Editor(dialogs).open();
              changed.run();
            });
    button.setName(LABEL);
    button.setMargin(new Insets(2, 2, 2, 2));
  }

  /** Whether the dialog has an option. */
  static boolean offers(String flag) {
    return Stream.concat(
            READING.stream().map(ReadOption::flag), MODEL.stream().map(ModelOption::flag))
        .anyMatch(flag::equals);
  }

  /** Some values of a reading option. */
  static List<String> examples(ReadOption option) {
    return EXAMPLES.getOrDefault(option, List.of());
  }

  JButton button() {
    return button;
  }

  Map<ReadOption, String> reading() {
    return Map.copyOf(reading);
  }

  Settings settings() {
    return settings;
  }

  void save(Choices choices) {
    choices.put("Model options", settings.toString());
    reading.forEach((option, value) -> choices.put("-" + option.flag(), value));
  }

  void open(Choices choices) {
    Map<ReadOption, String> read = new EnumMap<>(ReadOption.class);
    READING.forEach(
        option -> choices.get("-" + option.flag()).ifPresent(value -> read.put(option, value)));
    take(read, Settings.parse(choices.get("Model options").orElse("")));
  }

  /** Takes those of some settings that it has fields for. */
  void open(Settings all) {
    take(
        reading(),
        Request.without(
            all,
            Stream.of(ModelOption.values()).filter(option -> !MODEL.contains(option)).toList()));
  }

  /** Whether any option is set. */
  boolean isUsed() {
    return !reading.isEmpty() || MODEL.stream().anyMatch(settings::isSet);
  }

  void reset() {
    take(Map.of(), Settings.defaults());
  }

  /** The button counts the options that are set, so that none acts unseen. */
  private void take(Map<ReadOption, String> read, Settings model) {
    reading.clear();
    reading.putAll(read);
    settings = model;
    long count = reading.size() + MODEL.stream().filter(settings::isSet).count();
    button.setText(LABEL + (count == 0 ? "" : " (" + count + ")") + "...");
  }

  /** The dialog. It stays open until its values are right, or it is cancelled. */
  private final class Editor {
    private final JDialog dialog =
        new JDialog(SwingUtilities.getWindowAncestor(button), LABEL, JDialog.DEFAULT_MODALITY_TYPE);
    private final Map<ReadOption, Field> read = new LinkedHashMap<>();
    private final Map<ModelOption, Field> model = new LinkedHashMap<>();
    private final JTextArea help = Stage.text();
    private final Dialogs dialogs;

    Editor(Dialogs dialogs) {
      this.dialogs = dialogs;
      for (ReadOption option : READING) {
        List<String> choices =
            Stream.concat(Stream.of(Field.AUTO), examples(option).stream()).toList();
        read.put(
            option,
            explained(
                new Field(Wording.name(option.flag()), option.help(), choices, true),
                option.help(),
                reading.getOrDefault(option, Field.AUTO)));
      }
      MODEL.forEach(
          option ->
              model.put(
                  option,
                  explained(
                      Field.of(Wording.name(option.flag()), option),
                      option.help(),
                      settings.get(option))));
    }

    private Field explained(Field field, String text, String value) {
      field.setSelectedItem(value);
      field
          .getEditor()
          .getEditorComponent()
          .addFocusListener(
              new FocusAdapter() {
                @Override
                public void focusGained(FocusEvent event) {
                  help.setText(field.getName() + ": " + Wording.of(text));
                }
              });
      return field;
    }

    void open() {
      JTabbedPane pages = new JTabbedPane();
      pages.addTab("Model", page(model.values()));
      pages.addTab("Reading", page(read.values()));
      help.setRows(HELP_LINES);
      help.setText("Click into a field to read what it does.");
      JButton ok = Controls.button("OK", "Takes these options", this::accept);
      JPanel foot = new JPanel(new BorderLayout());
      foot.add(new JScrollPane(help));
      foot.add(
          Controls.bar(
              Controls.row(
                  Controls.button(
                      "Defaults", "Puts every field back", () -> fields().forEach(Field::reset)),
                  Controls.button(
                      "Events file...",
                      ModelOption.EVENTS.help(),
                      () ->
                          dialogs
                              .open(dialog)
                              .ifPresent(
                                  file ->
                                      Objects.requireNonNull(model.get(ModelOption.EVENTS))
                                          .setSelectedItem(file.toString())))),
              Controls.row(
                  ok,
                  Controls.button("Cancel", "Keeps the options as they were", dialog::dispose))),
          BorderLayout.SOUTH);
      dialog.add(pages);
      dialog.add(foot, BorderLayout.SOUTH);
      dialog.getRootPane().setDefaultButton(ok);
      dialog
          .getRootPane()
          .registerKeyboardAction(
              event -> dialog.dispose(),
              KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
              JComponent.WHEN_IN_FOCUSED_WINDOW);
      dialog.setDefaultCloseOperation(JDialog.DISPOSE_ON_CLOSE);
      dialog.pack();
      dialog.setLocationRelativeTo(dialog.getOwner());
      dialog.setVisible(true);
    }

    private Stream<Field> fields() {
      return Stream.concat(read.values().stream(), model.values().stream());
    }

    private JPanel page(Collection<Field> fields) {
      JPanel grid = new JPanel(new GridLayout(0, 4, 2 * Controls.GAP, Controls.GAP));
      for (Field field : fields) {
        JLabel label = Controls.label(field);
        label.setHorizontalAlignment(SwingConstants.RIGHT);
        grid.add(label);
        grid.add(field);
      }
      JPanel page = new JPanel(new BorderLayout());
      page.setBorder(
          BorderFactory.createEmptyBorder(
              2 * Controls.GAP, Controls.GAP, 2 * Controls.GAP, 2 * Controls.GAP));
      page.add(grid, BorderLayout.NORTH);
      return page;
    }

    private void accept() {
      fields().forEach(Field::commit);
      Settings chosen = Settings.defaults();
      for (Map.Entry<ModelOption, Field> field : model.entrySet()) {
        chosen = chosen.with(field.getKey(), field.getValue().value());
      }
      Map<ReadOption, String> given = new EnumMap<>(ReadOption.class);
      read.forEach((option, field) -> given.put(option, field.value()));
      given.values().removeIf(Field.AUTO::equals);
      take(given, chosen);
      dialog.dispose();
    }
  }
}
