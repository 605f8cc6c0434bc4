package ssa.adjust;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import ssa.core.Ingredient;
import ssa.core.Internal;
import ssa.core.Limits;
import ssa.core.Note;
import ssa.core.Stats;
import ssa.data.Axis;
import ssa.data.Series;
import ssa.days.CalendarDays;
import ssa.days.MonthEdges;
import ssa.days.MonthEffects;
import ssa.days.NamedDays;
import ssa.days.Occasion;
import ssa.days.SummerTime;
import ssa.overlay.Effects;
import ssa.zeros.Zeros;

/**
 * The {@link Adjustments} of a series as far as they are fitted, with their notes. Each step is
 * learnt from what those before it leave. Immutable.
 */
@Internal
public final class Cleaning {
  /** No member reads further back than this many values, or periods, so a longer series is cut. */
  private static final int REACH = 20_000;

  private static final int PERIODS_IN_REACH = 60;

  private final Series observed;
  private final SeriesFeatures features;

  /** Its effects are neither outliers nor holidays. They stay in, for the members to use. */
  private final Optional<Effects> overlay;

  private final Adjustments adjustments;
  private final List<Note> notes;
  private final double[] adjusted;
  private final int start;

  private Cleaning(
      Series observed,
      SeriesFeatures features,
      Optional<Effects> overlay,
      Adjustments adjustments,
      List<Note> notes,
      double[] adjusted) {
    this.observed = observed;
    this.features = features;
    this.overlay = overlay;
    this.adjustments = adjustments;
    this.notes = notes;
    this.adjusted = adjusted;
    start = adjustments.start(observed.size());
  }

  /** No steps yet, for a series without gaps. */
  public static Cleaning of(Series observed, SeriesFeatures features, Optional<Effects> overlay) {
    return new Cleaning(
        observed, features, overlay, Adjustments.NONE, List.of(), observed.values());
  }

  /** Also closes the times that have had no rows. */
  public Cleaning closing(CalendarZeroFill.Found found) {
    return with(found.step().stream().toList(), found.notes());
  }

  /** These steps on the values before an origin, with other features and overlay. */
  public Cleaning before(int origin, SeriesFeatures kind, Optional<Effects> effects) {
    return of(observed.head(origin), kind, effects).with(adjustments.steps(), notes);
  }

  /** Also takes out the seasons that totals lend to a series of some length. */
  public Cleaning borrowing(List<BorrowedSeason> seasons, int length) {
    Cleaning soFar = this;
    for (BorrowedSeason season : seasons) {
      soFar = season.lendTo(soFar, length);
    }
    return soFar;
  }

  /** Also drops the zeros before a launch. */
  public Cleaning launched() {
    return Launch.learn(this);
  }

  /** Also fills the steps of the period that have lately closed. */
  public Cleaning reopened() {
    return features.zeros().structuralZeros().isEmpty() || !Ingredient.STRUCTURAL_ZEROS.isOn()
        ? this
        : StructuralZeroFill.learn(this);
  }

  /** Also says how far the holidays of a country or region can be trusted. */
  public Cleaning listing(Optional<String> holidays, boolean withEvents) {
    return holidays.map(code -> HolidayList.add(this, code, withEvents)).orElse(this);
  }

  /** Also keeps the shape of a day on the wall clock, if its zone has summer time. */
  public Cleaning onWallClock() {
    return features.isRate()
            || Axis.zone(observed.timeline()).isEmpty()
            || !Ingredient.SUMMER_TIME.isOn()
        ? this
        : Dated.learn(this, SummerTime::learn);
  }

  /** Also takes out holidays and events. */
  public Cleaning lessOccasions(List<Occasion> occasions) {
    return occasions.isEmpty() || !Ingredient.NAMED_DAYS.isOn()
        ? this
        : Dated.learn(
            this,
            (rest, clock) -> {
              if (clock.months() > 0) {
                return MonthEffects.learn(rest, clock, occasions);
              }
              NamedDays days = NamedDays.learn(rest, clock, occasions);
              return features.isRate() ? days.asRates(rest, clock) : days;
            });
  }

  /**
   * Also takes out the calendar days that the dates show.
   *
   * @param weekend a bit for each of its days, Monday first
   */
  public Cleaning lessCalendar(List<Occasion> occasions, int weekend) {
    boolean months = Axis.months(observed.timeline()) > 0;
    if (features.zeros().closedSeason()
        || (months && (features.isRate() || !occasions.isEmpty()))) {
      // With named days, the months' own have been tried beside them.
      return this;
    }
    if (months) {
      return Ingredient.MONTH_EFFECTS.isOn()
          ? Dated.learn(this, (rest, clock) -> MonthEffects.learn(rest, clock, occasions))
          : this;
    }
    double[] given = Arrays.copyOfRange(observed.values(), start(), observed.size());
    Cleaning edged =
        features.isRate() || !Ingredient.MONTH_EDGES.isOn()
            ? this
            : Dated.learn(
                this, (rest, clock) -> MonthEdges.learn(rest, given, clock, occasions, weekend));
    return !Ingredient.CALENDAR_DAYS.isOn()
        ? edged
        : Dated.learn(
            edged,
            (rest, clock) -> {
              CalendarDays days = CalendarDays.learn(rest, clock);
              return features.isRate() ? days.asRates(rest, clock) : days;
            });
  }

