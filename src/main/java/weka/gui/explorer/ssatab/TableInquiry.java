package weka.gui.explorer.ssatab;

import java.util.Optional;
import java.util.stream.Stream;
import ssa.batch.SeriesResult;
import ssa.data.SeriesKey;
import weka.gui.explorer.ssawork.Subject;
import weka.gui.explorer.ssawork.TableWork;

/**
 * Runs some {@link TableWork} off the event thread: for the whole table, and meanwhile for the
 * series on show, which should not wait for its turn. Call it on the event thread.
 */
final class TableInquiry<T> {
  private final Inquiry<Place<T>, Place<T>> one;
  private final Inquiry<TableWork<T>, TableWork<T>> all;
  private Optional<Place<T>> place = Optional.empty();

  private record Place<T>(TableWork<T> work, int index, SeriesKey key) {}

  TableInquiry(String doing, Runnable changed) {
    one =
        new Inquiry<>(
            doing,
            (asked, progress) -> {
              asked.work.one(asked.index, progress);
              return asked;
            },
            changed);
    all =
        new Inquiry<>(
            doing,
            (work, progress) -> {
              work.all(progress);
              return work;
            },
            changed);
  }

  /** Another series leaves the work on the whole table running, and all results as they are. */
  void ask(Optional<? extends TableWork<T>> work, Optional<Subject> subject) {
    place = work.flatMap(own -> subject.map(shown -> new Place<>(own, shown.index(), shown.key())));
    one.ask(place);
    all.ask(place.map(Place::work));
  }

  /** Starts what the series on show needs. */
  void run() {
    if (place.isPresent() && result().isEmpty()) {
      (place.get().work.request().together() ? all : one).run();
    }
  }

  void runAll() {
    if (place.filter(own -> !own.work.isDone()).isPresent()) {
      all.run();
    }
  }

  private Optional<SeriesResult<T>> result() {
    return place.flatMap(own -> own.work.result(own.key));
  }

  /** Whether the series on show has neither a result nor a failure yet. */
  boolean isOpen() {
    return result().isEmpty() && one.failure().isEmpty() && all.failure().isEmpty();
  }

  /** That of the series on show. */
  Optional<T> answer() {
    return result().flatMap(SeriesResult::any);
  }

  /** Why it has none: its failure, or the work in progress. */
  Optional<Notice> notice() {
    return result().flatMap(SeriesResult::failure).map(Notice::of).or(one::notice).or(all::notice);
  }

  /** What made the work on the whole table fail, if anything did. */
  Optional<Notice> failure() {
    return all.failure();
  }

  Stream<Inquiry<?, ?>> tasks() {
    return Stream.of(all, one);
  }
}
