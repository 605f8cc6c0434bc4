package ssa.chart;

import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.TextTitle;
import ssa.core.Internal;
import ssa.core.Text;
import ssa.core.Vectors;
import ssa.study.Standings;
import ssa.study.Standings.Standing;
import ssa.study.Study;
import ssa.study.StudyReport;

/** Pictures of a study. */
@Internal
public final class StudyCharts {
  private StudyCharts() {}

  /** Each model's mean rank, above bars that join the models that do not differ. */
  public static Picture ranks(Standings standings) {
    List<Standing> ranked = standings.ranked();
    List<int[]> bars = standings.alike();
    List<String> rows = new ArrayList<>();
    ranked.forEach(one -> rows.add(Text.format("%s (%.2f)", one.model(), one.meanRank())));
    rows.addAll(Collections.nCopies(bars.size(), ""));
    SymbolAxis models = Style.styled(new SymbolAxis(null, rows.toArray(String[]::new)));
    models.setGridBandsVisible(false);
    models.setTickMarksVisible(false);
    models.setInverted(true);
    models.setRange(-0.6, rows.size() - 0.4);
    NumberAxis ranks = Style.countingAxis("Mean rank (1 is best)");
    ranks.setRange(0.9, ranked.size() + 0.1);
    XYPlot plot = Style.plot(ranks, models);
    plot.setDomainGridlinesVisible(false);
    for (int b = 0; b < bars.size(); b++) {
      double row = ranked.size() + b;
      int[] bar = bars.get(b);
      for (int place = bar[0]; place <= bar[1]; place++) {
        double rank = ranked.get(place).meanRank();
        Style.line(plot, "", new double[] {rank, rank}, new double[] {place, row}, Style.GREY, 1);
      }
      double[] ends = {ranked.get(bar[0]).meanRank(), ranked.get(bar[1]).meanRank()};
      Style.line(plot, "", ends, new double[] {row, row}, Style.INK, 6);
    }
    double[] means = ranked.stream().mapToDouble(Standing::meanRank).toArray();
    Style.dots(plot, "", means, Vectors.plus(Style.counting(means.length), -1), Style.BLUE)
        .setSeriesShape(0, new Ellipse2D.Double(-5, -5, 10, 10));
    Study study = standings.study();
    JFreeChart chart =
        Style.chart("Ranks by " + study.measure().words() + " on " + study.subject(), plot, false);
    chart.addSubtitle(
        new TextTitle(
            "A bar joins models that are not shown to differ at the 5% level.", Style.SMALL));
    return new Picture(List.of(chart), 1, 900, Math.min(2000, 130 + 34 * rows.size()));
  }

  /** Each model's error at each step. */
  public static Picture byStep(Standings standings) {
    Study study = standings.study();
    XYPlot plot = ErrorCharts.stepPlot("Steps ahead", study.measure().words());
    for (int model = 0; model < study.models().size(); model++) {
      ErrorCharts.curve(plot, study.models().get(model), study.byStep(model), model);
    }
    return Picture.of(Style.chart(new StudyReport(standings).stepsTitle(), plot, true));
  }
}
