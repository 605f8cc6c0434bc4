package ssa.days;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.core.Note;
import ssa.core.Text;
import ssa.core.ValueReader;
import ssa.core.ValueScale;
import ssa.core.ValueWriter;

/**
 * The days on which a series departs from its usual week, such as Christmas or pay day, and by how
 * much. Immutable.
 */
@Internal
public final class CalendarDays implements DayEffects {
  public static final String TAG = "calendar-days";

  /** No such days. */
  public static final CalendarDays NONE =
      new CalendarDays(ValueScale.logarithm(Double.NaN), Map.of());

  /** A day of the month has come round three times by then. */
  private static final int LEAST_DAYS = 90;

  private static final int DAYS_NAMED = 6;

  private final ValueScale scale;
  private final Map<DayRule, Map<Integer, Double>> effects;

  /** The deviation of each effect. */
  private final Map<DayRule, Map<Integer, Double>> standardErrors;

  private CalendarDays(ValueScale scale, Map<DayRule, Map<Integer, Double>> effects) {
    this(scale, effects, Map.of());
  }

  private CalendarDays(
      ValueScale scale,
      Map<DayRule, Map<Integer, Double>> effects,
      Map<DayRule, Map<Integer, Double>> standardErrors) {
    this.standardErrors = standardErrors;
    this.scale = scale;
    this.effects = effects;
  }

  /** Learns them from values without gaps. */
  public static CalendarDays learn(double[] values, Clock clock) {
    if (clock.day(values.length - 1) - clock.day(0) < LEAST_DAYS) {
      return NONE;
    }
    ValueScale scale = ValueScale.logarithmOf(values);
    DayLearner learnt =
        new DayLearner(new DayTable(values, clock, List.of(), scale), DayRule.of(clock)).learn();
    return new CalendarDays(scale, learnt.effects(), learnt.standardErrors());
  }

  /** These days with their effects as {@link RateRatios} of the values that showed them. */
  public CalendarDays asRates(double[] values, Clock clock) {
    List<LocalDate> dates =
        IntStream.range(0, isEmpty() ? 0 : values.length)
            .mapToObj(t -> LocalDate.ofEpochDay(clock.day(t)))
            .toList();
    double[] all = dates.stream().mapToDouble(this::on).toArray();
    double[] rest = values.clone();
    Map<DayRule, Map<Integer, Double>> rates = new EnumMap<>(DayRule.class);
    effects.forEach(
        (rule, table) -> {
          Map<Integer, Double> own = new TreeMap<>(table);
          own.replaceAll(
              (key, median) ->
                  RateRatios.effect(
                      rest,
                      clock,
                      t -> rule.key(dates.get(t)) == key,
                      t -> all[t] == 0,
                      Evidence.Search.KNOWN_RULE.bar(1.0 / table.size(), 0)));
          own.values().removeIf(effect -> effect == 0);
          new CalendarDays(RateRatios.SCALE, Map.of(rule, own)).add(rest, clock, 0, -1);
          rates.put(rule, own);
        });
    rates.values().removeIf(Map::isEmpty);
    return new CalendarDays(RateRatios.SCALE, rates);
  }

  /** Reads what {@link #write} wrote. */
  public static CalendarDays read(ValueReader in) {
    return new CalendarDays(
        ValueScale.logarithm(in.number()), rules(in), in.format() < 5 ? Map.of() : rules(in));
  }

  private static Map<DayRule, Map<Integer, Double>> rules(ValueReader in) {
    Map<DayRule, Map<Integer, Double>> effects = new EnumMap<>(DayRule.class);
    for (int rules = in.integer(); rules > 0; rules--) {
      Map<Integer, Double> table = new TreeMap<>();
      effects.put(in.constant(DayRule.class), table);
      for (int keys = in.integer(); keys > 0; keys--) {
        table.put(in.integer(), in.number());
      }
    }
    return effects;
  }

  @Override
  public void write(ValueWriter out) {
    write(effects, out.number(scale.logOffset()));
    write(standardErrors, out);
  }

  private static void write(Map<DayRule, Map<Integer, Double>> rules, ValueWriter out) {
    out.integer(rules.size());
    rules.forEach(
        (rule, table) -> {
          out.text(Text.name(rule)).integer(table.size());
          table.forEach((key, effect) -> out.integer(key).number(effect));
        });
  }

  @Override
  public String tag() {
    return TAG;
  }

  @Override
  public boolean isEmpty() {
    return effects.isEmpty();
  }

  @Override
  public void add(double[] values, Clock clock, int first, int sign) {
    long day = Long.MIN_VALUE;
    double effect = 0;
    for (int t = 0; t < values.length && !isEmpty(); t++) {
      if (clock.day(first + t) != day) {
        day = clock.day(first + t);
        effect = sign * on(LocalDate.ofEpochDay(day));
      }
      values[t] = scale.plus(values[t], effect);
    }
  }

  @Override
  public void addStandardError(double[] values, Clock clock, int first) {
    new CalendarDays(scale, standardErrors).add(values, clock, first, 1);
  }

  private double on(LocalDate date) {
    double sum = 0;
    for (Map.Entry<DayRule, Map<Integer, Double>> rule : effects.entrySet()) {
      sum += rule.getValue().getOrDefault(rule.getKey().key(date), 0.0);
    }
    return sum;
  }

  /** The strongest days of the year after a position, with what each adds to a usual value. */
  @Override
  public List<Note> describe(Clock clock, int origin, double usual, List<Occasion> closed) {
    List<DayRun> runs = new ArrayList<>();
    effects.forEach((rule, table) -> runs.addAll(DayRun.of(rule, table, clock, origin)));
    ToDoubleFunction<DayRun> adds = run -> scale.plus(usual, run.effect()) - usual;
    runs.sort(Comparator.comparingDouble(run -> -Math.abs(adds.applyAsDouble(run))));
    return List.of(
        Note.Kind.CALENDAR.note(
            "Calendar days, against a usual %s: %s.",
            Text.number(usual, 3),
            Text.first(
                DAYS_NAMED,
                ", ",
                runs,
                run -> run.name() + " " + Text.signed(adds.applyAsDouble(run)))));
  }
}
