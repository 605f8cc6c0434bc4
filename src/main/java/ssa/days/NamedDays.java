package ssa.days;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ssa.core.Internal;
import ssa.core.Note;
import ssa.core.Text;
import ssa.core.ValueReader;
import ssa.core.ValueScale;
import ssa.core.ValueWriter;
import ssa.table.Reading;

/** The holidays and events that a model was told of, and what it learnt of each. Immutable. */
@Internal
public final class NamedDays implements DayEffects {
  public static final String TAG = "named-days";

  /** No such days. */
  private static final NamedDays NONE =
      new NamedDays(ValueScale.logarithm(Double.NaN), List.of(), Map.of(), Map.of(), Set.of());

  /** A holiday that the history lacks gets the effect of the middle one of at least this many. */
  private static final int LEAST_EXAMPLES = 3;

  private final ValueScale scale;
  private final List<Occasion> occasions;
  private final Map<DayMap.Key, DayEffect> effects;

  /** The deviation of each effect. */
  private final Map<DayMap.Key, DayEffect> standardErrors;

  /** The places of the occasions that the history lacked. */
  private final Set<Integer> unseen;

  /** The positions {@code from} to {@code to - 1} are on the dates of an occasion. */
  public record Stretch(Occasion occasion, int from, int to) {}

  private NamedDays(
      ValueScale scale,
      List<Occasion> occasions,
      Map<DayMap.Key, DayEffect> effects,
      Map<DayMap.Key, DayEffect> standardErrors,
      Set<Integer> unseen) {
    this.standardErrors = standardErrors;
    this.scale = scale;
    this.occasions = occasions;
    this.effects = effects;
    this.unseen = unseen;
  }

  /** Learns them from values without gaps. */
  public static NamedDays learn(double[] values, Clock clock, List<Occasion> given) {
    if (given.isEmpty()) {
      return NONE;
    }
    ValueScale scale = ValueScale.logarithmOf(values);
    List<Occasion> occasions =
        clock.isWeekly()
            ? FeastWeeks.added(new DayTable(values, clock, List.of(), scale), given)
            : given;
    OccasionLearner learner = new OccasionLearner(new DayTable(values, clock, occasions, scale));
    Map<DayMap.Key, DayEffect> effects = learner.learn();
    Map<Boolean, List<Integer>> bySeen =
        IntStream.range(0, occasions.size())
            .boxed()
            .collect(Collectors.partitioningBy(learner::hasSeen));
    List<Optional<DayEffect>> examples =
        bySeen.getOrDefault(true, List.of()).stream()
            .filter(place -> occasions.get(place).holiday())
            .map(place -> Optional.ofNullable(effects.get(new DayMap.Key(place, 0))))
            .sorted(
                Comparator.comparingDouble(effect -> effect.map(DayEffect::typical).orElse(0.0)))
            .toList();
    Set<Integer> unseen = new TreeSet<>(bySeen.getOrDefault(false, List.of()));
    for (int place : unseen) {
      if (occasions.get(place).holiday() && examples.size() >= LEAST_EXAMPLES) {
        examples
            .get(examples.size() / 2)
            .ifPresent(effect -> effects.put(new DayMap.Key(place, 0), effect));
      }
    }
    Map<DayMap.Key, DayEffect> standardErrors = new LinkedHashMap<>();
    // What is only taken to be like the others may as well be no effect at all.
    effects.forEach(
        (key, effect) ->
            standardErrors.put(
                key,
                DayEffect.of(
                    unseen.contains(key.occasion())
                        ? Math.abs(effect.typical()) / 2
                        : learner.predictionError(key))));
    return new NamedDays(scale, occasions, effects, standardErrors, unseen);
  }

