package ssa.days;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.core.Note;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.core.ValueReader;
import ssa.core.ValueScale;
import ssa.core.ValueWriter;

/**
 * What the days of each month or quarter do to it: its length, its working days, Easter, and named
 * days. Only a step's difference from the same step of other years counts; the rest is the season.
 * Immutable.
 */
@Internal
public final class MonthEffects implements DayEffects {
  public static final String TAG = "month-effects";

  /** Older years have other habits. */
  private static final int MOST_YEARS = 20;

  /** With fewer years and values than these, the calendar alone is not tried. */
  private static final int LEAST_YEARS = 3;

  private static final int LEAST_VALUES = 16;

  private final ValueScale scale;
  private final List<Occasion> occasions;
  private final List<Effect> effects;

  /**
   * A term that entered.
   *
   * @param means its mean in the steps that begin in each month of the year
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Effect(MonthTerm term, double coefficient, double[] means) {}

  private MonthEffects(ValueScale scale, List<Occasion> occasions, List<Effect> effects) {
    this.scale = scale;
    this.occasions = occasions;
    this.effects = effects;
  }

  /** Learns them from values without gaps. */
  public static MonthEffects learn(double[] all, Clock whole, List<Occasion> occasions) {
    int period = Math.max(1, 12 / whole.months());
    int from = Math.max(0, all.length - MOST_YEARS * period);
    double[] values = Arrays.copyOfRange(all, from, all.length);
    Clock clock = whole.from(from);
    ValueScale scale = ValueScale.logarithmOf(values);
    List<Effect> effects = new ArrayList<>();
    int least = occasions.isEmpty() ? Math.max(LEAST_VALUES, LEAST_YEARS * period) : period + 8;
    if (values.length < least || (period == 1 && occasions.isEmpty())) {
      return new MonthEffects(scale, occasions, effects);
    }
    boolean factors = scale.kind() != ValueScale.Curve.LINEAR;
    double unit = factors ? 1 : Math.max(Stats.maxAbs(values), Double.MIN_NORMAL);
    Arrays.setAll(values, t -> scale.forward(values[t]) / unit);
    MonthLearner learner =
        new MonthLearner(values, edges(clock, 0, values.length), period, occasions, factors);
    learner
        .learn()
        .forEach(
            (term, coefficient) -> {
              double[] means = new double[12];
              int[] counts = new int[12];
              double[] own = learner.of(term);
              for (int t = 0; t < own.length; t++) {
                int month = clock.month(t);
                means[month] += (own[t] - means[month]) / ++counts[month];
              }
              // An event is not there in a usual year.
              boolean event =
                  term.kind() == MonthTerm.Kind.NAMED && !occasions.get(term.occasion()).holiday();
              effects.add(new Effect(term, unit * coefficient, event ? new double[12] : means));
            });
    return new MonthEffects(scale, occasions, effects);
  }

  private static long[] edges(Clock clock, int first, int count) {
    return IntStream.rangeClosed(first, first + count).mapToLong(clock::day).toArray();
  }

  @Override
  public String tag() {
    return TAG;
  }

  @Override
  public boolean isEmpty() {
    return effects.isEmpty() && occasions.isEmpty();
  }

  @Override
  public void add(double[] values, Clock clock, int first, int sign) {
    long[] edges = edges(clock, first, values.length);
    double[] sums = new double[values.length];
    for (Effect effect : effects) {
      double[] own = effect.term.over(edges, occasions);
      Arrays.setAll(
          sums,
          t -> sums[t] + effect.coefficient * (own[t] - effect.means[clock.month(first + t)]));
    }
    Arrays.setAll(values, t -> scale.plus(values[t], sign * sums[t]));
  }

  @Override
  public DayEffects withDates(List<Occasion> events) {
    return new MonthEffects(
        scale, occasions.stream().map(one -> one.redated(events)).toList(), effects);
  }

  @Override
  public List<Occasion> occasions() {
    return occasions;
  }

  @Override
  public List<Note> describe(Clock clock, int origin, double usual, List<Occasion> closed) {
    List<Note> lines = new ArrayList<>();
    for (Effect effect : effects) {
      double change =
          scale.plus(usual, effect.coefficient * effect.term.ofOneDay(clock.stepInDays())) - usual;
      lines.add(
          Note.Kind.CALENDAR.note(
              "Calendar: %s adds %s%s to a usual %s.",
              effect.term.name(occasions),
              Text.signed(change),
              usual > 0 ? Text.format(" (%+.1f%%)", 100 * change / usual) : "",
              Text.number(usual, 3)));
    }
    boolean working =
        effects.stream()
            .anyMatch(effect -> effect.term.kind() == MonthTerm.Kind.DAYS_LESS_HOLIDAYS);
    List<String> idle = new ArrayList<>();
    List<String> unseen = new ArrayList<>();
    for (int place = 0; place < occasions.size(); place++) {
      Occasion occasion = occasions.get(place);
      MonthTerm own = new MonthTerm(MonthTerm.Kind.NAMED, 0, place, 0, 0);
      boolean seen =
          occasion.days().anyMatch(day -> day >= clock.day(0) && day < clock.day(origin));
      if (effects.stream().noneMatch(effect -> own.repeats(effect.term))
          && !(occasion.holiday() && (working || !seen))) {
        (seen ? idle : unseen).add(occasion.name());
      }
    }
    if (!idle.isEmpty()) {
      lines.add(
          Note.Kind.CALENDAR.note(
              "Holidays and events that add nothing clear to the season, and are not used: %s.",
              String.join(", ", idle)));
    }
    lines.addAll(NamedDays.unseen(unseen));
    return lines;
  }

  /** Reads what {@link #write} wrote. */
  public static MonthEffects read(ValueReader in) {
    return new MonthEffects(
        ValueScale.logarithm(in.number()),
        in.list(() -> Occasion.read(in)),
        in.list(() -> new Effect(MonthTerm.read(in), in.number(), in.numbers())));
  }

  /** Writes the dates too, so that later rules of a calendar leave a saved model alone. */
  @Override
  public void write(ValueWriter out) {
    out.number(scale.logOffset())
        .list(occasions, occasion -> occasion.write(out))
        .list(
            effects,
            effect -> effect.term.write(out).number(effect.coefficient).numbers(effect.means));
  }
}
