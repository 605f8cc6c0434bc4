package bench;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.data.Series;
import weka.classifiers.timeseries.SSA;
import weka.classifiers.timeseries.WekaForecaster;
import weka.classifiers.timeseries.eval.TSEvaluation;
import weka.classifiers.timeseries.ssasupport.InstanceSeries;
import weka.core.Instances;
import weka.core.Utils;

/**
 * Times whole runs of {@code ./ssa}, Java's start included, and the Forecast panel's evaluation. It
 * needs Linux.
 */
final class Processes {
  static final Path JAR = Speed.CHECKOUT.resolve("target/ssaForecasting-all.jar");

  private static final int RUNS = 3;

  record Usage(double wall, double cpu, long megabytes) {}

  private Processes() {}

  /** {@code rssaOrigin} is Rssa's CPU time for all prefixes at one origin. */
  static void run(Path data, double rssaOrigin) throws Exception {
    String daily = data.resolve("daily/newyork-tmax.csv").toString();
    Path table = Files.createTempFile("bench", ".csv");
    try {
      List<String> rows = new ArrayList<>(List.of("id,value"));
      for (int copy = 0; copy < 5; copy++) {
        for (Data.Competitor series : Data.collection(data.resolve("collections/m3-monthly.tsv"))) {
          String id = series.whole().name() + "-" + copy + ",";
          DoubleStream.of(series.training().values()).forEach(value -> rows.add(id + value));
        }
      }
      Files.write(table, rows);
      Bench.table(
          "Whole processes, the median of " + RUNS + " runs; the long table once",
          "Command",
          "Elapsed, s",
          "CPU, s",
          "Peak memory, MB");
      measure(
          "airline", RUNS, "forecast", Speed.CHECKOUT.resolve("samples/airline.csv").toString());
      measure("forty years of days", RUNS, "forecast", daily, "-horizon", "30");
      Usage sweep =
          measure(
              "sweep",
              RUNS,
              "sweep",
              daily,
              "-window",
              "90",
              "-horizon",
              "30",
              "-origins",
              "365",
              "-variant",
              "vector");
      Usage one = forecastAll("m3-monthly five times, one thread", table, 1);
      Usage two = forecastAll("the same on two", table, 2);
      System.out.println(
          "\nRssa's 365 origins ÷ the sweep's CPU time: "
              + Text.number(365 * rssaOrigin / sweep.cpu, 3));
      System.out.println("One thread ÷ two: " + Text.number(one.wall / two.wall, 3));
    } finally {
      Files.delete(table);
    }
  }

  private static Usage forecastAll(String name, Path table, int threads) throws Exception {
    return measure(
        name,
        1,
        "forecast",
        table.toString(),
        "-id",
        "id",
        "-period",
        "12",
        "-threads",
        Integer.toString(threads));
  }

  private static Usage measure(String name, int runs, String... arguments) throws Exception {
    List<Usage> usages = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      usages.add(ssa(arguments));
    }
    usages.sort(Comparator.comparingDouble(Usage::wall));
    Usage median = usages.get(runs / 2);
    Bench.row(name, Text.number(median.wall, 3), Text.number(median.cpu, 3), median.megabytes);
    return median;
  }

  /** Runs the launcher. */
  static Usage ssa(String... arguments) throws Exception {
    return time(List.of(Speed.CHECKOUT.resolve("ssa").toString()), List.of(arguments));
  }

  /** Runs the jar that holds everything, without any option for Java. */
  static Usage jar(List<String> arguments) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return time(List.of(java, "-jar", JAR.toString()), arguments);
  }

  /** GNU time reports elapsed, user and system seconds and the peak resident kilobytes. */
  private static Usage time(List<String> program, List<String> arguments) throws Exception {
    ProcessBuilder builder = new ProcessBuilder("/usr/bin/time", "-f", "%e,%U,%S,%M");
    builder.command().addAll(program);
    builder.command().addAll(arguments);
    Process process = builder.redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
    List<String> lines =
        new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8)
            .lines()
            .toList();
    if (process.waitFor() != 0) {
      throw new SsaException(String.join("\n", lines));
    }
    double[] numbers = Data.numbers(lines.get(lines.size() - 1));
    return new Usage(numbers[0], numbers[1] + numbers[2], Math.round(numbers[3] / 1024));
  }

  static void panel(Series series) throws Exception {
    Instances data =
        InstanceSeries.instances("daily", series.timeline(), Map.of("value", series.values()));
    Bench.table(
        "The Forecast panel's build and evaluation on the training data, the second of two runs",
        "Steps",
        "SSA, s",
        "LinearRegression, s",
        "Ratio");
    for (int steps : new int[] {1, 30}) {
      double[] seconds = new double[2];
      for (int run = 0; run < 4; run++) {
        WekaForecaster forecaster = new WekaForecaster();
        forecaster.setOptions(
            Utils.splitOptions(
                "-F value -G Date -M 7 -dayofweek -weekend -W "
                    + (run % 2 == 0
                        ? SSA.class.getName()
                        : "weka.classifiers.functions.LinearRegression")));
        TSEvaluation evaluation = new TSEvaluation(data, 0);
        evaluation.setPrimeWindowSize(7);
        evaluation.setHorizon(steps);
        long start = System.nanoTime();
        evaluation.evaluateForecaster(forecaster);
        seconds[run % 2] = (System.nanoTime() - start) / 1e9;
      }
      Bench.row(steps, seconds, seconds[0] / seconds[1]);
    }
  }
}
