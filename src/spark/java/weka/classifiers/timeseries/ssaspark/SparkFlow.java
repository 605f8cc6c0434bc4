package weka.classifiers.timeseries.ssaspark;

import java.io.Serializable;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.Function2;
import org.apache.spark.storage.StorageLevel;
import scala.Tuple2;
import ssa.batch.Flow;

/**
 * A flow on the executors. Values are packed only where they are shuffled or kept.
 *
 * @param partitions those of a shuffle
 */
record SparkFlow<T>(JavaRDD<T> values, Wire wire, int partitions) implements Flow<T> {
  static <T> Stream<T> stream(Iterator<T> values) {
    return StreamSupport.stream(Spliterators.spliteratorUnknownSize(values, 0), false);
  }

  private <R> SparkFlow<R> of(JavaRDD<R> others) {
    return new SparkFlow<>(others, wire, partitions);
  }

  @Override
  public <R> SparkFlow<R> flatMap(Task<T, Stream<R>> work) {
    return of(byPartition(values, wire, all -> all.flatMap(work)));
  }

  /** The work is packed too, as it holds the engine's values. */
  private static <A, R> JavaRDD<R> byPartition(
      JavaRDD<A> values, Wire wire, Task<Stream<A>, Stream<R>> work) {
    byte[] packed = wire.bytes(work);
    return values.mapPartitions(
        all -> Wire.<Task<Stream<A>, Stream<R>>>value(packed).apply(stream(all)).iterator());
  }

  @Override
  public <R> Flow<R> kept(Task<T, R> work) {
    Wire packing = wire;
    JavaRDD<byte[]> done = byPartition(values, wire, all -> all.map(work).map(packing::bytes));
    return of(done.persist(StorageLevel.DISK_ONLY()).map(Wire::<R>value));
  }

  @Override
  public Flow<T> plus(Flow<T> other) {
    return of(values.union(((SparkFlow<T>) other).values));
  }

  @Override
  public <R> Flow<R> grouped(
      Task<T, String> group, Task<T, String> order, Task<Iterator<T>, List<R>> work) {
    Wire packing = wire;
    JavaRDD<Tuple2<Tuple2<String, String>, byte[]>> sorted =
        byPartition(
                values,
                wire,
                all ->
                    all.map(
                        one ->
                            new Tuple2<>(
                                new Tuple2<>(group.apply(one), order.apply(one)),
                                packing.bytes(one))))
            .mapToPair(pair -> pair)
            .repartitionAndSortWithinPartitions(new ByGroup(partitions), new InOrder())
            .map(pair -> pair);
    return of(
        byPartition(
            sorted,
            wire,
            all ->
                Runs.of(
                        all.iterator(),
                        pair -> pair._1()._1(),
                        run ->
                            work.apply(
                                stream(run).map(pair -> Wire.<T>value(pair._2())).iterator()))
                    .flatMap(List::stream)));
  }

  @Override
  public Optional<T> reduce(Adding<T> adding) {
    Wire packing = wire;
    byte[] packed = wire.bytes(adding);
    Function2<byte[], byte[], byte[]> both =
        (a, b) ->
            packing.bytes(
                Stream.of(a, b)
                    .flatMap(one -> Wire.<Optional<T>>value(one).stream())
                    .reduce(Wire.<Adding<T>>value(packed)));
    return Wire.value(
        byPartition(values, wire, all -> Stream.of(packing.bytes(all.reduce(adding))))
            .treeAggregate(wire.bytes(Optional.empty()), both, both));
  }

  private static final class ByGroup extends Partitioner {
    private static final long serialVersionUID = 1L;
    private final int partitions;

    ByGroup(int partitions) {
      this.partitions = partitions;
    }

    @Override
    public int numPartitions() {
      return partitions;
    }

    @Override
    public int getPartition(Object key) {
      return Math.floorMod(Objects.hashCode(((Tuple2<?, ?>) key)._1()), partitions);
    }
  }

  private static final class InOrder implements Comparator<Tuple2<String, String>>, Serializable {
    private static final long serialVersionUID = 1L;

    @Override
    public int compare(Tuple2<String, String> a, Tuple2<String, String> b) {
      int groups = a._1().compareTo(b._1());
      return groups != 0 ? groups : a._2().compareTo(b._2());
    }
  }
}
