package ssa.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import ssa.core.Text;
import ssa.study.Standings.Standing;

/** The one sentence that says what a study shows, and no more than that. */
final class Verdict {
  private final Standings standings;
  private final Study study;
  private final Standing base;
  private final List<Standing> others;

  private Verdict(Standings standings) {
    this.standings = standings;
    study = standings.study();
    base = standings.all().get(0);
    others = standings.all().subList(1, standings.all().size());
  }

  static String of(Standings standings) {
    return new Verdict(standings).sentence();
  }

  private String sentence() {
    List<String> clauses = new ArrayList<>();
    clauses.add(others.isEmpty() ? alone() : leader() + tests());
    List<Standing> failed = standings.all().stream().filter(one -> one.failures() > 0).toList();
    if (!failed.isEmpty()) {
      clauses.add(Text.list(failed.stream().map(this::failure).toList()));
    }
    if (study.leftOut() > 0) {
      clauses.add(study.absentees());
    }
    return "On " + study.subject() + ", " + String.join("; ", clauses) + ".";
  }

  private String failure(Standing one) {
    return one.model() + " failed" + (standings.isSingle() ? "" : " on " + one.failures());
  }

  private String alone() {
    return base.model() + " is the only model, so nothing is compared";
  }

  private String leader() {
    double best = standings.ranked().get(0).meanRank();
    List<String> leaders = names(standings.all(), one -> one.meanRank() == best);
    return Text.format(
        "%s %s the best %s%s",
        Text.list(leaders),
        leaders.size() == 1 ? "has" : "share",
        standings.isSingle() ? "" : "mean rank by ",
        study.measure().words());
  }

  private String tests() {
    if (others.stream().allMatch(one -> Double.isNaN(one.p()))) {
      return base.failures() > 0 || others.stream().allMatch(one -> one.failures() > 0)
          ? ""
          : ", but there are too few origins for a test";
    }
    if (others.stream().noneMatch(Standing::differs)) {
      // Even a model that wins on every series has a p of 2 in 2^n.
      double least = others.size() * Math.pow(2, 1.0 - study.rows().size());
      return !standings.isSingle() && least >= Standings.SIGNIFICANCE
          ? ", but so few series cannot show a significant difference"
          : ", but no model differs significantly from " + base.model();
    }
    List<String> parts = new ArrayList<>();
    part(parts, "significantly better than ", one -> one.differs() && !one.ahead());
    part(parts, "significantly worse than ", one -> one.differs() && one.ahead());
    part(parts, "not shown to differ from ", one -> !one.differs() && !Double.isNaN(one.p()));
    String last = parts.remove(parts.size() - 1);
    boolean leads = others.stream().allMatch(one -> one.meanRank() > base.meanRank());
    return (leads ? ", and is " : "; " + base.model() + " is ")
        + Text.join("", parts, part -> part + ", ")
        + (parts.isEmpty() ? "" : "and ")
        + last;
  }

  private void part(List<String> parts, String words, Predicate<Standing> which) {
    List<String> names = names(others, which);
    if (!names.isEmpty()) {
      parts.add(words + Text.list(names));
    }
  }

  private static List<String> names(List<Standing> among, Predicate<Standing> which) {
    return among.stream().filter(which).map(Standing::model).toList();
  }
}
