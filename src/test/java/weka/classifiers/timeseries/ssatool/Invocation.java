package weka.classifiers.timeseries.ssatool;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** One run of the command line, in this process. */
public record Invocation(int status, String out, String err) {
  public static Invocation of(String line) {
    return of(line, "");
  }

  public static Invocation of(String line, String input) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words =
        Pattern.compile("\"([^\"]*)\"|\\S+")
            .matcher(line)
            .results()
            .map(m -> m.group(m.group(1) == null ? 0 : 1))
            .toArray(String[]::new);
    int status =
        SSATool.execute(
            words,
            new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
            out,
            new PrintStream(err, true, StandardCharsets.UTF_8));
    return new Invocation(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  public List<String> column(String name) {
    assertFalse(out.isEmpty(), err);
    return CsvReader.builder().ofNamedCsvRecord(out).stream()
        .map(row -> row.getField(name))
        .toList();
  }

  public double[] numbers(String name) {
    return column(name).stream().mapToDouble(Double::parseDouble).toArray();
  }

  /** It gave status 1, no output, and one line that holds some words. */
  void assertRefused(String expected) {
    assertTrue(
        status == 1 && out.isEmpty() && err.lines().count() == 1 && err.contains(expected), err);
  }

  public String header() {
    return out.lines().findFirst().orElse(err);
  }
}
