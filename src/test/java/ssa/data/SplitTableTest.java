package ssa.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.table.whole.Facts;
import ssa.table.whole.TimeCounts;
import ssa.table.whole.Whole;

/** Read one id at a time, a table gives the series that it gives when read at once. */
class SplitTableTest {
  private static final LocalDate START = LocalDate.of(2021, 1, 1);

  /** A table of the columns id, t and v. Its first id cannot be read rightly without the others. */
  private record Case(String name, String options, List<List<String>> rows) {
    @Override
    public String toString() {
      return name;
    }
  }

  private static List<List<String>> rows(
      String id, int count, IntFunction<Object> time, IntFunction<Object> value) {
    return IntStream.range(0, count)
        .mapToObj(i -> List.of(id, time.apply(i).toString(), value.apply(i).toString()))
        .toList();
  }

  private static Case of(
      String name, String options, List<List<String>> first, List<List<String>> second) {
    return new Case(name, options, Stream.concat(first.stream(), second.stream()).toList());
  }

  private static double wave(int i) {
    return 30.5 + i * 7 % 11;
  }

  static Stream<Case> cases() {
    IntFunction<Object> day = START::plusDays;
    IntFunction<Object> slashed =
        i -> DateTimeFormatter.ofPattern("MM/dd/yyyy").format(START.plusDays(i));
    IntFunction<Object> hour =
        i ->
            START
                .plusDays(84)
                .atStartOfDay(ZoneId.of("Europe/Berlin"))
                .plusHours(i)
                .toOffsetDateTime();
    IntFunction<Object> week = i -> Text.format("2021-%02d", i + 1);
    IntFunction<Object> second = i -> START.atStartOfDay().plusSeconds(1 + 61L * i);
    IntFunction<Object> wave = SplitTableTest::wave;
    return Stream.of(
        of("day and month", "", rows("a", 9, slashed, wave), rows("b", 40, slashed, wave)),
        of("weeks and months", "", rows("a", 9, week, wave), rows("b", 40, week, wave)),
        of("the latest offset", "", rows("a", 20, hour, wave), rows("b", 90, hour, wave)),
        of(
            "decimal mark",
            "",
            rows("a", 9, day, i -> (i + 1) + ",250"),
            rows("b", 9, day, i -> i + ",5")),
        of(
            "nines that are values",
            "",
            rows("a", 20, day, i -> i == 5 ? 999 : wave(i)),
            rows("b", 20, day, i -> 30 * wave(i))),
        of(
            "a code that each has once",
            "",
            rows("a", 20, day, i -> i == 5 ? -200 : wave(i)),
            rows("b", 20, day, i -> i == 9 ? -200 : wave(i))),
        of(
            "zeros to the end",
            "-absent zero",
            rows("a", 5, i -> day.apply(2 * i), wave),
            rows("b", 30, day, i -> i < 27 ? wave(i) : "")),
        of(
            "unfinished weeks",
            "-step week -aggregate sum",
            rows("a", 5, i -> day.apply(11 * i), wave),
            rows("b", 60, day, wave)),
        of(
            "equal rows",
            "-step day -aggregate sum",
            rows("a", 9, i -> day.apply(Math.min(i, 7)), i -> Math.min(i, 7)),
            rows("b", 90, i -> day.apply(i / 9), i -> i % 2)),
        of(
            "an overlay of marks",
            "-aggregate count -overlay v",
            rows("a", 9, day, i -> i == 2 ? "" : "1"),
            rows("b", 30, day, i -> "")),
        of(
            "an overlay of labels",
            "-aggregate count -overlay v",
            rows("a", 9, day, i -> 2 - i % 3),
            rows("b", 30, day, i -> "k" + i % 4)),
        of(
            "sums of one time",
            "-aggregate sum -repeats keep",
            rows("a", 40, i -> day.apply(i / 8), i -> 0.1 * i * i),
            rows("b", 9, day, wave)),
        of(
            "more times than are pooled",
            "-step day -aggregate count",
            rows("a", 9, i -> second.apply(5000 * i), wave),
            rows("b", 100_500, second, wave)));
  }

  private static SplitTable split(String options) {
    return new SplitTable(List.of("id", "t", "v"), ',', Tables.options("-id id " + options));
  }

  private static Collection<List<List<String>>> byId(List<List<String>> rows) {
    return rows.stream()
        .collect(
            Collectors.groupingBy(
                row -> SplitTable.id(row.subList(0, 1)), TreeMap::new, Collectors.toList()))
        .values();
  }

  private static Facts settle(SplitTable table, Collection<List<List<String>>> ids) {
    return SplitTable.settle(
        known -> {
          Supplier<Whole> wholes = Whole.parts(known);
          return Facts.sum(
              ids.stream()
                  .map(rows -> table.survey(table.table(rows.iterator()), wholes.get()))
                  .iterator());
        });
  }

