package bench;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import ssa.core.SsaException;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.data.Series;
import ssa.select.Settings;
import weka.classifiers.timeseries.ssasupport.CsvOutput;

/**
 * The CPU time of a whole {@code ssa forecast}, Java's start included, beside that of R's forecast
 * package on the same long table. R's time counts only its forecasts, with their intervals.
 */
final class Races {
  static final List<String> JOBS =
      List.of(
          "cash-machines",
          "pasta-daily",
          "it-metrics",
          "it-metrics-5min",
          "far-steps",
          "m3-monthly");

  /**
   * One job.
   *
   * @param periods what R is told; SSA is told them only if the series have no dates
   */
  private record Race(List<Series> series, int horizon, String peer, String periods) {}

  private Races() {}

  /** Runs jobs; {@code alone} leaves R out. */
  static void run(Path data, List<String> jobs, boolean alone) throws Exception {
    // The launcher's build is not part of any time.
    if (!Files.exists(Processes.JAR)) {
      throw SsaException.of("%s is missing; run mvn package first.", Processes.JAR);
    }
    Processes.ssa("-help");
    Bench.table(
        "The whole command beside R, in CPU seconds",
        "Job",
        "Series",
        "Mean length",
        "SSA",
        "SSA, elapsed",
        "Peer",
        "R",
        "SSA ÷ R",
        "java -jar ÷ R",
        "-parts ÷ SSA",
        "MB a series");
    for (String job : jobs) {
      Race race = race(job, data);
      Path table = Files.createTempFile("bench", ".csv");
      try {
        write(race.series, table);
        List<String> words =
            new ArrayList<>(
                List.of("forecast", table.toString(), "-id", "id", "-horizon", "" + race.horizon));
        if (race.series.get(0).timeline().dateTime(0).isEmpty()) {
          words.addAll(List.of("-period", race.periods));
        }
        // A shared machine's pace varies, so the two take turns; ets takes too long for that.
        double[][] runs = new double[5][race.peer.equals("stlf") ? 5 : 1];
        for (int run = 0; run < runs[0].length; run++) {
          Processes.Usage usage = Processes.ssa(words.toArray(String[]::new));
          runs[0][run] = usage.cpu();
          runs[1][run] = usage.wall();
          runs[3][run] = Processes.jar(words).cpu();
          runs[4][run] =
              Processes.ssa(
                      Stream.concat(words.stream(), Stream.of("-parts")).toArray(String[]::new))
                  .cpu();
          runs[2][run] =
              alone
                  ? Double.NaN
                  : Speed.inR(race.peer, table.toString(), race.periods, "" + race.horizon)
                      .seconds();
        }
        double ours = Stats.median(runs[0]);
        double theirs = Stats.median(runs[2]);
        Bench.row(
            job,
            race.series.size(),
            Math.round(race.series.stream().mapToInt(Series::size).average().orElseThrow()),
            Text.number(ours, 3),
            Text.number(Stats.median(runs[1]), 3),
            race.peer,
            Text.number(theirs, 3),
            ours / theirs,
            Stats.median(runs[3]) / theirs,
            Stats.median(runs[4]) / ours,
            Text.number(megabytes(race), 3));
      } finally {
        Files.delete(table);
      }
    }
  }

  /** What a fit and its forecast allocate, in the mean, once Java has compiled them. */
  private static double megabytes(Race race) {
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    boolean dated = race.series.get(0).timeline().dateTime(0).isPresent();
    Settings settings = Settings.parse("-threads 1" + (dated ? "" : " -period " + race.periods));
    long before = 0;
    for (int round = 0; round < 3; round++) {
      before = threads.getCurrentThreadAllocatedBytes();
      race.series.forEach(series -> settings.fit(series).forecast(race.horizon));
    }
    return (threads.getCurrentThreadAllocatedBytes() - before) / 1e6 / race.series.size();
  }

  private static Race race(String job, Path data) throws IOException {
    return switch (job) {
      case "cash-machines" -> field(data, job, 1, 111, "7,365.25");
      case "pasta-daily" -> field(data, job, 1, 100, "7,365.25");
      case "it-metrics" -> field(data, job, 20, 80, "24,168");
      case "it-metrics-5min" -> field(data, job, 2, 14, "288,2016");
      case "far-steps" -> {
        Race near = race("it-metrics-5min", data);
        yield new Race(near.series, 720, near.peer, near.periods);
      }
      default ->
          new Race(
              Data.collection(data.resolve("collections/m3-monthly.tsv")).stream()
                  .map(Data.Competitor::training)
                  .toList(),
              18,
              "ets",
              "12");
    };
  }

  /** The histories of a task's last so many windows of each series, up to a number in all. */
  private static Race field(Path data, String name, int last, int count, String periods)
      throws IOException {
    FieldTask task =
        FieldTask.all(data.resolve("field")).stream()
            .filter(known -> known.name().equals(name))
            .findFirst()
            .orElseThrow();
    return new Race(
        task.windows().stream()
            .filter(window -> window.index() >= task.number("windows") - last)
            .limit(count)
            .map(window -> latest(window.history()).trimmed())
            .toList(),
        task.horizon(),
        "stlf",
        periods);
  }

  /** The field tasks' protocol needs no more than the last 20,000 values. */
  private static Series latest(Series history) {
    int from = Math.max(0, history.size() - 20_000);
    return Series.of(
        history.name(),
        Arrays.copyOfRange(history.values(), from, history.size()),
        history.timeline().from(from));
  }

  private static void write(List<Series> all, Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      CsvOutput csv = new CsvOutput(out, List.of("id", "time", "value"));
      for (int s = 0; s < all.size(); s++) {
        Series series = all.get(s);
        for (int t = 0; t < series.size(); t++) {
          csv.row(List.of("s" + s, series.timeline().label(t)), series.value(t));
        }
      }
      csv.flush();
    }
  }
}
