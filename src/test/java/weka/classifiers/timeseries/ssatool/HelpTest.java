package weka.classifiers.timeseries.ssatool;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class HelpTest {
  @Test
  void sparkHasItsHelpWithoutSpark() {
    assertTrue(Invocation.of("-help").out().contains("\n  spark\n"));
    for (String line : List.of("spark", "spark -help", "help spark")) {
      String help = Invocation.of(line).out();
      assertTrue(
          help.contains("-master") && help.contains("-quantiles") && !help.contains("-sheet"),
          help);
    }
    Invocation job = Invocation.of("spark in out -id shop");
    assertEquals(1, job.status());
    assertTrue(job.err().contains("spark-submit"), job.err());
  }
}
