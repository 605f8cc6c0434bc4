package ssa.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.core.Text;
import ssa.study.PaperTable.Cell;
import ssa.study.RankTests.Outcome;
import ssa.study.Standings.Standing;

/** A study in words and tables, for the terminal and for a paper. */
@Internal
public final class StudyReport {
  private final Standings standings;
  private final Study study;
  private final List<Standing> all;

  /** Reports on some standings. */
  public StudyReport(Standings standings) {
    this.standings = standings;
    study = standings.study();
    all = standings.all();
  }

  /** The plain report, whose last line is the verdict. */
  public String text(boolean byStep) {
    List<String> lines = new ArrayList<>(List.of(heading()));
    List<List<String>> table = new ArrayList<>();
    table.add(Standings.COLUMNS);
    standings
        .ranked()
        .forEach(one -> table.add(one.cells().stream().map(StudyReport::plain).toList()));
    lines.addAll(aligned(table));
    if (hasPartialMeans()) {
      lines.add(
          Text.format(
              "A model that failed has no mean, and ranks last where it failed. Means on the %d series that all completed: %s.",
              study.complete(),
              Text.join(
                  ", ",
                  models().boxed().toList(),
                  m -> all.get(m).model() + " " + Text.number(study.completeMean(m)))));
    }
    lines.addAll(tests());
    if (byStep) {
      lines.addAll(byStep());
    }
    lines.add(Verdict.of(standings));
    return String.join("\n", lines);
  }

  /** Its last line, and how the models were tested. */
  public String verdict() {
    return Verdict.of(standings) + " Tested " + study.method() + ".";
  }

  private IntStream models() {
    return IntStream.range(0, all.size());
  }

  private boolean hasPartialMeans() {
    return study.complete() > 0 && study.complete() < study.rows().size();
  }

  private static String plain(Object cell) {
    return cell instanceof Double number ? number.isNaN() ? "-" : Text.number(number) : "" + cell;
  }

  private static List<String> aligned(List<List<String>> table) {
    StringBuilder layout = new StringBuilder();
    for (int c = 0; c < table.get(0).size(); c++) {
      int column = c;
      int width = table.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow();
      layout.append(c == 0 ? "  %-" : "  %").append(width).append('s');
    }
    return table.stream().map(row -> Text.format(layout.toString(), row.toArray())).toList();
  }

  private String heading() {
    String column = study.measure().column();
    boolean aimed = study.ideal() > 0 || column.equals("bias");
    return Text.format(
        "%s of %s on %s: %s.%s",
        words(),
        Text.count(all.size(), "model"),
        study.subject(),
        study.method(),
        aimed ? " The nearer to " + Text.number(study.ideal()) + ", the better." : "");
  }

  private String words() {
    String words = study.measure().words();
    return words.matches("\\p{Lower}{2}.*") ? Text.capital(words) : words;
  }

  private List<String> tests() {
    if (all.size() < 2) {
      return List.of();
    }
    String base = all.get(0).model();
    String each =
        Text.format(
            "Wins, ties and losses are against %s, and so is p: %s, two-sided, then with Holm's correction.",
            base,
            standings.isSingle()
                ? "the Diebold-Mariano test over the origins"
                : "Wilcoxon's signed-rank test over the series");
    Outcome friedman = standings.friedman();
    return standings.isSingle()
        ? List.of(each)
        : List.of(
            each,
            Text.format(
                "Friedman's test that all rank alike: chi-squared %s on %s of freedom, p = %s.",
                Text.number(friedman.statistic()),
                Text.count(all.size() - 1, "degree"),
                Text.number(friedman.p())));
  }

  private List<String> byStep() {
    List<double[]> curves = models().mapToObj(study::byStep).toList();
    List<List<String>> table = new ArrayList<>();
    table.add(Stream.concat(Stream.of("step"), study.models().stream()).toList());
    for (int h = 0; h < curves.get(0).length; h++) {
      int step = h;
      Stream<String> cells = curves.stream().map(curve -> plain(curve[step]));
      table.add(Stream.concat(Stream.of("" + (h + 1)), cells).toList());
    }
    return Stream.concat(Stream.of(stepsTitle() + ":"), aligned(table).stream()).toList();
  }

  /** What the errors by step are. */
  public String stepsTitle() {
    return words()
        + " by step"
        + (standings.isSingle()
            ? " on " + study.subject()
            : study.complete() == study.rows().size()
                ? ", as means over " + study.subject()
                : ", as means over the " + study.complete() + " series that all completed");
  }

  /** The table of series by model, above the ranks and tests. */
  public PaperTable paper() {
    List<List<Cell>> body =
        study.rows().stream().map(row -> errors(row.series(), row.errors(), "failed")).toList();
    String marks =
        all.size() < 2
            ? ""
            : " The best of each row is bold. A star marks a model that differs from "
                + all.get(0).model()
                + " at the 5% level. "
                + String.join(" ", tests());
    String failures =
        study.complete() < body.size()
            ? " A model ranks last where it failed, and has no mean."
            : "";
    String absent = study.leftOut() > 0 ? " " + Text.capital(study.absentees()) + "." : "";
    return new PaperTable(
        heading() + marks + failures + absent,
        Stream.concat(Stream.of("Series"), study.models().stream()).toList(),
        body,
        foot());
  }

  private List<List<Cell>> foot() {
    List<List<Cell>> foot = new ArrayList<>();
    if (!standings.isSingle()) {
      foot.add(errors("Mean", all.stream().mapToDouble(Standing::mean).toArray(), "–"));
      if (hasPartialMeans()) {
        double[] means = models().mapToDouble(study::completeMean).toArray();
        foot.add(errors("Mean, " + study.complete() + " complete", means, "–"));
        foot.add(row("Failures", one -> Cell.of("" + one.failures())));
      }
      double best = standings.ranked().get(0).meanRank();
      foot.add(
          row(
              "Mean rank",
              one ->
                  new Cell(
                      Text.format("%.2f", one.meanRank()),
                      all.size() > 1 && one.meanRank() == best,
                      one.differs())));
    }
    if (all.size() > 1) {
      foot.add(
          row(
              "Wins/ties/losses",
              one ->
                  Cell.of(
                      one.equals(all.get(0))
                          ? ""
                          : one.wins() + "/" + one.ties() + "/" + one.losses())));
      foot.add(row("p (Holm)", one -> new Cell(probability(one.pHolm()), false, one.differs())));
    }
    return foot;
  }

  private static String probability(double p) {
    return Double.isNaN(p) ? "" : p < 0.001 ? "<0.001" : Text.format("%.3f", p);
  }

  private List<Cell> row(String label, Function<Standing, Cell> cell) {
    return Stream.concat(Stream.of(Cell.of(label)), all.stream().map(cell)).toList();
  }

  /** Errors that are printed alike are all bold, or none. */
  private List<Cell> errors(String label, double[] errors, String none) {
    double[] losses = study.losses(errors);
    double least = DoubleStream.of(losses).min().orElseThrow();
    double best = errors[models().filter(m -> losses[m] == least).findFirst().orElseThrow()];
    double size = DoubleStream.of(errors).map(Math::abs).filter(e -> e > 0).min().orElse(1);
    Stream<Cell> cells =
        DoubleStream.of(errors)
            .mapToObj(
                error ->
                    Double.isNaN(error)
                        ? Cell.of(none)
                        : Cell.number(error, size, errors.length > 1 ? best : Double.NaN));
    return Stream.concat(Stream.of(Cell.of(label)), cells).toList();
  }
}
