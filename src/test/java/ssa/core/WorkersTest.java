package ssa.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void resultsAndTheFirstFailureComeAsFromALoop(int threads) {
    assertEquals(IntStream.range(0, 100).boxed().toList(), Workers.map(100, threads, i -> i));
    IntFunction<Integer> failing =
        i -> {
          if (i >= 40) {
            throw new SsaException("task " + i);
          }
          return i;
        };
    assertEquals(
        "task 40",
        assertThrows(SsaException.class, () -> Workers.map(100, threads, failing)).getMessage());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void anInterruptStopsTheWork(int threads) {
    Thread.currentThread().interrupt();
    assertThrows(CancellationException.class, () -> Workers.map(10_000_000, threads, i -> i));
    assertTrue(Thread.interrupted());
  }
}