  /** These days with their effects as {@link RateRatios} of the values that showed them. */
  public NamedDays asRates(double[] values, Clock clock) {
    DayMap map = new DayMap(occasions, clock, 0, values.length);
    IntUnaryOperator unit = t -> map.unit(clock.day(t));
    double[] rest = values.clone();
    Map<DayMap.Key, DayEffect> rates = new LinkedHashMap<>();
    for (int place = 0; place < occasions.size(); place++) {
      DayMap.Key key = new DayMap.Key(place, 0);
      double effect =
          RateRatios.effect(
              rest,
              clock,
              t -> map.at(unit.applyAsInt(t)).stream().anyMatch(touch -> touch.key().equals(key)),
              t -> map.isOrdinary(unit.applyAsInt(t)),
              Evidence.Search.NAMED.bar(
                  1.0 / Math.max(1, occasions.size() - unseen.size()), rates.size()));
      if (effect != 0) {
        rates.put(key, DayEffect.of(effect));
        System.arraycopy(values, 0, rest, 0, rest.length);
        new NamedDays(RateRatios.SCALE, occasions, rates, Map.of(), unseen).add(rest, clock, 0, -1);
      }
    }
    return new NamedDays(RateRatios.SCALE, occasions, rates, Map.of(), unseen);
  }

  /** Reads what {@link #write} wrote. */
  public static NamedDays read(ValueReader in) {
    ValueScale scale = ValueScale.logarithm(in.number());
    List<Occasion> occasions = in.list(() -> Occasion.read(in));
    return new NamedDays(
        scale,
        occasions,
        effects(in),
        in.format() < 5 ? Map.of() : effects(in),
        new TreeSet<>(in.list(in::integer)));
  }

  private static Map<DayMap.Key, DayEffect> effects(ValueReader in) {
    Map<DayMap.Key, DayEffect> effects = new LinkedHashMap<>();
    for (int count = in.integer(); count > 0; count--) {
      effects.put(new DayMap.Key(in.integer(), in.integer()), DayEffect.read(in));
    }
    return effects;
  }

  /** Writes the dates too, so that later rules of a calendar leave a saved model alone. */
  @Override
  public void write(ValueWriter out) {
    out.number(scale.logOffset()).list(occasions, occasion -> occasion.write(out));
    for (Map<DayMap.Key, DayEffect> table : List.of(effects, standardErrors)) {
      out.integer(table.size());
      table.forEach(
          (key, effect) -> effect.write(out.integer(key.occasion()).integer(key.offset())));
    }
    out.list(List.copyOf(unseen), out::integer);
  }

  @Override
  public String tag() {
    return TAG;
  }

  @Override
  public boolean isEmpty() {
    return occasions.isEmpty();
  }

  @Override
  public List<Occasion> occasions() {
    return occasions;
  }

  @Override
  public NamedDays withDates(List<Occasion> events) {
    return new NamedDays(
        scale,
        occasions.stream().map(one -> one.redated(events)).toList(),
        effects,
        standardErrors,
        unseen);
  }

  @Override
  public void add(double[] values, Clock clock, int first, int sign) {
    if (effects.isEmpty() || values.length == 0) {
      return;
    }
    DayMap map = new DayMap(occasions, clock, first, first + values.length);
    for (int t = 0; t < values.length; t++) {
      int unit = map.unit(clock.day(first + t));
      int hour = DayTable.hour(clock, first + t);
      double effect =
          map.total(
              unit, key -> effect(key).map(known -> known.at(map.weekday(unit), hour)).orElse(0.0));
      values[t] = scale.plus(values[t], sign * effect);
    }
  }

  @Override
  public void addStandardError(double[] values, Clock clock, int first) {
    new NamedDays(scale, occasions, standardErrors, Map.of(), unseen).add(values, clock, first, 1);
  }

  private Optional<DayEffect> effect(DayMap.Key key) {
    return Optional.ofNullable(effects.get(key));
  }

