package ssa.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static ssa.data.Tables.assertSays;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ssa.Samples;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.table.cell.Cells;

/** Each table is written from known times, and read in order, newest first and shuffled. */
class TimeSpellingsTest {
  private static final List<String> ROMAN = List.of("I", "II", "III", "IV");

  /** Text in braces is a pattern of java.time, or one of the words below. */
  private static String spell(String template, LocalDateTime time, int index) {
    return Pattern.compile("\\{(.*?)}")
        .matcher(template)
        .replaceAll(
            field ->
                switch (field.group(1)) {
                  case "v" -> Double.toString(100.5 + index);
                  case "i" -> Integer.toString(index + 1);
                  case "R" -> ROMAN.get(time.get(IsoFields.QUARTER_OF_YEAR) - 1);
                  case "next" -> Text.format("%02d", (time.getYear() + 1) % 100);
                  case "serial" -> "" + (time.toLocalDate().toEpochDay() + 25_569);
                  case "nth" ->
                      List.of("First", "Second", "Third", "Fourth")
                          .get(time.get(IsoFields.QUARTER_OF_YEAR) - 1);
                  case "half" -> time.getMonthValue() < 7 ? "1" : "2";
                  default -> DateTimeFormatter.ofPattern(field.group(1), Locale.UK).format(time);
                });
  }

  private static List<String> rows(String template, IntFunction<LocalDateTime> time, int count) {
    return new ArrayList<>(
        IntStream.range(0, count).mapToObj(i -> spell(template, time.apply(i), i)).toList());
  }

  private static void check(
      String header, String template, IntFunction<LocalDateTime> time, int count) {
    List<String> rows = rows(template, time, count);
    for (Consumer<List<String>> order :
        List.<Consumer<List<String>>>of(
            list -> {}, Collections::reverse, list -> Collections.shuffle(list, new Random(1)))) {
      order.accept(rows);
      SeriesTable table = Tables.read(Tables.lines(header, rows.stream()), "");
      assertEquals(List.of("y"), Tables.names(table), rows.get(0));
      assertArrayEquals(Samples.of(count, t -> 100.5 + t), table.series(0).values(), rows.get(0));
      assertEquals(
          time.apply(count), table.series(0).timeline().dateTime(count).orElseThrow(), rows.get(0));
    }
  }

  private static IntFunction<LocalDateTime> every(int count, ChronoUnit unit) {
    LocalDateTime start =
        unit == ChronoUnit.YEARS
            ? LocalDateTime.of(1995, 1, 1, 0, 0)
            : unit == ChronoUnit.MONTHS
                ? LocalDateTime.of(2019, 7, 1, 0, 0)
                : LocalDateTime.of(2020, 11, 30, 0, 0);
    return i -> start.plus((long) i * count, unit);
  }

  private static void checkEach(String spellings, IntFunction<LocalDateTime> time, int count) {
    for (String spelling : spellings.strip().split("\\s*[|\n]\\s*")) {
      check("when,y", '"' + spelling + "\",{v}", time, count);
    }
  }

  @Test
  void quartersAndHalves() {
    checkEach(
        """
        {yyyy} {Q}Q | {yyyy}{Q}Q | {Q}Q{yyyy} | {Q}Q{yy} | Q{Q}{yyyy} | Q{Q}-{yy} | {yy}Q{Q} | {yyyy}.Q{Q}
        Q{Q}/{yyyy} | {yyyy} Quarter {Q} | Quarter {Q}, {yyyy} | {QQQQ} {yyyy} | {Q}. Quartal {yyyy}
        {yyyy} T{Q} | {Q}T{yyyy} | {yyyy}K{Q} | {yyyy}-{R} | {R} {yyyy} | {R} Quarter {yyyy} | {yyyy}:{Q}
        {yyyy}.{Q} | {yyyy}{Q} | {yyyy}-{Q} | {yyyy}{QQ} | {yyyy}年第{Q}季度 | {yyyy} {Q}/4 | {yyyy}_Q{Q}
        {yyyy} Q{Q}* | {yyyy}Q{Q} (p) | FY{yyyy} Q{Q} | Q{Q} FY{yy} | {yyyy}/{next} Q{Q} | Q{Q} '{yy}
        {yyyy} {Q}. kvartal | {R} квартал {yyyy} | {Q} кв. {yyyy} | {nth} quarter {yyyy} | {yyyy} Q{Q} [note 1]
        """,
        every(3, ChronoUnit.MONTHS),
        14);
    checkEach(
        "{yyyy}H{half} | H{half} {yyyy} | {yyyy}-S{half} | {half}H{yy}",
        every(6, ChronoUnit.MONTHS),
        9);
  }

