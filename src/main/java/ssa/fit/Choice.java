package ssa.fit;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import ssa.core.Note;
import ssa.distribution.Trial;
import ssa.forecast.Combination;
import ssa.forecast.Ensemble;
import ssa.forecast.ModelKind;
import ssa.forecast.WeightedMember;
import ssa.members.Member;

/**
 * What a way of fitting settled on.
 *
 * @param trials its forecasts of values that had no part in fitting or choosing it
 * @param far its forecasts of the steps beyond the tuning horizon, where those were scored
 * @param earlier the ensemble that made the trial from an origin, where the series can have repairs
 * @param notes what the report says about it
 */
record Choice(
    ModelKind kind,
    Ensemble ensemble,
    List<Trial> trials,
    List<Trial> far,
    IntFunction<Ensemble> earlier,
    List<Note> notes) {
  Choice(ModelKind kind, Ensemble ensemble, List<Trial> trials, List<Note> notes) {
    this(kind, ensemble, trials, List.of(), origin -> ensemble, notes);
  }

  /** One member, or none to repeat the last value. Its forecast stays what the options say. */
  static Choice alone(
      ModelKind kind, Plan plan, List<Member> members, List<Trial> trials, List<Note> notes) {
    List<WeightedMember> weighted =
        members.stream().map(member -> new WeightedMember(member, 1)).toList();
    return new Choice(kind, new Ensemble(weighted, Combination.plain(plan.floor())), trials, notes);
  }

  /** This choice with other trials, and the kind of distribution that suits them. */
  Choice with(ModelKind other, List<Trial> near, List<Trial> further) {
    return new Choice(other, ensemble, near, further, earlier, notes);
  }

  /** Whether its trials are those of a vote, or of a rate. */
  boolean hasVotes() {
    return kind == ModelKind.RATE || (kind == ModelKind.ENSEMBLE && !trials.isEmpty());
  }

  Choice withNotes(List<Note> more) {
    return noting(notes, more);
  }

  Choice withFirstLine(String line) {
    return noting(List.of(Note.Kind.MODEL.note("%s", line)), notes);
  }

  private Choice noting(List<Note> first, List<Note> then) {
    return new Choice(
        kind,
        ensemble,
        trials,
        far,
        earlier,
        Stream.concat(first.stream(), then.stream()).toList());
  }
}
