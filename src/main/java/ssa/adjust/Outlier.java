package ssa.adjust;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import ssa.core.Note;
import ssa.core.Text;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.data.Series;

/**
 * One value is set aside, and the course takes its place.
 *
 * @param shown how many values from it on it took to show that
 */
record Outlier(Moment at, int shown, double observed, double course) implements Adjustment {
  static final String TAG = "outlier";

  /** A revised value is still the outlier if it moved by less than this share of its distance. */
  private static final double REVISED = 0.1;

  /** The report gives the dates of this many, the latest ones. */
  private static final int NAMED = 12;

  /** Sets aside the values of anomalies that were found in a cleaning's {@link Cleaning#rest}. */
  static Cleaning learn(Cleaning soFar, List<Anomaly> anomalies) {
    Series series = soFar.observed();
    int start = soFar.start();
    List<Adjustment> steps = new ArrayList<>();
    List<String> words = new ArrayList<>();
    for (Anomaly one : anomalies) {
      int from = start + one.from();
      int to = start + one.to();
      steps.addAll(of(soFar, one));
      words.add(
          to - from > 1
              ? Text.format(
                  "%s to %s (%d values unusually %s)",
                  series.timeline().label(from),
                  series.timeline().label(to - 1),
                  to - from,
                  one.score() < 0 ? "low" : "high")
              : Text.format(
                  "%s (%s: %s where about %s was expected)",
                  series.timeline().label(from),
                  one.kind() == Anomaly.Kind.UNFINISHED
                      ? "the last period looks unfinished"
                      : "an outlier",
                  Text.number(series.value(from)),
                  Text.number(soFar.restore(one.expected()[0], from), 3)));
    }
    if (steps.isEmpty()) {
      return soFar;
    }
    int first = start + anomalies.get(0).from();
    int earlier = Math.max(0, words.size() - NAMED);
    Note note =
        Note.Kind.OUTLIER.note(
            "Set aside while fitting: %s%s. -outliers keep keeps them.",
            String.join("; ", words.subList(earlier, words.size())),
            earlier > 0
                ? "; and " + earlier + " more from " + series.timeline().label(first) + " on"
                : "");
    return soFar.with(steps, List.of(note.at(first)));
  }

  /** One for each of an anomaly's values. */
  static List<Outlier> of(Cleaning soFar, Anomaly one) {
    int from = soFar.start() + one.from();
    return IntStream.range(from, from + one.length())
        .mapToObj(
            t ->
                new Outlier(
                    Moment.of(soFar.observed(), t),
                    from + one.length() + 1 - t,
                    soFar.observed().value(t),
                    soFar.withOverlay(one.expected()[t - from], t)))
        .toList();
  }

  @Override
  public void remove(double[] values) {
    values[at.position()] = course;
  }

  @Override
  public Optional<Adjustment> on(Replay replay) {
    Series history = replay.history();
    double allowed = at.isDatedIn(history) ? REVISED * Math.abs(observed - course) : 0;
    return at.in(history)
        .filter(
            now ->
                replay.holds(
                    Math.abs(history.value(now.position()) - observed) <= allowed, now, "outlier"))
        .map(now -> new Outlier(now, shown, observed, course));
  }

  @Override
  public boolean isUnknownAt(int origin) {
    return origin > at.position() && origin < at.position() + shown;
  }

  @Override
  public List<Mark> marks(int end) {
    return List.of(new Mark(Mark.Kind.OUTLIER, "set aside", at.position(), at.position() + 1));
  }

  static Outlier read(ValueReader in) {
    return new Outlier(Moment.read(in), in.integer(), in.number(), in.number());
  }

  @Override
  public void write(ValueWriter out) {
    at.write(out.text(TAG)).integer(shown).number(observed).number(course);
  }
}