  @Test
  void fiscalYears() {
    checkEach(
        """
        FY{yyyy} | FY {yyyy} | FY{yy} | FY'{yy} | {yyyy}FY | FY{yyyy}/{next} | {yyyy}/{next} | {yyyy}-{next}
        FY{yy}-{next} | {yyyy}–{next} | Fiscal {yyyy} | {yyyy}年度 | {yyyy}.0 | {yyyy}{next} | {yyyy}*
        {yy}/{next} | {yyyy}e | {yyyy} r | {yyyy} [1] | Year {yyyy} | FYE {yyyy} | AY{yyyy}-{next} | {yyyy} г.
        """,
        every(1, ChronoUnit.YEARS),
        24);
  }

  @Test
  void months() {
    checkEach(
        """
        {yyyy}M{MM} | {yyyy}m{M} | {yyyy}-M{MM} | M{MM} {yyyy} | {yyyy}:{MM} | {yyyy}_{MM} | {yyyy}.{MM}
        {yyyy}.{M} | {yyyy}{MM} | {M}/{yyyy} | {MM}.{yyyy} | {yyyy} {MMMM} | {MMMM}{yyyy}
        {yyyy}MM{MM} | {MM}/{yy} | {yy}-{MM} | {yy}{MM} | {MM}{yyyy} | {M}{yyyy} | {yyyy}-{MM} (p)
        """,
        every(1, ChronoUnit.MONTHS),
        20);
  }

  @Test
  void weeksAndDays() {
    checkEach(
        """
        {YYYY}-W{ww} | {YYYY}W{w} | W{ww} {YYYY} | Week {w}, {YYYY} | {YYYY} week {w} | KW {ww}/{YYYY}
        {w}. KW {YYYY} | {YYYY}-{ww} | {YYYY}{ww} | {YY}W{ww} | {YYYY}-W{ww}-1 | {yyyy-MM-dd}/2030-01-01
        w/c {dd/MM/yyyy} | Week ending {yyyy-MM-dd} | Week of {MMM d, yyyy} | WE {d MMM yy}
        """,
        every(1, ChronoUnit.WEEKS),
        70);
    checkEach("{yyyy-DDD} | {yyyy}M{MM}D{dd} | {YYYY}-W{ww}-{e}", every(1, ChronoUnit.DAYS), 50);
  }

