package bench;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import ssa.core.Stats;
import ssa.core.Text;
import ssa.data.Calendar;
import ssa.data.Series;
import ssa.table.Stamps;
import weka.classifiers.timeseries.ssasupport.CsvOutput;

/**
 * The CPU time of a whole {@code ssa forecast}, Java's start included, beside that of R's forecast
 * package on the same long table. R's time counts only its forecasts, with their intervals.
 */
final class Races {
  static final List<String> JOBS =
      List.of(
          "cash-machines", "pasta-daily", "it-metrics", "five-minutes", "far-steps", "m3-monthly");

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
        "SSA ÷ R");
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
        double[][] runs = new double[3][race.peer.equals("stlf") ? 5 : 1];
        for (int run = 0; run < runs[0].length; run++) {
          Processes.Usage usage = Processes.ssa(words.toArray(String[]::new));
          runs[0][run] = usage.cpu();
          runs[1][run] = usage.wall();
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
            ours / theirs);
      } finally {
        Files.delete(table);
      }
    }
  }

  private static Race race(String job, Path data) throws IOException {
    return switch (job) {
      case "cash-machines" -> field(data, job, 1, 111, "7,365.25");
      case "pasta-daily" -> field(data, job, 1, 100, "7,365.25");
      case "it-metrics" -> field(data, job, 20, 80, "24,168");
      case "five-minutes", "far-steps" ->
          new Race(
              IntStream.range(0, 14).mapToObj(Races::fiveMinutes).toList(),
              job.equals("far-steps") ? 720 : 288,
              "stlf",
              "288,2016");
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
            .map(window -> window.history().trimmed())
            .toList(),
        task.horizon(),
        "stlf",
        periods);
  }

  /** Made-up traffic: a day with two peaks, a quiet weekend, a drift, and noise that lingers. */
  private static Series fiveMinutes(int seed) {
    Random random = new Random(seed);
    double phase = 2 * Math.PI * random.nextDouble();
    double[] values = new double[20_000];
    double noise = 0;
    for (int t = 0; t < values.length; t++) {
      double day = 2 * Math.PI * t / 288 + phase;
      noise = 0.8 * noise + 3 * random.nextGaussian();
      values[t] =
          Math.rint(
                  100
                      * ((t / 288 % 7 < 5 ? 1 : 0.7)
                              * (100 + 30 * Math.sin(day) + 12 * Math.sin(2 * day))
                          + t / 2000.0
                          + noise))
              / 100;
    }
    long[] times =
        LongStream.range(0, values.length)
            .map(t -> Stamps.millis(LocalDateTime.of(2024, 1, 1, 0, 0).plusMinutes(5 * t)))
            .toArray();
    return new Calendar(Stamps.unzoned(times), true, Integer::toString)
        .series("traffic", t -> values[t]);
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
