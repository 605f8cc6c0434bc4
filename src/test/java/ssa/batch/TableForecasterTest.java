package ssa.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import ssa.Samples;
import ssa.core.Note;
import ssa.core.SsaException;
import ssa.data.ReadOption;
import ssa.data.SeriesKey;
import ssa.data.SeriesTable;
import ssa.forecast.Model;
import ssa.select.Settings;

class TableForecasterTest {
  private static final Settings PINNED = Settings.parse("-window 8 -grouping 1-3");

  private static SeriesTable read(String text, Map<ReadOption, String> options) throws IOException {
    return SeriesTable.read(
        new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), options);
  }

  /** Three items in two stores. The second has three days, and the third lacks day 10. */
  private static SeriesTable stores(int days) throws IOException {
    StringBuilder text = new StringBuilder("store,item,day,sales\n");
    for (int t = 0; t < days; t++) {
      for (String id : List.of("a:1,007", "a,1:8", "b,007")) {
        if (!(id.equals("a,1:8") && t >= 3) && !(id.equals("b,007") && t == 10)) {
          text.append(id + "," + LocalDate.of(2024, 1, 1).plusDays(t) + "," + sales(t) + "\n");
        }
      }
    }
    return read(text.toString(), Map.of(ReadOption.ID, "store,item"));
  }

  private static double sales(int day) {
    return 50 + 10 * Math.sin(2 * Math.PI * day / 7);
  }

  @Test
  void eachSeriesHasItsKeyAndItsForecastOrFailure() throws IOException {
    List<SeriesResult<SeriesForecast>> results =
        TableForecaster.of(PINNED).withHorizon(5).forecast(stores(40));
    assertEquals(
        List.of(
            new SeriesKey("a:1:007", Map.of("store", "a:1", "item", "007"), "sales"),
            new SeriesKey("a:1:8", Map.of("store", "a", "item", "1:8"), "sales"),
            new SeriesKey("b:007", Map.of("store", "b", "item", "007"), "sales")),
        results.stream().map(SeriesResult::key).toList());
    assertEquals(List.of("store", "item"), List.copyOf(results.get(0).key().ids().keySet()));
    Samples.assertClose(
        Samples.of(5, h -> sales(40 + h)), results.get(0).value().forecast().values(), 1e-9);
    assertTrue(results.get(0).value().model().isEmpty());
    assertTrue(results.get(1).failure().orElseThrow().getMessage().contains("Window 8"));
    assertThrows(SsaException.class, results.get(1)::value);
    assertTrue(
        results.get(2).value().notes().stream().anyMatch(note -> note.kind() == Note.Kind.FILLED));
  }

  @Test
  void theRowsOfAWideTableHaveKeysToo() throws IOException {
    SeriesTable wide =
        read(
            "store,item,2024-01,2024-02,2024-03\na,x,1,2,3\nb,y,4,5,6\n",
            Map.of(ReadOption.ID, "store,item"));
    assertEquals(new SeriesKey("b:y", Map.of("store", "b", "item", "y"), "value"), wide.key(1));
    assertEquals(new SeriesKey("b", Map.of(), "b"), read("a,b\n5,7\n3,9\n6,2\n", Map.of()).key(1));
  }

  @Test
  void savedModelsForecastFromTheEndOfNewerData() throws IOException {
    Model model =
        TableForecaster.of(PINNED)
            .withModelsKept(true)
            .forecast(stores(40))
            .get(0)
            .value()
            .model()
            .orElseThrow();
    List<SeriesResult<SeriesForecast>> results =
        TableForecaster.ofModels(Map.of("a:1:007", model)).forecast(stores(45));
    Samples.assertClose(
        Samples.of(12, h -> sales(45 + h)), results.get(0).value().forecast().values(), 1e-9);
    assertTrue(results.get(0).value().report().contains("origin 2024-02-14, by a saved model"));
    assertEquals(
        List.of(false, true),
        Stream.of(0, 2)
            .map(i -> Tables.kinds(results.get(i).value()).contains(Note.Kind.NEWLY_FITTED))
            .toList());
  }

  @Test
  void theHorizonIsTheOverlaysFutureUnlessItIsGiven() throws IOException {
    SeriesTable table =
        read(
            "sales,promo\n" + "5,0\n9,1\n6,0\n".repeat(12) + ",0\n,1\n,0\n",
            Map.of(ReadOption.OVERLAY, "promo"));
    TableForecaster forecaster = TableForecaster.of(PINNED.withOverlay("promo"));
    assertEquals(3, forecaster.forecast(table).get(0).value().forecast().horizon());
    assertEquals(2, forecaster.withHorizon(2).forecast(table).get(0).value().forecast().horizon());
    assertThrows(SsaException.class, () -> forecaster.withHorizon(0));
  }

  @Test
  void resultsComeInOrderAndABugInOneSeriesStopsNoOther() throws IOException {
    int size = 1100;
    StringBuilder text = new StringBuilder("id,t,v\n");
    IntStream.range(0, size).forEach(i -> text.append("s" + i + ",1,4\ns" + i + ",2,9\n"));
    SeriesTable table = read(text.toString(), Map.of(ReadOption.ID, "id", ReadOption.TIME, "t"));
    for (int threads : new int[] {1, 3}) {
      List<SeriesResult<Integer>> results = new ArrayList<>();
      List<Integer> done = new ArrayList<>();
      TableLoop.over(table, threads)
          .run(
              index -> Math.toIntExact(index == 600 ? Long.MAX_VALUE : index),
              (count, total) -> done.add(count),
              results::add);
      assertEquals(IntStream.rangeClosed(1, size).boxed().toList(), done);
      assertInstanceOf(ArithmeticException.class, results.remove(600).failure().orElseThrow());
      assertEquals(
          IntStream.range(0, size).filter(i -> i != 600).boxed().toList(),
          results.stream().map(SeriesResult::value).toList());
      results.forEach(result -> assertEquals("s" + result.value(), result.key().name()));
    }
  }

  @Test
  void stoppingEndsTheTable() throws IOException {
    SeriesTable table = stores(40);
    TableForecaster stopped =
        TableForecaster.from(
            job -> {
              throw new CancellationException();
            },
            2);
    assertThrows(CancellationException.class, () -> stopped.forecast(table));
  }
}
