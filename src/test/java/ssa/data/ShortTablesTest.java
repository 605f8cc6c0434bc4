package ssa.data;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What must be read from very little: a short name's code page, and one row's step. */
class ShortTablesTest {
  @ParameterizedTest
  @CsvSource({
    "windows-31j,売上",
    "windows-31j,東京",
    "windows-31j,データ",
    "windows-31j,数量",
    "windows-31j,円",
    "x-windows-949,매출",
    "x-windows-949,날짜 매출",
    "x-windows-949,판매량",
    "x-windows-949,인천",
    "x-windows-949,서울 수량",
    "GBK,销售额",
    "GBK,数量",
    "GBK,北京销量",
    "windows-1251,Продажи",
    "windows-1251,ВВП",
    "windows-1252,Größe",
    "windows-1252,Joe’s °C",
    "windows-1252,PRODUÇÃO",
    "windows-1252,Škoda"
  })
  void aShortNameKeepsItsLetters(String charset, String name) {
    byte[] bytes = ("t," + name + "\n1,5\n2,7\n3,4\n").getBytes(Charset.forName(charset));
    assertEquals(List.of(name), Tables.names(Tables.read(bytes, Tables.options(""))));
  }

  @ParameterizedTest
  @CsvSource({
    "2024-02-28 2024-02-29 2024-03-01, 2024-03-01, 2024-03-02",
    "2024-01-31 2024-02-29 2024-03-31, 2024-03-31, 2024-04-30",
    "2024-01-01 2024-01-08 2024-01-15, 2024-01-08, 2024-01-15",
    "2024-01-01T00:00 2024-01-01T01:00, 2024-01-01T00:00, 2024-01-01T01:00:00"
  })
  void anIdWithOneRowTakesTheTablesStep(String others, String own, String next) {
    String text = "id,time,v\nnew," + own + ",1\nold," + others.replace(" ", ",2\nold,") + ",2\n";
    SeriesTable table =
        Tables.read(text.getBytes(StandardCharsets.UTF_8), Tables.options("-id id"));
    assertEquals(next, Tables.next(table.series(0)));
  }
}
