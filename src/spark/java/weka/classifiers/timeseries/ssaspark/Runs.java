package weka.classifiers.timeseries.ssaspark;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Cuts sorted values into runs of one key, and holds none but the next value. */
final class Runs<T, R> implements Iterator<R> {
  private final Iterator<T> values;
  private final Function<T, String> key;
  private final Function<Iterator<T>, R> work;
  private @Nullable T ahead;

  private Runs(Iterator<T> values, Function<T, String> key, Function<Iterator<T>, R> work) {
    this.values = values;
    this.key = key;
    this.work = work;
    this.ahead = values.hasNext() ? values.next() : null;
  }

  /** What some work makes of each run; it need not read all of it. */
  static <T, R> Stream<R> of(
      Iterator<T> values, Function<T, String> key, Function<Iterator<T>, R> work) {
    return SparkFlow.stream(new Runs<>(values, key, work));
  }

  @Override
  public boolean hasNext() {
    return ahead != null;
  }

  @Override
  public R next() {
    if (ahead == null) {
      throw new NoSuchElementException();
    }
    String own = key.apply(ahead);
    Iterator<T> run =
        Stream.iterate(
                ahead,
                value -> value != null && key.apply(value).equals(own),
                value -> ahead = values.hasNext() ? values.next() : null)
            .iterator();
    R result = work.apply(run);
    while (run.hasNext()) {
      run.next();
    }
    return result;
  }
}