  private static String describe(Supplier<Series> reader) {
    try {
      Series series = reader.get();
      return series.name()
          + Arrays.toString(series.values())
          + Text.join(
              "",
              series.overlay().columns(),
              column -> Arrays.toString(column.values()) + column.labels())
          + series.timeline().label(0)
          + Tables.next(series);
    } catch (SsaException e) {
      return e.getMessage();
    }
  }

  private static List<String> inParts(
      SplitTable table, Collection<List<List<String>>> ids, Facts facts) {
    return ids.stream()
        .map(
            rows ->
                describe(
                    () ->
                        table
                            .read(table.table(rows.iterator()), Whole.parts(facts).get())
                            .series(0)))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void whatTheWholeTableShowsHoldsForEachId(Case given) {
    String options =
        (given.options.contains("-overlay") ? "-time t " : "-time t -F v ") + given.options;
    SeriesTable atOnce =
        Tables.read(
            Tables.lines(
                "id,t,v", given.rows.stream().map(row -> '"' + String.join("\",\"", row) + '"')),
            "-id id " + options);
    List<String> expected =
        List.of(describe(() -> atOnce.series(0)), describe(() -> atOnce.series(1)));
    List<List<String>> shuffled = new ArrayList<>(given.rows);
    Collections.shuffle(shuffled, new Random(1));
    SplitTable table = split(options);
    Collection<List<List<String>>> ids = byId(shuffled);
    assertEquals(expected, inParts(table, ids, settle(table, ids)));
    assertNotEquals(
        expected.subList(0, 1), inParts(table, List.of(ids.iterator().next()), Facts.NONE));
  }

  @Test
  void idsAreNotAmongTheSuggestedColumns() {
    List<String> said = new ArrayList<>();
    List<List<String>> rows =
        IntStream.range(0, 9)
            .mapToObj(i -> List.of("a", START.plusDays(i).toString(), "4711", i + ".5"))
            .toList();
    new SplitTable(List.of("id", "t", "meter_id", "v"), ',', Tables.options("-id id"))
        .completedFrom(List.of(rows), said::add);
    Tables.assertSays("-time t -F v;", said.get(0));
  }

  @Test
  void aBadTimeFailsOnlyItsOwnId() {
    SplitTable table = split("-time t -F v");
    Collection<List<List<String>>> ids =
        byId(
            of(
                    "",
                    "",
                    rows("a", 20, i -> i == 3 ? "2021-02-30" : START.plusDays(i), i -> 7),
                    rows("b", 2, START::plusDays, i -> i))
                .rows);
    List<String> read = inParts(table, ids, settle(table, ids));
    Tables.assertSays("Row 'a,2021-02-30,7', column 't': '2021-02-30' is no day", read.get(0));
    assertEquals("b[0.0, 1.0]2021-01-012021-01-03", read.get(1));
  }

  @Test
  void theColumnsAreFoundInASampleThatHasABadId() {
    List<String> said = new ArrayList<>();
    List<List<String>> bad = rows("a", 9, i -> i == 3 ? "soon" : START.plusDays(i), i -> 7);
    assertTrue(
        split("")
            .completedFrom(
                List.of(bad, rows("b", 9, START::plusDays, SplitTableTest::wave)), said::add)
            .isComplete());
    Tables.assertSays("-time t -F v;", said.get(0));
    Tables.assertSays(
        "name it with -time",
        assertThrows(
                SsaException.class,
                () ->
                    split("")
                        .completedFrom(
                            List.of(rows("a", 9, i -> "x", SplitTableTest::wave)), said::add))
            .getMessage());
  }

  @Test
  void countsOfTimesAddUpInAnyGrouping() {
    Random random = new Random(2);
    long[] times = random.longs(300, 0, 100).toArray();
    Iterator<Facts> parts =
        IntStream.range(0, 100)
            .mapToObj(
                part ->
                    new Facts(
                        Map.of(
                            "q",
                            TimeCounts.of(
                                Arrays.stream(times, 3 * part, 3 * part + 3).sorted().toArray()))))
            .iterator();
    TimeCounts all = TimeCounts.of(Arrays.stream(times).sorted().toArray());
    assertEquals(all, Facts.sum(parts).byQuestion().get("q"));
    assertEquals(
        Arrays.stream(times).filter(time -> time >= 20 && time < 45).count(),
        all.mirrored().count(-44, -19));
  }

  @Test
  void aRowWithoutATimeIsNamed() {
    Tables.assertSays(
        "Line 3",
        assertThrows(
                SsaException.class,
                () -> Tables.read("t,v~2021-01-01,1~NA,2~2021-01-03,3", "").series(0))
            .getMessage());
  }
}
