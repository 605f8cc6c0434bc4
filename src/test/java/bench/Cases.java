package bench;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import ssa.core.Options;
import ssa.core.Stats;
import ssa.core.Vectors;
import ssa.data.SeriesTable;
import weka.classifiers.timeseries.ssasupport.TableFile;
import weka.classifiers.timeseries.ssatool.SSATool;

/**
 * The made-up cases of forecasting, each with its right result. A folder's {@code cases.tsv} gives
 * the file, the options and that result in words. Bounds on the mean error and on the width are
 * read from those words, and the other demands stand in {@link #isRight}.
 */
final class Cases {
  private static final List<String> FOLDERS =
      List.of("forecasts", "demand", "calendar", "evidence");
  private static final Pattern ERROR = Pattern.compile("(?i)mean error at most ([\\d.]+)%");
  private static final Pattern WIDTH = Pattern.compile("interval at most ([\\d.]+)% wide");

  /** A line of {@code cases.tsv}. */
  record Case(Path file, String options, String result) {
    String name() {
      return file.getFileName().toString().replace(".csv", "");
    }
  }

  /** The rows that {@code forecast} prints, and its report. */
  private record Output(List<String[]> rows, String report) {
    double[] column(int index) {
      return rows.stream().mapToDouble(row -> Double.parseDouble(row[index])).toArray();
    }

    double[] forecast() {
      return column(3);
    }

    double[] lower() {
      return column(4);
    }

    double[] upper() {
      return column(5);
    }

    double[] widths() {
      return Vectors.minus(upper(), lower());
    }
  }

  private Cases() {}

  static List<Case> all(Path cases) throws IOException {
    List<Case> all = new ArrayList<>();
    for (String folder : FOLDERS) {
      Path own = cases.resolve(folder);
      Files.readAllLines(own.resolve("cases.tsv")).stream()
          .skip(1)
          .map(line -> line.split("\t"))
          .forEach(cells -> all.add(new Case(own.resolve(cells[0]), cells[1], cells[2])));
    }
    return all;
  }

