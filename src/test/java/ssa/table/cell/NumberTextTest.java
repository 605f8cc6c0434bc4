package ssa.table.cell;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NumberTextTest {
  @Test
  void aPlainNumberIsReadToTheLastBit() {
    Random random = new Random(1);
    for (int trial = 0; trial < 20_000; trial++) {
      String cell =
          BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(18))
              .toPlainString();
      assertEquals(Double.parseDouble(cell), NumberText.parse(cell, '.'), cell);
      assertEquals(Double.parseDouble(cell), NumberText.parse(cell.replace('.', ','), ','), cell);
    }
  }
}
