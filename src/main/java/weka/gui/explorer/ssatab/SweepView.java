package weka.gui.explorer.ssatab;

import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import ssa.chart.SweepCharts;
import ssa.core.Limits;
import ssa.core.Text;
import ssa.decompose.Components;
import ssa.evaluate.Metric;
import ssa.evaluate.Sweep;
import ssa.forecast.Textbook;
import ssa.select.WindowRule;
import ssa.study.Design;
import weka.gui.explorer.ssawork.Prediction;
import weka.gui.explorer.ssawork.Request;
import weka.gui.explorer.ssawork.Subject;
import weka.gui.explorer.ssawork.ToSweep;

/** The map of {@code sweep}, in which a click takes a model, above that model's forecast. */
final class SweepView {
  private static final double MAP_SHARE = 0.64;

  private final JPanel panel = new JPanel(new BorderLayout());
  private final Stage map = new Stage();
  private final Stage forecast = new Stage();
  private final JLabel remark = new JLabel();
  private final Field origins =
      new Field(
          "Origins",
          "Each model forecasts from so many of the latest steps, and is fitted afresh at each",
          List.of("12", "24", "48", "96"),
          true);
  private final JButton save;
  private final Consumer<Sweep.Cell> take;

  SweepView(Dialogs dialogs, Consumer<Sweep.Cell> take, Runnable changed) {
    this.take = take;
    origins.onChange(changed);
    save =
        Controls.button(
            "Save picture...",
            "Saves the map as PNG or SVG",
            () -> map.picture().ifPresent(known -> dialogs.savePicture("sweep", known)));
    panel.add(Controls.stack(map, forecast, MAP_SHARE));
    panel.add(
        Controls.foot(Controls.row(Controls.labelled(origins, 60), remark), List.of(save)),
        BorderLayout.SOUTH);
  }

  JPanel panel() {
    return panel;
  }

  ToSweep question(Subject subject, Request request) {
    return ToSweep.of(
        subject, request, origins.number("origins", 1, Limits.LENGTH).orElse(Design.USUAL_ORIGINS));
  }

  /** Shows the map and a manual model's forecast, or for each the notice that stands for it. */
  void show(Optional<Sweep> sweep, Notice noSweep, Optional<Prediction> manual, Notice noForecast) {
    Optional<Sweep.Cell> chosen =
        sweep.flatMap(
            known -> manual.flatMap(Prediction::textbook).flatMap(own -> cell(known, own)));
    sweep.ifPresentOrElse(
        known ->
            map.draw(
                List.of(known, chosen),
                () ->
                    SweepCharts.map(known, chosen)
                        .titled("RMSE of components 1 to the rank, by window; the least is framed"),
                place -> SweepCharts.at(known, place).ifPresent(take)),
        () -> map.say(noSweep));
    manual.ifPresentOrElse(
        known ->
            forecast.draw(known, () -> known.picture(false).compact(Text.capital(known.model()))),
        () -> forecast.say(noForecast));
    remark.setText(
        sweep
            .flatMap(known -> known.best(Metric.RMSE, any -> true))
            .map(
                best ->
                    chosen
                            .map(own -> "RMSE of this model " + rmse(own) + ", least ")
                            .orElse("Least RMSE ")
                        + rmse(best))
            .orElse(""));
    save.setEnabled(map.picture().isPresent());
  }

  private static String rmse(Sweep.Cell cell) {
    return Text.number(cell.errors().overall(Metric.RMSE));
  }

  private static Optional<Sweep.Cell> cell(Sweep sweep, Textbook model) {
    return sweep.cells().stream()
        .filter(
            cell ->
                cell.window().equals(WindowRule.length(model.window()))
                    && cell.variant() == model.variant())
        .filter(cell -> Components.prefix(cell.rank()).equals(model.group()))
        .findFirst();
  }
}