  @Test
  void clocks() {
    checkEach(
        """
        {dd/MM/yyyy HH.mm.ss} | {dd.MM.yyyy HH.mm} | {yyyy-MM-dd-HH.mm.ss} | {yyyy-MM-dd}T{HH}
        {yyyy-MM-dd h a} | {ddMMMyyyy:HH:mm:ss} | {yyyyMMdd HHmm} | {dd/MM/yyyy HH}h{mm}
        {yyyy-MM-dd HH:mm} - {HH}:59 | {yyyy-MM-dd_HH-mm-ss} | {yyyy:MM:dd HH:mm:ss}
        """,
        every(1, ChronoUnit.HOURS),
        60);
    for (String clock :
        "{HH.mm.ss}|{HH.mm}|{H}h{mm}|{h.mm a}|{HHmm}|{HHmm} UTC|{HH:mm}-{HH}:59|{H.mm} Uhr|{HH:mm} Uhr"
            .split("\\|")) {
      check("a,b,y", "{dd/MM/yyyy}," + clock + ",{v}", every(30, ChronoUnit.MINUTES), 120);
      check("Time,y,Date", clock + ",{v},{yyyy-MM-dd}", every(30, ChronoUnit.MINUTES), 120);
    }
    check("date,hour,minute,y", "{yyyy-MM-dd},{H},{m},{v}", every(15, ChronoUnit.MINUTES), 120);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a,b,c,y | {yyyy},{M},{d},{v} | 1 | DAYS
          y,a,b,c | {v},{d},{M},{yyyy} | 1 | DAYS
          a,b,y,c | {MM},{dd},{v},{yyyy} | 1 | DAYS
          Jahr/Year,Monat/Month,Tag/Day,y | {yyyy},{M},{d},{v} | 1 | DAYS
          year,month,day,y | {yy},{M},{d},{v} | 1 | DAYS
          a,b,y | {yyyy},{D},{v} | 1 | DAYS
          a,b,y | {yyyy-MM},{d},{v} | 1 | DAYS
          a,y,b | {dd},{v},{yyyyMM} | 1 | DAYS
          a,b,c,y | {MMM yyyy},{d},{HH:mm},{v} | 12 | HOURS
          a,b,y | {yyyy},{MM-dd},{v} | 1 | DAYS
          a,b,y | {yyyy},{MMM d},{v} | 1 | DAYS
          a,b,y | {d-MMM},{yyyy},{v} | 1 | DAYS
          a,b,y | {dd/MM},{yyyy},{v} | 1 | WEEKS
          a,b,y | {yyyy},{MMM-yy},{v} | 1 | MONTHS
          a,b,c,y | {YYYY},{w},{e},{v} | 1 | DAYS
          a,b,c,d,e,y | {yyyy},{M},{w},{d},{e},{v} | 1 | DAYS
          a,b,c,d,y | {yyyy},{M},{d},{H},{v} | 1 | HOURS
          a,b,y | {YYYY},{w},{v} | 1 | WEEKS
          week,y,year | W{ww},{v},{YYYY} | 1 | WEEKS
          a,b,y | {M},{yyyy},{v} | 1 | MONTHS
          a,b,y | {yyyy},{MMMM},{v} | 1 | MONTHS
          a,b,c,y | {yyyy},{Q},{M},{v} | 1 | MONTHS
          a,b,c,y | {yyyy},{M},1,{v} | 1 | MONTHS
          a,b,y | {yyyy},{Q},{v} | 3 | MONTHS
          a,b,y | FY{yyyy},Q{Q},{v} | 3 | MONTHS
          y,a | {v},{yyyy} | 1 | YEARS
          y,billed | {v},{serial} | 1 | MONTHS
          billed,y | {serial},{v} | 1 | WEEKS
          a,b,c,date,y | {yyyy},{M},{d},{yyyy-MM-dd},{v} | 1 | DAYS
          month,date,y | {yyyy-MM},{yyyy-MM-dd},{v} | 1 | DAYS
          exported,a,b,y | 2024-01-05,{yyyy},{M},{v} | 1 | MONTHS
          exported,y,period | 17/01/24 11:00:00,{v},{yyyy-MM} | 1 | MONTHS
          """)
  void theTimeIsFoundByItsValuesAndNoPartIsASeries(
      String header, String row, int count, ChronoUnit unit) {
    check(header, row, every(count, unit), 100);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a,b,c,y | {yyyy},{M},{d},{v} | -time a,b,c
          a,b,y | {yyyy-MM},{d},{v} | -time a,b
          a,b,y | {yyyy},{MMM d},{v} | -time a,b
          a,b,c,y | {d},{M},{yyyy},{v} | -time 1-3
          a,b,c,y | {yy},{M},{d},{v} | -time a,b,c
          a,b,c,y | {d},{M},{yyyy},{v} | -time a,b,c -date-format dd-MM-yyyy
          year,month,day,y | {yyyy},{M},{d},{v} | -date-format yyyy-MM-dd
          y,a | {v},{dd}x{MM}x{yyyy} | -date-format dd'x'MM'x'yyyy
          y,a | {v},{ddMMyyyy} | -date-format ddMMyyyy
          """)
  void optionsNameTheTimeInAnyOrder(String header, String row, String options) {
    SeriesTable table =
        Tables.read(
            Tables.lines(header, rows(row, every(1, ChronoUnit.DAYS), 40).stream()), options);
    assertEquals(List.of("y"), Tables.names(table));
    assertEquals("2021-01-09", Tables.next(table.series(0)));
  }

  @Test
  void timesOfEntryAndInvoiceNumbersDoNotWinByTellingRowsApart() {
    LocalDateTime entered = LocalDateTime.of(2024, 1, 1, 9, 0);
    String text =
        Tables.lines(
            "entered,period,y",
            IntStream.range(0, 30)
                .mapToObj(
                    i ->
                        entered.plusSeconds(9000L * i + i * i * i % 7000)
                            + ","
                            + YearMonth.of(2020, 1).plusMonths(i)
                            + ",1"));
    assertEquals("2022-07-01", Tables.next(Tables.first(text)));
    String log =
        Tables.lines(
            "invoice,day,y",
            IntStream.range(0, 90)
                .mapToObj(i -> (2001 + i) + "," + LocalDate.of(2022, 1, 1).plusDays(i / 3) + ",1"));
    assertArrayEquals(
        Samples.of(30, t -> 3), Tables.read(log, "-F y -aggregate sum").series(0).values());
  }

  @Test
  void anIndexWithGapsOutranksLabels() {
    assertArrayEquals(
        new double[] {5, 6, 7, 8, Double.NaN, 9},
        Tables.first("n,note,y~1,e,5~2,d,6~3,x,7~4,b,8~6,a,9").values());
  }

  @Test
  void smallCountsAndIdsAreNoParts() {
    Random random = new Random(1);
    String counts =
        Tables.lines(
            "year,fires,y",
            IntStream.range(1990, 2020)
                .mapToObj(year -> year + "," + (1 + random.nextInt(12)) + ",1.5"));
    assertEquals(List.of("fires", "y"), Tables.names(Tables.read(counts, "")));
    String stores =
        Tables.lines(
            "year,store,y",
            IntStream.range(0, 100)
                .mapToObj(i -> (2010 + i / 10) + "," + (1 + i % 10) + ",1." + i));
    assertSays(
        "give -id store",
        assertThrows(SsaException.class, () -> Tables.first(stores)).getMessage());
    String flags =
        Tables.lines(
            "date,ok,y", rows("{yyyy-MM-dd},1,{v}", every(1, ChronoUnit.MONTHS), 40).stream());
    assertEquals(List.of("ok", "y"), Tables.names(Tables.read(flags, "")));
  }

