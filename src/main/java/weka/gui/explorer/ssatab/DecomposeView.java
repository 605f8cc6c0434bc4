package weka.gui.explorer.ssatab;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridLayout;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.SwingUtilities;
import ssa.chart.Picture;
import ssa.chart.SpectrumPanel;
import ssa.core.Text;
import ssa.decompose.Components;
import ssa.refine.Refinement;
import ssa.select.OptionHelp;
import ssa.select.Settings;
import weka.classifiers.timeseries.ssasupport.OutputFile;
import weka.gui.explorer.ssawork.CloseUp;
import weka.gui.explorer.ssawork.Grouping;
import weka.gui.explorer.ssawork.Prediction;
import weka.gui.explorer.ssawork.Split;
import weka.gui.explorer.ssawork.Subject;

/**
 * The workbench: the groups and the components in tables, beside the pictures that share their
 * selection, above the selection's sum. Or else one large picture.
 */
final class DecomposeView {
  private static final String COMPONENTS = "components";

  /** The pictures of {@code decompose -plot} that take the workbench's place. */
  private static final List<String> LARGE =
      List.of(COMPONENTS, "singular-values", "eigenvectors", "w-correlation", "roots");

  private static final double SPECTRUM_SHARE = 0.5;

  private final JPanel panel = new JPanel(new BorderLayout());
  private final Stage stage = new Stage();
  private final Stage sum = new Stage();
  private final Stage beside = new Stage();
  private final JPanel lower = new JPanel(new GridLayout(1, 0));
  private final JComponent bench;
  private final SpectrumPanel spectrum;
  private final ModelFields model;
  private final Consumer<Runnable> together;
  private final GroupEditor editor = new GroupEditor(this::regroup);
  private final Regrouping groups = new Regrouping();
  private final Inquiry<CloseUp, List<Picture>> closeUp;
  private final Field refine =
      new Field(
          "Refine",
          OptionHelp.REFINE + " A manual forecast uses the components as they were before.",
          Stream.of(Refinement.values()).map(Text::name).toList(),
          false);
  private final Field pictures =
      new Field(
          "Picture",
          "The first five show the selection. The others take the whole place, and return to it when you select.",
          Stream.concat(CloseUp.PICTURES.stream(), LARGE.stream()).toList(),
          false);
  private final JCheckBox apart;
  private final JButton automatic;
  private final JButton save;
  private final JLabel remark = new JLabel();
  private Optional<Split> shown = Optional.empty();

  /** Takes how to make several changes as one event. */
  DecomposeView(
      ModelFields model,
      Dialogs dialogs,
      Consumer<Split> toPreprocess,
      Consumer<Runnable> together) {
    this.model = model;
    this.together = together;
    Runnable changed = () -> together.accept(() -> {});
    closeUp = new Inquiry<>("Drawing", (question, progress) -> question.draw(), changed);
    spectrum = new SpectrumPanel(editor.selection());
    editor
        .selection()
        .addListSelectionListener(event -> SwingUtilities.invokeLater(this::selected));
    refine.onChange(changed);
    pictures.onChange(changed);
    apart = Controls.box("Harmonics apart", "Draws each harmonic of a season on its own", changed);
    automatic =
        Controls.narrow(
            Controls.button(
                "Reset groups",
                "Drops your groups for the trend, seasons and cycles that SSA finds",
                () -> together.accept(this::dropGroups)));
    save =
        Controls.menu(
            "Save",
            "Saves the picture or the parts, or sends them to the Preprocess tab",
            () -> menu(dialogs, toPreprocess));
    spectrum.setMinimumSize(new Dimension(0, 0));
    spectrum.setPreferredSize(new Dimension(0, 0));
    lower.add(sum);
    bench = Controls.stack(spectrum, lower, SPECTRUM_SHARE);
    remark.setFont(remark.getFont().deriveFont(Font.BOLD));
    panel.add(remark, BorderLayout.NORTH);
    panel.add(Controls.split(editor.component(), stage, 0));
    panel.add(
        Controls.bar(
            Controls.row(automatic, Controls.labelled(refine, 80)),
            Controls.row(apart, Controls.labelled(pictures, 135), save)),
        BorderLayout.SOUTH);
  }

