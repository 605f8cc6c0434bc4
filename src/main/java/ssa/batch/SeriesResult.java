package ssa.batch;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import ssa.core.Internal;
import ssa.data.SeriesKey;

/** What the work on one series of a table gave: a value, or a failure. Immutable. */
public final class SeriesResult<T> {
  private final SeriesKey key;
  private final Optional<T> value;
  private final Optional<RuntimeException> failure;

  private SeriesResult(SeriesKey key, Optional<T> value, Optional<RuntimeException> failure) {
    this.key = key;
    this.value = value;
    this.failure = failure;
  }

  /** Does the work. Any exception is this series' alone, except that the work was stopped. */
  @Internal
  public static <T> SeriesResult<T> attempt(SeriesKey key, Supplier<T> work) {
    try {
      return new SeriesResult<>(key, Optional.of(work.get()), Optional.empty());
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      return failed(key, e);
    }
  }

  /** One without a value. */
  @Internal
  public static <T> SeriesResult<T> failed(SeriesKey key, RuntimeException why) {
    return new SeriesResult<>(key, Optional.empty(), Optional.of(why));
  }

  /** The value, unless the work failed. */
  @Internal
  public Optional<T> any() {
    return value;
  }

  /** This result with a change to its value. */
  @Internal
  public <R> SeriesResult<R> map(Function<T, R> change) {
    return attempt(key, () -> change.apply(value()));
  }

  /** Which series it is. */
  public SeriesKey key() {
    return key;
  }

  /** The value; throws the {@link #failure} if there is one. */
  public T value() {
    return value.orElseThrow(failure::orElseThrow);
  }

  /** Why there is no value: an {@link ssa.core.SsaException} if the series or a request is bad. */
  public Optional<RuntimeException> failure() {
    return failure;
  }
}
