package ssa.select;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import ssa.core.Ranges;
import ssa.core.Text;
import ssa.data.Series;
import ssa.decompose.Components;
import ssa.decompose.Decomposition;
import ssa.decompose.Root;
import ssa.forecast.Design;
import ssa.forecast.Detrend;
import ssa.forecast.Family;
import ssa.forecast.Transform;
import ssa.forecast.Trial;
import ssa.forecast.Variant;

/** The words in which a model says what was chosen and why. */
final class Report {
  private static final int PERIODS_SHOWN = 6;

  private Report() {}

  static String of(Plan plan, Choice choice) {
    Series series = plan.series();
    List<String> lines = new ArrayList<>();
    lines.add(
        Text.format(
            "SSA model of %s: %s, origin %s.",
            series.name(),
            Text.count(series.size(), "value"),
            series.timeline().label(series.size() - 1)));
    series.notes().forEach(note -> lines.add("Data: " + note));
    lines.add("Period: " + plan.periods() + ".");
    lines.addAll(choice.lines());
    if (!plan.companions().isEmpty()) {
      lines.add("Decomposed together (MSSA) with " + String.join(", ", plan.companions()) + ".");
    }
    if (!choice.trials().isEmpty()) {
      lines.add(errors(plan, choice.trials()));
    } else if (plan.settings().level() > 0) {
      lines.add(
          "Intervals: from the series' own changes, as there are no retrospective forecasts.");
    }
    if (plan.nonnegative()) {
      lines.add("Forecasts and bounds are cut at zero.");
    }
    return String.join("\n  ", lines);
  }

  private static String errors(Plan plan, List<Trial> trials) {
    int lag = plan.periods().lag();
    List<Trial> naive = trials.stream().map(trial -> trial.naive(plan.history(), lag)).toList();
    return Text.format(
        "Retrospective RMSE: %s, against %s for %s (%s, up to %s, on values it had not seen).",
        Text.number(Trial.rmse(plan.history(), trials)),
        Text.number(Trial.rmse(plan.history(), naive)),
        lag > 1 ? "seasonal naive" : "the naive forecast",
        Text.count(trials.size(), "origin"),
        Text.count(
            trials.stream().mapToInt(trial -> trial.forecast().length).max().orElse(0), "step"));
  }

  static String pinned(Plan plan) {
    return Text.format(
        "Model: one textbook model, as -window %s and -grouping %s ask.",
        plan.settings().get(ModelOption.WINDOW), plan.settings().get(ModelOption.GROUPING));
  }

  static String member(
      Design design, Decomposition decomposition, Components group, Variant variant) {
    List<String> parts = new ArrayList<>();
    parts.add("window " + design.window());
    parts.add(
        Text.format(
            "%s %s (%s of the variance; %s)",
            group.size() == 1 ? "component" : "components",
            group,
            Text.number(100 * decomposition.share(group), 5) + "%",
            content(decomposition, group)));
    parts.add(Text.name(variant) + " forecast");
    if (design.transform() == Transform.LOG) {
      parts.add("on logarithms");
    }
    if (design.season() > 0) {
      parts.add("without the seasonal means");
    }
    if (design.detrend() != Detrend.NONE) {
      parts.add("detrended (" + Text.name(design.detrend()) + ")");
    }
    if (design.stabilize()) {
      parts.add("stabilised");
    }
    if (design.residual()) {
      parts.add("residual autoregression");
    }
    return String.join(", ", parts) + ".";
  }

  /** The trend and the most persistent periods among a group's roots. */
  private static String content(Decomposition decomposition, Components group) {
    List<Root> roots =
        decomposition.roots(group).stream().filter(root -> root.imaginary() >= 0).toList();
    double slow = Math.max(4.0 * decomposition.window(), decomposition.values().length);
    List<Double> periods =
        roots.stream()
            .filter(root -> root.period() <= slow)
            .sorted(Comparator.comparingDouble(root -> -root.modulus()))
            .limit(PERIODS_SHOWN)
            .map(Root::period)
            .sorted(Comparator.reverseOrder())
            .toList();
    long cycles = roots.stream().filter(root -> root.period() <= slow).count();
    List<String> parts = new ArrayList<>(cycles < roots.size() ? List.of("trend") : List.of());
    if (cycles > 0) {
      parts.add(
          (cycles == 1 ? "period " : "periods ")
              + Text.join(", ", periods, period -> Text.number(period, 3))
              + (cycles > PERIODS_SHOWN ? " and " + (cycles - PERIODS_SHOWN) + " more" : ""));
    }
    return String.join(" and ", parts);
  }

  static List<String> ensemble(List<Family> families, List<Double> weights, int candidates) {
    double total = weights.stream().mapToDouble(Double::doubleValue).sum();
    Map<Detrend, Double> detrends = new EnumMap<>(Detrend.class);
    double logs = 0;
    double centred = 0;
    int highest = 1;
    int m = 0;
    for (Family family : families) {
      for (int slot = 0; slot < family.slots(); slot++) {
        double share = weights.get(m++) / total;
        detrends.merge(family.design().detrend(), share, Double::sum);
        logs += family.design().transform() == Transform.LOG ? share : 0;
        centred += family.design().season() > 0 ? share : 0;
        highest = Math.max(highest, family.group(slot).map(Components::last).orElse(1));
      }
    }
    int[] windows =
        families.stream()
            .mapToInt(family -> family.design().window())
            .distinct()
            .sorted()
            .toArray();
    return List.of(
        Text.format(
            "Model: an ensemble of %d out of %d SSA models, weighted by their latest retrospective errors.",
            weights.stream().filter(weight -> weight > 0).count(), candidates),
        Text.format(
            "Members: windows %s; up to %s; by weight %.0f%% on logarithms, %sdetrended by %s.",
            Ranges.format(windows).replace(",", ", "),
            Text.count(highest, "component"),
            100 * logs,
            centred > 0 ? Text.format("%.0f%% without the seasonal means, ", 100 * centred) : "",
            Text.join(
                ", ",
                detrends.entrySet(),
                e -> Text.format("%s %.0f%%", Text.name(e.getKey()), 100 * e.getValue()))));
  }
}