  @Test
  void yearsThatAreLeftOutOrFiscalKeepTheOrderOfTheirMonths() {
    Series merged = Tables.first("year,q,y~2019,Q3,1~,Q4,2~2020,Q1,3~,Q2,4~,Q3,5");
    assertArrayEquals(new double[] {1, 2, 3, 4, 5}, merged.values());
    assertEquals("2020-10-01", Tables.next(merged));
    Series fiscal =
        Tables.first(
            Tables.lines(
                "year,month,y",
                IntStream.range(0, 24)
                    .mapToObj(i -> (2020 + i / 12) + "," + (1 + (i + 6) % 12) + "," + i)));
    assertArrayEquals(Samples.of(24, t -> t), fiscal.values());
    assertEquals("2021-07-01", Tables.next(fiscal));
  }

  @Test
  void aFiftyThirdWeekThatIsoLacksIsStillAWeek() {
    SeriesTable table = Tables.read("year,week,y~2014,52,1~2014,53,2~2015,1,3~2015,2,4", "");
    assertArrayEquals(new double[] {1, 2, 3, 4}, table.series(0).values());
    assertEquals("2015-01-12", Tables.next(table.series(0)));
    assertSays("not numbered as in ISO", Tables.report(table));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"term {i}", "P{M} {yyyy}", "{i}. Lauf", "{MMMM}", "{M}", "run-{yyyy}-x{MM}"})
  void labelsThatAreNoTimesAreNamedAndNeverReadBackwards(String label) {
    List<String> rows = rows(label + ",{v}", every(1, ChronoUnit.MONTHS), 30);
    double[] values = Samples.of(30, t -> 100.5 + t);
    SeriesTable rising = Tables.read(Tables.lines("stage,y", rows.stream()), "");
    assertSays(
        "Warning: column 'stage' is not understood as time, so the rows are taken in file order",
        Tables.report(rising));
    assertArrayEquals(values, rising.series(0).values());
    Collections.reverse(rows);
    String numbered =
        Tables.lines(",stage,y", IntStream.range(0, 30).mapToObj(i -> (i + 1) + "," + rows.get(i)));
    for (String text : List.of(Tables.lines("stage,y", rows.stream()), numbered)) {
      SeriesTable falling = Tables.read(text, "");
      assertSays(
          "'stage' is not understood as time, and its labels run downwards",
          Tables.report(falling));
      assertEquals(1, falling.size());
      assertArrayEquals(values, falling.series(0).values());
      assertEquals(values[29], Tables.read(text, "-time none -F y").series(0).value(0));
    }
  }

  @Test
  void eachIdHasItsOwnDirection() {
    SeriesTable table =
        Tables.read(
            "id,stage,y~a,term 1,1~b,term 3,6~a,term 2,2~b,term 2,5~a,term 3,3~b,term 1,4",
            "-id id");
    assertArrayEquals(new double[] {1, 2, 3}, table.series(0).values());
    assertArrayEquals(new double[] {4, 5, 6}, table.series(1).values());
  }

  @Test
  void idsAreNoPeriods() {
    for (String id : List.of("T100", "H414", "W2150", "M12000", "K12")) {
      assertEquals(Cells.CellKind.TEXT, Cells.kind(id), id);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {12, 28, 30, 31})
  void numberedShopsBesideMonthsAreNoDays(int shops) {
    String text =
        Tables.lines(
            "when,shop,y",
            IntStream.range(0, 14 * shops)
                .mapToObj(
                    i ->
                        YearMonth.of(2020, 1).plusMonths(i / shops)
                            + ","
                            + (1 + i % shops)
                            + ","
                            + (i + 0.5)));
    Tables.assertSays(
        "-id shop",
        assertThrows(SsaException.class, () -> Tables.read(text, "").series(0)).getMessage());
  }

  @Test
  void aCountOfDaysBesideMonthsIsASeries() {
    String text =
        Tables.lines(
            "when,rainy,y",
            IntStream.range(0, 24)
                .mapToObj(i -> YearMonth.of(2020, 1).plusMonths(i))
                .map(
                    month ->
                        month
                            + ","
                            + (month.lengthOfMonth() - month.getMonthValue() % 3)
                            + ",1.5"));
    assertEquals(List.of("rainy", "y"), Tables.names(Tables.read(text, "")));
  }
}
