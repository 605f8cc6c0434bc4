package weka.gui.explorer.ssatab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ssa.batch.TableOption;
import ssa.data.ReadOption;
import ssa.select.ModelOption;

class WordingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "give -horizon 13 or more.|give Horizon = 13 or more.",
        "use -origins 1 to 4.|use Origins = 1 to 4.",
        "if it has ended, give -absent zero.|if it has ended, give Absent = zero (in More options).",
        "give its pattern with -date-format, or drop -F.|give its pattern with Date format (in More options), or drop Target.",
        "ssa -window 24 -variant recurrent wins; set -every 2|ssa -window 24 -variant recurrent wins; set Steps apart = 2",
        "give -step and -aggregate|give Step and Aggregate",
        "its medians (-point median) do not|its medians (Point = median (in More options)) do not",
        "'-level' is -3 in a one-step -Xmx $1|'-level' is -3 in a one-step -Xmx $1"
      })
  void optionsBecomeFields(String engine, String tab) {
    assertEquals(tab, Wording.of(engine));
  }

  @Test
  void everyOptionHasAField() {
    Stream.of(
            Stream.of(ModelOption.values()).map(ModelOption::flag),
            Stream.of(ReadOption.values()).map(ReadOption::flag),
            Stream.of(TableOption.values()).map(TableOption::flag))
        .flatMap(flags -> flags)
        .forEach(flag -> assertFalse(Wording.of("give -" + flag + ".").contains("-"), flag));
  }
}
