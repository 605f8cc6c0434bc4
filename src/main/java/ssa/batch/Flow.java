package ssa.batch;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import ssa.core.Internal;

/**
 * Values in no order, in memory or spread over a cluster. The work on a whole table is written once
 * against this, and sums only in a stated order, so it gives the same numbers on both.
 */
@Internal
public interface Flow<T> {
  /** A function that can travel. */
  @FunctionalInterface
  interface Task<A, R> extends Function<A, R>, Serializable {}

  /** The same with two arguments. */
  @FunctionalInterface
  interface Pairing<A, B, R> extends BiFunction<A, B, R>, Serializable {}

  /** Adds two values, to the same result in any order. */
  @FunctionalInterface
  interface Adding<T> extends BinaryOperator<T>, Serializable {}

  /** A value of either side of a join. */
  record Side<A, B>(String key, Optional<A> left, Optional<B> right) {}

  /** Cheap work, which may be done again whenever the result is read. */
  <R> Flow<R> flatMap(Task<T, Stream<R>> work);

  /** Costly work, which is done once. */
  <R> Flow<R> kept(Task<T, R> work);

  /** The values of both. */
  Flow<T> plus(Flow<T> other);

  /** Works on each group, whose values come one at a time, sorted by a text. */
  <R> Flow<R> grouped(
      Task<T, String> group, Task<T, String> order, Task<Iterator<T>, List<R>> work);

  /** The sum of all values, which alone comes back to the caller. */
  Optional<T> reduce(Adding<T> adding);

  /** Works on each value with those of another flow that have its key, in no order. */
  default <U, R> Flow<R> join(
      Task<T, String> key, Flow<U> other, Task<U, String> otherKey, Pairing<T, List<U>, R> work) {
    Flow<Side<T, U>> left =
        flatMap(one -> Stream.of(new Side<>(key.apply(one), Optional.of(one), Optional.empty())));
    Flow<Side<T, U>> right =
        other.flatMap(
            one -> Stream.of(new Side<>(otherKey.apply(one), Optional.empty(), Optional.of(one))));
    return left.plus(right)
        .grouped(
            Side::key,
            side -> "",
            sides -> {
              List<T> own = new ArrayList<>();
              List<U> others = new ArrayList<>();
              sides.forEachRemaining(
                  side -> {
                    side.left.ifPresent(own::add);
                    side.right.ifPresent(others::add);
                  });
              return own.stream().map(one -> work.apply(one, others)).toList();
            });
  }
}
