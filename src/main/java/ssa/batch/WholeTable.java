package ssa.batch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ssa.adjust.BorrowedSeason;
import ssa.core.Note;
import ssa.core.SsaException;
import ssa.data.Axis;
import ssa.data.Extent;
import ssa.data.Series;
import ssa.data.SeriesKey;

/**
 * Forecasts a table's series for the same dates. With totals it goes on: it adds up their histories
 * and forecasts them, fits young series again with the seasons that those lend, and reconciles all.
 */
final class WholeTable {
  /** The nearest total keeps the most ids, and then has the fewest series. */
  private static final Comparator<Total.Offer> NEAREST =
      Comparator.<Total.Offer>comparingInt(offer -> -Integer.bitCount(offer.level()))
          .thenComparingInt(Total.Offer::parts)
          .thenComparing(Total.Offer::total);

  /**
   * A series' first forecast.
   *
   * @param young the series and any companions that it was fitted with, if it may borrow a season
   */
  record First(Outcome outcome, List<Series> young) {}

  /** That forecast, and the seasons that are offered to it. */
  private record Offered(First first, List<Total.Offer> offers) {}

  /** A total's forecast, and the seasons that it offers. */
  private record Forecasted(Outcome outcome, List<Total.Offer> offers) {}

  /** A series' key at one level. */
  private record Membership(String total, int level) {}

  /** A series' parts on their way into a total. */
  private record Addend(String total, String series, PartRows rows) {}

  private WholeTable() {}

  /** That of the series that can be read. */
  static Optional<Extent> extent(Flow<Entry> entries) {
    return entries.flatMap(entry -> entry.extent().stream()).reduce(Extent::plus);
  }

  /**
   * Each series and total.
   *
   * @param say hears what concerns the whole table
   */
  static Flow<Outcome> forecast(Flow<Entry> entries, ForecastJob asked, Consumer<Note> say) {
    List<Integer> levels =
        asked.scope().totals().map(wanted -> levels(entries, wanted, say)).orElse(List.of());
    Optional<Extent> extent = extent(entries);
    if (extent.isEmpty()) {
      return entries.kept(entry -> forecast(entry, asked));
    }
    boolean strict = !levels.isEmpty();
    Axis observed = extent.get().axis(strict);
    Axis axis =
        asked.originTime().isPresent() ? observed.until(asked.originTime().getAsLong()) : observed;
    Series guide = axis.place(extent.get().guide(), false);
    int future = guide.overlay().end() - guide.size();
    ForecastJob forecastJob =
        asked.withHorizon(
            OptionalInt.of(asked.horizon().orElse(future > 0 ? future : TableLoop.USUAL_HORIZON)));
    List<Double> periods = strict ? periods(forecastJob, guide) : List.of();
    Flow<First> firsts =
        entries.kept(
            entry -> first(entry.map(own -> axis.place(own, strict)), forecastJob, periods));
    Flow<Outcome> series = firsts.flatMap(one -> Stream.of(one.outcome));
    boolean any =
        strict
            && series
                .flatMap(one -> Stream.of(one.forecastRecord().isPresent()))
                .reduce((a, b) -> a || b)
                .orElse(false);
    if (!any) {
      return series;
    }

    Flow<Forecasted> totals =
        series
            .flatMap(one -> levels.stream().map(level -> Total.Part.of(one, level)))
            .grouped(
                part -> Levels.identity(part.key(), part.level()),
                part -> part.key().name(),
                parts -> List.of(Total.of(parts, axis, periods)))
            .kept(total -> new Forecasted(total.forecast(forecastJob), total.offers()));
    Flow<Outcome> all =
        withSeasons(firsts, totals.flatMap(total -> total.offers.stream()), periods, forecastJob)
            .plus(totals.flatMap(total -> Stream.of(total.outcome)));
    int length = guide.size();
    Flow<ForecastSlice.Moved> moved =
        all.flatMap(one -> ForecastSlice.of(one, length))
            .grouped(
                ForecastSlice::group,
                ForecastSlice::identity,
                slices -> ForecastSlice.reconcile(slices, levels));
    Flow<Outcome> reconciled =
        all.join(Outcome::identity, moved, ForecastSlice.Moved::identity, ForecastSlice::apply);
    return forecastJob.details().parts() ? withPartsOfTotals(reconciled, levels) : reconciled;
  }

  /** A total's parts are the sums of its series', so that they add up as the forecasts do. */
  private static Flow<Outcome> withPartsOfTotals(Flow<Outcome> all, List<Integer> levels) {
    Flow<Addend> sums =
        all.flatMap(
                one ->
                    one.forecastRecord().flatMap(ForecastRecord::parts).stream()
                        .flatMap(
                            rows ->
                                levels.stream()
                                    .map(
                                        level ->
                                            new Addend(
                                                Outcome.identity(one.key(), level),
                                                one.key().name(),
                                                rows))))
            .grouped(
                Addend::total,
                Addend::series,
                addends -> {
                  Addend sum = addends.next();
                  while (addends.hasNext()) {
                    sum = new Addend(sum.total, "", sum.rows.plus(addends.next().rows));
                  }
                  return List.of(sum);
                });
    return all.join(
        Outcome::identity,
        sums,
        Addend::total,
        (one, own) ->
            own.isEmpty()
                ? one
                : one.with(one.forecastRecord().orElseThrow().with(own.get(0).rows)));
  }