  /** Whether {@code forecast} gives the right result, on the calling thread. */
  static boolean passes(Case one) {
    List<String> words = new ArrayList<>(List.of("forecast", one.file.toString(), "-threads", "1"));
    words.addAll(Options.split(one.options));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        SSATool.execute(
            words.toArray(String[]::new),
            System.in,
            out,
            new PrintStream(err, true, StandardCharsets.UTF_8));
    Output output =
        new Output(
            out.toString(StandardCharsets.UTF_8)
                .lines()
                .skip(1)
                .map(row -> row.split(","))
                .toList(),
            err.toString(StandardCharsets.UTF_8));
    try {
      return status == 0 && isClose(one, output) && isRight(one, output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean isClose(Case one, Output output) throws IOException {
    Matcher error = ERROR.matcher(one.result);
    if (!error.find()) {
      return true;
    }
    double[] forecast = output.forecast();
    double[] truth;
    if (one.result.contains("Truth: ")) {
      truth = Data.numbers(one.result.split("Truth: ")[1].replace(' ', ','));
    } else {
      List<String[]> rows =
          Files.readAllLines(one.file.resolveSibling("truth").resolve(one.file.getFileName()))
              .stream()
              .skip(1)
              .map(line -> line.split(","))
              .toList();
      Map<String, Double> at = new HashMap<>();
      output.rows.forEach(row -> at.put(row[2], Double.parseDouble(row[3])));
      truth = rows.stream().mapToDouble(row -> Double.parseDouble(row[1])).toArray();
      forecast =
          rows.stream()
              .mapToDouble(row -> at.getOrDefault(row[0].replace(' ', 'T'), 0.0))
              .toArray();
    }
    double percent = Stats.mean(truth) / 100;
    Matcher width = WIDTH.matcher(one.result);
    return Stats.mean(Vectors.abs(Vectors.minus(forecast, truth)))
            <= Double.parseDouble(error.group(1)) * percent
        && (!width.find()
            || Stats.mean(output.widths()) <= Double.parseDouble(width.group(1)) * percent);
  }

  private static boolean isRight(Case one, Output output) {
    double[] forecast = output.forecast();
    double[] upper = output.upper();
    double[] widths = output.widths();
    return switch (one.name()) {
      case "spare-parts" -> staysInRange(one, forecast);
      case "intermittent" -> average(forecast, 1, 1, 0.25);
      case "spike" -> output.report.contains("2020-03-01");
      case "unfinished-last-month" -> output.report.contains("2020-12-01");
      case "percentage" -> Stats.min(forecast) > 95 && Stats.max(upper) <= 100;
      case "multiplicative" -> Stats.max(widths) >= 2 * Stats.min(widths);
      case "stock-out-at-end" -> Stats.min(Arrays.copyOfRange(upper, 2, upper.length)) > 17;
      case "low-counts" ->
          IntStream.range(0, 3)
              .allMatch(
                  k -> average(part(forecast, k, 3), 1, new double[] {1.03, 1.55, 3.1}[k], 0.08));
      case "sparse-with-pay-day" -> average(forecast, 6, 0.39, 0.25);
      case "running-total" ->
          Stats.min(Vectors.differences(forecast)) >= 0
              && Stats.min(Vectors.differences(output.lower())) >= 0;
      case "weekends-closed" -> widths[0] <= 80;
      case "far-steps" -> Stats.max(widths) <= 20;
      default -> isRightOnLittleEvidence(one, output);
    };
  }

  private static boolean isRightOnLittleEvidence(Case one, Output output) {
    double[] forecast = output.forecast();
    double[] upper = output.upper();
    return switch (one.name()) {
      case "plant-shutdown" -> Stats.max(forecast) <= 1400;
      case "clock-change" -> opensAtEight(output);
      case "unmeasured-winter" -> Stats.min(upper) > 0 || output.report.contains("Warning");
      case "steady-then-moving" -> Stats.min(upper) >= 1080;
      case "second-christmas" -> upper[14] >= 1200 && output.lower()[15] <= 200;
      case "slow-parts" -> Stats.min(forecast) > 0 && Stats.min(output.column(6)) > 0;
      case "five-empty-weekdays" -> Stats.min(upper) > 0;
      case "sparse-without-logarithms" -> average(forecast, 1, 0.75, 0.15);
      case "median-of-a-total" -> Math.abs(output.column(6)[upper.length - 1] - 20) <= 4;
      case "observance-is-open" ->
          output.rows.stream()
              .filter(row -> Double.parseDouble(row[3]) < 50)
              .allMatch(row -> row[2].matches(".*-(02-02|03-16)"));
      default -> true;
    };
  }

  private static double[] part(double[] values, int index, int parts) {
    int size = values.length / parts;
    return Arrays.copyOfRange(values, index * size, (index + 1) * size);
  }

  /** Whether each of some equal parts has a mean within a share of a rate. */
  private static boolean average(double[] values, int parts, double rate, double share) {
    return IntStream.range(0, parts)
        .allMatch(k -> Math.abs(Stats.mean(part(values, k, parts)) / rate - 1) <= share);
  }

  private static boolean staysInRange(Case one, double[] forecast) {
    SeriesTable table = TableFile.read(one.file.toString(), System.in, Map.of());
    return Stats.min(forecast) >= 0
        && IntStream.range(0, table.size())
            .allMatch(
                s ->
                    Stats.max(part(forecast, s, table.size()))
                        <= Stats.max(table.series(s).values()));
  }

  private static boolean opensAtEight(Output output) {
    return output.rows.stream()
        .allMatch(
            row -> {
              int hour = Integer.parseInt(row[2].substring(11, 13));
              return Math.abs(Double.parseDouble(row[3]) - (hour >= 8 && hour < 17 ? 400 : 100))
                  < 60;
            });
  }
}
