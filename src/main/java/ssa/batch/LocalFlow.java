package ssa.batch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import ssa.core.Progress;
import ssa.core.Workers;

/**
 * A flow in memory, worked on by several threads.
 *
 * @param progress counts each stage of costly work
 * @param drafts hears each result of that work at once, on its thread
 */
record LocalFlow<T>(List<T> values, int threads, Progress progress, Consumer<Object> drafts)
    implements Flow<T> {
  private <R> LocalFlow<R> of(int count, Progress heard, IntFunction<List<R>> work) {
    List<R> all = Workers.map(count, threads, heard, work).stream().flatMap(List::stream).toList();
    return new LocalFlow<>(all, threads, progress, drafts);
  }

  @Override
  public <R> Flow<R> flatMap(Task<T, Stream<R>> work) {
    return of(values.size(), Progress.SILENT, i -> work.apply(values.get(i)).toList());
  }

  @Override
  public <R> Flow<R> kept(Task<T, R> work) {
    return of(
        values.size(),
        progress,
        i -> {
          R result = work.apply(values.get(i));
          drafts.accept(result);
          return List.of(result);
        });
  }

  @Override
  public Flow<T> plus(Flow<T> other) {
    Stream<T> more = ((LocalFlow<T>) other).values.stream();
    return new LocalFlow<>(
        Stream.concat(values.stream(), more).toList(), threads, progress, drafts);
  }

  @Override
  public <R> Flow<R> grouped(
      Task<T, String> group, Task<T, String> order, Task<Iterator<T>, List<R>> work) {
    Map<String, List<T>> byKey = new LinkedHashMap<>();
    values.forEach(
        one -> byKey.computeIfAbsent(group.apply(one), key -> new ArrayList<>()).add(one));
    List<List<T>> groups = List.copyOf(byKey.values());
    return of(
        groups.size(),
        Progress.SILENT,
        i -> work.apply(groups.get(i).stream().sorted(Comparator.comparing(order)).iterator()));
  }

  @Override
  public Optional<T> reduce(Adding<T> adding) {
    return values.stream().reduce(adding);
  }
}
