package ssa.days;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.LongStream;
import ssa.core.Internal;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;

/**
 * A holiday or an event, with all its dates, past and future.
 *
 * @param holiday whether it is public; of two holidays on one day only the stronger counts, while
 *     events add up
 */
@Internal
public record Occasion(String name, boolean holiday, List<Span> spans) implements Serializable {
  /** The days {@code first} to {@code last}, counted from 1970. */
  public record Span(int first, int last) implements Serializable {}

  /** Every day of it, since 1970. */
  LongStream days() {
    return spans.stream().flatMapToLong(span -> LongStream.rangeClosed(span.first, span.last));
  }

  /** Whether its dates follow the moon, and so wander by weeks, but are not many a year. */
  boolean movesFar() {
    long places = spans.stream().map(span -> CalendarZeros.place(span.first)).distinct().count();
    long years =
        spans.stream().map(span -> LocalDate.ofEpochDay(span.first).getYear()).distinct().count();
    return places > 14 && spans.size() <= 1.1 * years;
  }

  /** The event of its name among some, with other dates; or itself. */
  Occasion redated(List<Occasion> events) {
    return events.stream()
        .filter(event -> !holiday && event.name.equals(name))
        .findAny()
        .orElse(this);
  }

  /** Reads what {@link #write} wrote. */
  public static Occasion read(ValueReader in) {
    return new Occasion(in.text(), in.flag(), in.list(() -> new Span(in.integer(), in.integer())));
  }

  /** Writes it as plain values. */
  public void write(ValueWriter out) {
    out.text(name).flag(holiday).list(spans, span -> out.integer(span.first).integer(span.last));
  }
}
