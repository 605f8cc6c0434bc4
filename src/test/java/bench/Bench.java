package bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import ssa.core.SsaException;
import ssa.core.Text;

/** The entry of {@code ./bench}. */
public final class Bench {
  private static final String USAGE =
      """
      Usage: ./bench accuracy COLLECTION.tsv [-period P] [MODEL ...] [CONSTANT=1,2 ...]
             ./bench daily FOLDER BASELINES.tsv [-refit K] [MODEL ...]
             ./bench field [FOLDER] [TASK ...] [-plot FILE.png] [model options] [CONSTANT=1,2 ...]
             ./bench totals [FOLDER] [TABLE ...] [scale] [CONSTANT=1,2 ...]
             ./bench alarms [FOLDER] [weather|bands|rows|naive ...] [CONSTANT=1,2 ...]
             ./bench attention [FOLDER]
             ./bench ablate DATA [-cases FOLDER] [INGREDIENT+CONSTANT=1 ...]
             ./bench gaps SERIES.csv
             ./bench studies DATA [knapik|almarhoobi|hassani|weighted ...]
             ./bench analysis
             ./bench speed DATA [-alone] [JOB ...]
             ./bench reading ROWS
             ./bench spark SERIES
      """;

  private Bench() {}

  public static void main(String[] args) throws Exception {
    List<String> rest = new ArrayList<>(Stream.of(args).skip(2).toList());
    try {
      switch (args.length == 0
              || (args.length == 1
                  && !List.of("field", "totals", "alarms", "attention", "analysis")
                      .contains(args[0]))
          ? ""
          : args[0]) {
        case "field" -> Variations.run(Stream.of(args).skip(1).toList(), Bench::field);
        case "totals" ->
            Variations.run(
                Stream.of(args).skip(1).toList(), words -> Totals.run(folder(words), words));
        case "alarms" ->
            Variations.run(
                Stream.of(args).skip(1).toList(), words -> Alarms.run(folder(words), words));
        case "attention" ->
            AttentionReplay.run(folder(new ArrayList<>(Stream.of(args).skip(1).toList())));
        case "accuracy" ->
            Variations.run(rest, words -> Accuracy.collection(Path.of(args[1]), words));
        case "ablate" -> Ablation.run(Path.of(args[1]), rest);
        case "daily" -> Accuracy.daily(Path.of(args[1]), rest);
        case "gaps" -> Accuracy.gaps(Path.of(args[1]));
        case "studies" -> studies(Path.of(args[1]), rest);
        case "analysis" -> AnalysisStudy.run();
        case "speed" -> Speed.run(Path.of(args[1]), rest);
        case "spark" -> SparkCost.run(Integer.parseInt(args[1]));
        case "reading" -> ReadingScale.run(Integer.parseInt(args[1]));
        default -> throw new SsaException(USAGE);
      }
    } catch (SsaException | IOException e) {
      System.err.println(e instanceof IOException ? e : e.getMessage());
      System.exit(1);
    }
  }

  /** The folder may be left out if it lies beside the checkout, in {@code shared/data/field}. */
  private static Path folder(List<String> words) {
    Path usual = Path.of(System.getProperty("checkout", "."), "..", "shared", "data", "field");
    Path folder =
        !words.isEmpty() && Files.isDirectory(Path.of(words.get(0)))
            ? Path.of(words.remove(0))
            : usual;
    return Files.isDirectory(folder.resolve("field")) ? folder.resolve("field") : folder;
  }

  private static void field(List<String> words) throws IOException {
    Path folder = folder(words);
    int plot = words.indexOf("-plot");
    Optional<Path> picture = Optional.empty();
    if (plot >= 0 && plot + 1 < words.size()) {
      picture = Optional.of(Path.of(words.remove(plot + 1)));
      words.remove(plot);
    }
    List<Field.Score> scores = Field.run(folder, words);
    if (picture.isPresent()) {
      FieldPicture.write(scores, picture.get());
    }
  }

  private static void studies(Path data, List<String> names) {
    for (String name :
        names.isEmpty() ? List.of("knapik", "almarhoobi", "hassani", "weighted") : names) {
      switch (name) {
        case "knapik" -> KnapikStudy.run(Data.folder(data.resolve("daily")));
        case "almarhoobi" -> AlMarhoobiStudy.run(Data.folder(data.resolve("monthly")));
        case "hassani" -> HassaniStudy.run(Data.folder(data.resolve("other")));
        case "weighted" -> WeightedStudy.run(Data.folder(data.resolve("industry")));
        default -> throw new SsaException(USAGE);
      }
    }
  }

  /** Prints a Markdown table's heading. */
  static void table(String title, String... columns) {
    System.out.println("\n" + title + "\n");
    row((Object[]) columns);
    System.out.println("|" + "---|".repeat(columns.length));
  }

  /** Prints a row; doubles get three decimals, and arrays and lists are spread over cells. */
  static void row(Object... cells) {
    System.out.println(
        Stream.of(cells).flatMap(Bench::cells).collect(Collectors.joining(" | ", "| ", " |")));
  }

  private static Stream<String> cells(Object cell) {
    if (cell instanceof double[] numbers) {
      return DoubleStream.of(numbers).boxed().flatMap(Bench::cells);
    }
    if (cell instanceof List<?> list) {
      return list.stream().flatMap(Bench::cells);
    }
    return Stream.of(
        cell instanceof Double number
            ? (number.isNaN()
                ? ""
                : Math.abs(number) < 1e4 ? Text.format("%.3f", number) : Text.number(number, 2))
            : cell.toString());
  }

  static double geometricMean(DoubleStream values) {
    return Math.exp(values.map(Math::log).average().orElse(Double.NaN));
  }
}