  static Outcome forecast(Entry entry, ForecastJob forecastJob) {
    return Outcome.attempt(
        entry.key(), entry.index(), Outcome.SERIES, 0, () -> forecastJob.forecast(entry.job()));
  }

  /** Those that are asked for, but for the ones that only repeat the series. */
  private static List<Integer> levels(Flow<Entry> entries, Levels wanted, Consumer<Note> say) {
    Optional<SeriesKey> telling =
        entries
            .flatMap(entry -> Stream.of(entry.key()))
            .reduce(
                (a, b) ->
                    hasStar(a) == hasStar(b)
                        ? (a.name().compareTo(b.name()) < 0 ? a : b)
                        : hasStar(a) ? a : b);
    if (telling.filter(WholeTable::hasStar).isPresent()) {
      throw SsaException.of(
          "The series %s has a * for a name, which stands for a total; rename it, or remove its rows.",
          telling.get().name());
    }
    List<Integer> levels =
        wanted.among(telling.map(key -> List.copyOf(key.ids().keySet())).orElse(List.of()));
    Set<Integer> adding =
        entries
            .flatMap(
                entry ->
                    levels.stream()
                        .map(level -> new Membership(Levels.identity(entry.key(), level), level)))
            .<Set<Integer>>grouped(
                Membership::total,
                member -> "",
                members -> {
                  int level = members.next().level;
                  return members.hasNext() ? List.of(Set.of(level)) : List.of();
                })
            .reduce((a, b) -> Stream.concat(a.stream(), b.stream()).collect(Collectors.toSet()))
            .orElse(Set.of());
    if (adding.isEmpty() || (!wanted.all() && adding.size() < levels.size())) {
      say.accept(
          Note.Kind.UNSUITED_OPTION.note(
              "Warning: %s only repeat the series, and are left out.",
              adding.isEmpty() ? "the totals" : "some levels of -totals"));
    }
    return levels.stream().filter(adding::contains).toList();
  }

  private static boolean hasStar(SeriesKey key) {
    return key.ids().containsValue(Levels.ANY) || key.name().equals(Levels.ANY);
  }

  /** What keeps the periods from being found makes the series fail too, each with its message. */
  private static List<Double> periods(ForecastJob forecastJob, Series guide) {
    try {
      return forecastJob.source().periods(guide);
    } catch (SsaException e) {
      return List.of();
    }
  }

  private static First first(Entry entry, ForecastJob forecastJob, List<Double> periods) {
    Outcome outcome = forecast(entry, forecastJob);
    long needed = 2 * Math.round(periods.stream().reduce(0.0, Math::max));
    List<Series> young = new ArrayList<>();
    if (outcome.forecastRecord().filter(own -> Total.life(own.past()) < needed).isPresent()) {
      young.add(entry.series().get());
      young.addAll(forecastJob.source().usesCompanions() ? entry.companions().get() : List.of());
    }
    return new First(outcome, young);
  }

  private static Flow<Outcome> withSeasons(
      Flow<First> series, Flow<Total.Offer> offers, List<Double> periods, ForecastJob forecastJob) {
    return series
        .flatMap(one -> Stream.of(one).filter(any -> !one.young.isEmpty()))
        .join(one -> one.outcome.key().name(), offers, Total.Offer::series, Offered::new)
        .kept(one -> borrow(one.first, one.offers, periods, forecastJob))
        .plus(series.flatMap(one -> Stream.of(one.outcome).filter(any -> one.young.isEmpty())));
  }

  private static Outcome borrow(
      First fitted, List<Total.Offer> offers, List<Double> periods, ForecastJob forecastJob) {
    Outcome own = fitted.outcome;
    List<BorrowedSeason> seasons = new ArrayList<>();
    for (double period : periods) {
      offers.stream()
          .filter(offer -> offer.period() == period)
          .min(NEAREST)
          .flatMap(Total.Offer::season)
          .ifPresent(seasons::add);
    }
    if (seasons.isEmpty()) {
      return own;
    }
    ForecastRecord first = own.forecastRecord().orElseThrow();
    Source.Job job =
        new Source.Job(
            fitted.young.get(0),
            false,
            () -> fitted.young.subList(1, fitted.young.size()),
            seasons);
    // The totals' histories hold the first estimates of its gaps.
    return Outcome.attempt(
            own.key(), own.index(), Outcome.SERIES, 0, () -> forecastJob.forecast(job))
        .forecastRecord()
        .map(forecastRecord -> own.with(forecastRecord.after(first.past())))
        .orElse(own);
  }
}