  /**
   * Also follows level shifts, and sets outliers aside if that is wanted.
   *
   * @param periods those that the series has or may have
   */
  public Cleaning repaired(List<Double> periods, boolean outliers) {
    if (features.isRate() || features.zeros().closedSeason()) {
      return this;
    }
    Cleaning resumed = outliers ? lessPause(periods) : this;
    double[] rest = resumed.rest();
    Anomalies.Found found = Anomalies.repairs(rest, periods);
    List<Anomaly> passing =
        found.large().stream().filter(one -> !one.isShift() && Ingredient.OUTLIERS.isOn()).toList();
    Cleaning calm =
        outliers ? Anniversary.learn(Outlier.learn(resumed, passing), rest, passing) : this;
    // A value takes its course before any shift moves it.
    Cleaning open =
        found
            .open()
            .filter(one -> outliers && Ingredient.UNSETTLED_LEVEL.isOn())
            .map(one -> Unsettled.learn(calm, one, found.lengths(), found.latest()))
            .orElse(calm);
    return Shift.learn(
        open,
        found.large().stream()
            .filter(one -> one.isShift() && Ingredient.LEVEL_SHIFTS.isOn())
            .toList());
  }

  /**
   * A pause that outlasts the season hides its own course, and takes that of the periods before.
   */
  private Cleaning lessPause(List<Double> periods) {
    Zeros.Spell pause = features.zeros().pause();
    int from = pause.from() - start();
    int to = pause.to() - start();
    int period = (int) Math.round(periods.stream().filter(p -> p <= from).reduce(1.0, Math::max));
    if (period == 1 || pause.length() <= period || !Ingredient.PAUSE.isOn()) {
      return this;
    }
    double[] course = rest();
    Zeros.fill(course, t -> t >= from && t < to, period);
    return Outlier.learn(
        this,
        List.of(
            new Anomaly(
                Anomaly.Kind.STRETCH,
                from,
                to,
                Arrays.copyOfRange(course, from, to),
                -Anomalies.UNUSUAL)));
  }

  /** Also cuts off what no member of a series with a longest period reads. */
  public Cleaning inReach(double period) {
    int reach = (int) Math.min(Limits.LENGTH, Math.max(REACH, PERIODS_IN_REACH * period));
    return new Cleaning(
        observed, features, overlay, new Adjustments(adjustments.steps(), reach), notes, adjusted);
  }

  Cleaning with(List<? extends Adjustment> steps, List<Note> more) {
    double[] left = steps.isEmpty() ? adjusted : adjusted.clone();
    steps.forEach(step -> step.remove(left));
    List<Adjustment> all = Stream.concat(adjustments.steps().stream(), steps.stream()).toList();
    return new Cleaning(
        observed,
        features,
        overlay,
        new Adjustments(all, adjustments.reach()),
        Stream.concat(notes.stream(), more.stream()).toList(),
        left);
  }

  /** The series as it was given, with its gaps filled. */
  public Series observed() {
    return observed;
  }

  /** What kind of series that is. */
  public SeriesFeatures features() {
    return features;
  }

  /** The steps so far. */
  public Adjustments adjustments() {
    return adjustments;
  }

  /** What the report says about them. */
  public List<Note> notes() {
    return notes;
  }

  /** The positions whose values were set aside or are closed, counted from the {@link #start}. */
  public BitSet setAside() {
    BitSet all = new BitSet();
    for (Adjustment step : adjustments.steps()) {
      if (step instanceof Outlier outlier) {
        all.set(outlier.at().position());
      }
    }
    BitSet later = all.get(start(), observed.size());
    later.or(closed());
    return later;
  }

  /** The positions that are closed for certain, counted from the {@link #start}. */
  public BitSet closed() {
    BitSet all =
        features.zeros().structuralZeros().isEmpty()
            ? new BitSet()
            : features.zeros().closed(observed.values());
    adjustments
        .calendarZeros()
        .ifPresent(calendarZeros -> all.or(calendarZeros.among(observed.size())));
    return all.get(start(), observed.size());
  }

  /** The first position that is history. */
  public int start() {
    return start;
  }

  /** The adjusted values from the {@link #start} on. */
  public double[] adjusted() {
    return Arrays.copyOfRange(adjusted, start(), adjusted.length);
  }

  /** The same without the overlay's effects: what the next step is learnt from. */
  public double[] rest() {
    double[] rest = adjusted();
    if (overlay.isPresent()) {
      Effects effects = overlay.get();
      double usual = Stats.median(rest);
      double[] given = rest.clone();
      // A zero that the overlay explains, as out of stock, says nothing of the course.
      IntPredicate silenced = t -> given[t] == 0 && effects.silences(usual, start + t);
      Arrays.setAll(rest, t -> silenced.test(t) ? usual : effects.without(rest[t], start + t));
      Zeros.fill(rest, silenced, Effects.WEEK);
    }
    double floor = features.floor();
    for (int t = 0; t < rest.length; t++) {
      rest[t] = rest[t] <= floor ? floor : rest[t];
    }
    return rest;
  }

  /** The adjusted value that a {@link #rest} makes at a position of the series. */
  double withOverlay(double rest, int position) {
    double kept = Math.max(features.floor(), rest);
    return Math.max(
        features.floor(), overlay.map(effects -> effects.with(kept, position)).orElse(kept));
  }

  /** The observed value that it makes. */
  public double restore(double rest, int position) {
    return Math.max(
        features.floor(),
        adjustments.restore(new double[] {withOverlay(rest, position)}, position)[0]);
  }
}