  private JPopupMenu menu(Dialogs dialogs, Consumer<Split> toPreprocess) {
    Split split = shown.orElseThrow();
    String name = split.question().subject().key().name();
    Optional<Picture> picture =
        (isLarge() ? stage : pictures.value().equals(CloseUp.SUM) ? sum : beside).picture();
    JPopupMenu menu = new JPopupMenu();
    menu.add(
            Controls.item(
                "Save picture...",
                () -> dialogs.savePicture(name + "-" + pictures.value(), picture.orElseThrow())))
        .setEnabled(picture.isPresent());
    menu.add(Controls.item("Export table...", () -> export(dialogs, split, name)));
    menu.add(Controls.item("To Preprocess", () -> toPreprocess.accept(split)));
    return menu;
  }

  private static void export(Dialogs dialogs, Split split, String name) {
    dialogs.save(
        name + "-parts",
        Stream.concat(Dialogs.SHEETS.stream(), Stream.of(Dialogs.ARFF)).toList(),
        file -> {
          if (Dialogs.ARFF.matches(file)) {
            OutputFile.write(file, split::writeArff);
          } else {
            split.save(file);
          }
        });
  }

  private boolean isLarge() {
    return LARGE.contains(pictures.value());
  }

  /** A selection is shown at once. */
  private void selected() {
    together.accept(
        () -> {
          if (isLarge() && editor.selected().isPresent()) {
            pictures.setSelectedItem(CloseUp.SUM);
          }
        });
  }

  /** The forecast follows the groups, unless one has only got another name. */
  private void regroup(Grouping next) {
    shown.ifPresent(
        split ->
            together.accept(
                () -> {
                  groups.want(next);
                  if (!members(next).equals(members(Grouping.of(split.parts())))) {
                    model.take(
                        split.parts().decomposition().window(), next.all(), Optional.empty());
                  }
                }));
  }

  private static Set<Components> members(Grouping grouping) {
    return grouping.groups().stream().map(Grouping.Group::components).collect(Collectors.toSet());
  }

  private void dropGroups() {
    groups.want(Grouping.AUTOMATIC);
    model.leaveComponentsOpen();
  }

  JPanel panel() {
    return panel;
  }

  Inquiry<?, ?> task() {
    return closeUp;
  }

  /** Puts the choices back, for other data. */
  void reset() {
    groups.reset();
    refine.reset();
    pictures.reset();
  }

  void save(Choices choices) {
    choices.put(refine);
    choices.put("Groups", groups.grouping().toString());
  }

  void open(Choices choices) {
    choices.fill(refine);
    choices.get("Groups").map(Grouping::parse).ifPresent(groups::want);
  }

  /** The split that the choices ask for. */
  Split.ToSplit question(Subject subject, Settings settings) {
    if (groups.follow(subject, settings)) {
      editor.selection().clearSelection();
    }
    return new Split.ToSplit(
        subject,
        settings,
        groups.grouping(),
        model.used(),
        Refinement.parse(refine.value()),
        apart.isSelected());
  }

  /**
   * Shows the split, or the notice that stands for it.
   *
   * @param forecast that of a manual model
   * @param noForecast why a manual model has none, if it has failed
   */
  void show(
      Optional<Split> split,
      Notice noSplit,
      Optional<Prediction> forecast,
      Optional<Notice> noForecast) {
    if (split.isPresent() && !split.equals(shown)) {
      spectrum.show(split.map(Split::spectrum));
    }
    shown = split;
    editor.show(split, noSplit.tone() == Notice.Tone.WORKING);
    closeUp.ask(
        split
            .filter(any -> !isLarge())
            .map(known -> new CloseUp(known, editor.selected(), forecast, pictures.value())));
    closeUp.run();
    if (split.isEmpty()) {
      stage.say(noSplit);
    } else if (isLarge()) {
      Picture picture = Objects.requireNonNull(split.get().pictures().get(pictures.value()));
      stage.draw(picture, () -> picture);
    } else {
      stage.show(bench, () -> bench);
      closeUp.answer().ifPresentOrElse(this::draw, () -> closeUp.notice().ifPresent(sum::say));
    }
    remark.setText(noForecast.map(why -> " No forecast: " + why.text()).orElse(groups.remark()));
    apart.setVisible(pictures.value().equals(COMPONENTS));
    automatic.setEnabled(!groups.grouping().equals(Grouping.AUTOMATIC));
    save.setEnabled(split.isPresent());
  }

  private void draw(List<Picture> drawn) {
    sum.draw(drawn.get(0), () -> drawn.get(0));
    if (drawn.size() > 1) {
      beside.draw(drawn.get(1), () -> drawn.get(1));
    }
    if (drawn.size() != lower.getComponentCount()) {
      lower.removeAll();
      Stream.of(sum, beside).limit(drawn.size()).forEach(lower::add);
      lower.revalidate();
    }
  }
}
