package weka.classifiers.timeseries.ssatool;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import ssa.batch.TableOption;
import ssa.core.Text;
import ssa.data.ReadOption;
import ssa.select.ModelOption;

/** The text of {@code -help}. */
final class Help {
  /** The command that another jar runs. Its help is here, so that it needs no Spark. */
  static final String SPARK = "spark";

  private static final String SPARK_SUMMARY = "Forecasts the series of a long table on Spark.";

  private static final Pattern LINE = Pattern.compile("(.{1,72})(?: |$)");

  private Help() {}

  static String of(List<Command> commands) {
    return "Usage: ssa COMMAND FILE [options]\n\nFILE is ARFF, CSV, TSV or a workbook; - is standard input. Results go to\n"
        + "standard output as CSV; the report, warnings and progress go to standard error.\n\n"
        + Text.join("", commands, command -> entry(command.name(), command.summary()))
        + entry(SPARK, SPARK_SUMMARY)
        + "\n'ssa COMMAND -help' lists a command's options.\n";
  }

  static String of(Command command) {
    return Text.format(
            "Usage: ssa %s %s [options]\n\n%s\n\n",
            command.name(), command.readsMany() ? "FILE-OR-FOLDER..." : "FILE", command.summary())
        + Text.join(
            "", command.flags(), own -> entry("-" + own.name() + " " + own.argument(), own.help()))
        + entry(
            "-verbose",
            "Print every series' report, even if there are more than " + TableJob.REPORTED + ".")
        + entry("-debug", "Print a stack trace with an error.")
        + shared(option -> true, command::uses);
  }

  static String ofSpark() {
    return "Usage: ssa spark INPUT OUTPUT -id COLUMNS [options]\n\n"
        + SPARK_SUMMARY
        + " INPUT is a file, folder or\npattern of Parquet or CSV. OUTPUT is a new folder, with forecast's columns.\n\n"
        + entry(
            "-horizon H",
            "Steps to forecast. Default: 12, or with -overlay the rows after the last value.")
        + Text.join(
            "",
            List.of(TableOption.values()),
            option -> entry("-" + option.flag() + " VALUE", option.help()))
        + Text.join(
            "",
            List.of(Command.PARTS, Command.ID_COLUMNS),
            flag -> entry("-" + flag.name(), flag.help()))
        + entry("-summary FILE", "Writes a row for each series, as CSV.")
        + entry("-format parquet|csv", "The format of OUTPUT. Default: parquet.")
        + entry(
            "-master URL", "Where the job runs, such as local[4]. Default: that of spark-submit.")
        + entry("-debug", "Print a stack trace with an error.")
        + shared(
            option -> option != ReadOption.LAYOUT && option != ReadOption.SHEET, option -> true);
  }

  private static String shared(Predicate<ReadOption> reading, Predicate<ModelOption> model) {
    List<ReadOption> listed =
        Stream.of(ReadOption.values()).filter(reading.and(o -> o != ReadOption.OVERLAY)).toList();
    return "\nReading the table:\n"
        + Text.join("", listed, option -> entry("-" + option.flag() + " VALUE", option.help()))
        + "\nThe model:\n"
        + Text.join("", Stream.of(ModelOption.values()).filter(model).toList(), Help::entry);
  }

  private static String entry(ModelOption option) {
    String value = option.choices().isEmpty() ? "VALUE" : String.join("|", option.choices());
    return option.isFlag()
        ? entry("-" + option.flag(), option.help())
        : entry(
            "-" + option.flag() + " " + value,
            option.help() + " Default: " + option.defaultValue() + ".");
  }

  private static String entry(String term, String help) {
    return "  " + term.strip() + "\n" + LINE.matcher(help).replaceAll("      $1\n");
  }
}