  /** The occasions on a clock's positions before {@code end}, in order. */
  public List<Stretch> stretches(Clock clock, int end) {
    List<Stretch> stretches = new ArrayList<>();
    DayMap map = new DayMap(occasions, clock, 0, end);
    Map<Integer, Integer> open = new HashMap<>();
    for (int t = 0; t < end && !isEmpty(); t++) {
      for (DayMap.Touch touch : map.at(map.unit(clock.day(t)))) {
        if (touch.key().offset() == 0) {
          Integer at = open.get(touch.key().occasion());
          if (at != null && stretches.get(at).to == t) {
            stretches.set(
                at, new Stretch(stretches.get(at).occasion, stretches.get(at).from, t + 1));
          } else {
            open.put(touch.key().occasion(), stretches.size());
            stretches.add(new Stretch(occasions.get(touch.key().occasion()), t, t + 1));
          }
        }
      }
    }
    return stretches;
  }

  @Override
  public List<Note> describe(Clock clock, int origin, double usual, List<Occasion> closed) {
    List<Note> lines = new ArrayList<>();
    List<String> idle = new ArrayList<>();
    List<String> unknown = new ArrayList<>();
    for (int place = 0; place < occasions.size(); place++) {
      Occasion occasion = occasions.get(place);
      String words = words(place, clock.isWeekly() ? "week" : "day", usual);
      // A holiday that is long gone, or far ahead, is of no interest.
      boolean matters =
          !occasion.holiday()
              || occasion.spans().stream()
                  .anyMatch(span -> Math.abs(span.first() - clock.day(origin)) <= 366);
      if (matters && words.isEmpty()) {
        if (!closed.contains(occasion)) {
          (unseen.contains(place) ? unknown : idle).add(occasion.name());
        }
      } else if (matters) {
        lines.add(
            Note.Kind.CALENDAR.note(
                "%s: %s, against a usual %s%s.",
                title(occasion),
                words,
                Text.number(usual, 3),
                unseen.contains(place)
                    ? "; the history lacks it, so it is taken to be like the others"
                    : ""));
      }
    }
    if (!idle.isEmpty()) {
      lines.add(
          Note.Kind.CALENDAR.note(
              "Holidays and events that did not help, and are not used: %s.",
              String.join(", ", idle)));
    }
    lines.addAll(unseen(unknown));
    return lines;
  }

  private static String title(Occasion occasion) {
    return occasion.holiday() && occasion.name().equals(HolidayRule.IN_LIEU)
        ? "Days off in place of a holiday"
        : (occasion.holiday() ? "Holiday " : "Event ") + Reading.quote(occasion.name());
  }

  /** Whether an occasion has an effect on any of its days. */
  public boolean uses(Occasion occasion) {
    return effects.keySet().stream()
        .anyMatch(key -> occasions.get(key.occasion()).name().equals(occasion.name()));
  }

  /** The warning about those that the history lacks, if there are any. */
  static List<Note> unseen(List<String> names) {
    return names.isEmpty()
        ? List.of()
        : List.of(
            Note.Kind.UNSEEN.note(
                "Warning: the history has no day of %s, so no effect could be learnt.",
                String.join(", ", names)));
  }

  private String words(int place, String unit, double usual) {
    return effects.entrySet().stream()
        .filter(entry -> entry.getKey().occasion() == place)
        .map(
            entry -> {
              int offset = entry.getKey().offset();
              double after = scale.plus(usual, entry.getValue().typical());
              return Text.signed(
                      (Double.isNaN(scale.logOffset()) ? after : Math.max(0, after)) - usual)
                  + when(offset, unit);
            })
        .collect(Collectors.joining(", "));
  }

  private static String when(int offset, String unit) {
    if (offset == 0) {
      return "";
    }
    String distance =
        Math.abs(offset) == 1
            ? "the " + unit
            : (Math.abs(offset) == 2 ? "two " : "three ") + unit + "s";
    return " " + distance + (offset < 0 ? " before" : " after");
  }
}
