package weka.gui.explorer.ssawork;

import java.nio.file.Path;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.core.Text;
import weka.classifiers.timeseries.ssasupport.TableOutput;

/**
 * A table for people: a label and some numbers in each row.
 *
 * @param oneUnit whether all columns are in the same unit, and so get the same decimals
 */
@Internal
public record Sheet(List<String> header, List<Row> rows, boolean oneUnit) {
  /** A table without rows or columns. */
  public static final Sheet EMPTY = new Sheet(List.of(), List.of(), false);

  /** The greatest number of a column is shown to this many digits, or to all before its point. */
  private static final int DIGITS = 4;

  /** Beyond these a number is easier to read with an exponent. */
  private static final int MOST_DECIMALS = 8;

  private static final double GREATEST = 1e13;

  /** NaN is an empty cell. */
  public record Row(String label, List<Double> numbers) {}

  /**
   * How to spell the numbers of a column, counted from 0 after the labels, so that their points
   * line up.
   */
  public DoubleFunction<String> format(int column) {
    double greatest =
        rows.stream()
            .flatMap(row -> oneUnit ? row.numbers.stream() : Stream.of(row.numbers.get(column)))
            .filter(Double::isFinite)
            .mapToDouble(Math::abs)
            .max()
            .orElse(0);
    boolean counts =
        !oneUnit
            && rows.stream()
                .map(row -> row.numbers.get(column))
                .allMatch(number -> number == Math.rint(number));
    int decimals =
        greatest == 0 || counts
            ? 0
            : Math.max(0, DIGITS - 1 - (int) Math.floor(Math.log10(greatest)));
    return number ->
        Double.isNaN(number)
            ? ""
            : decimals > MOST_DECIMALS || greatest > GREATEST || Double.isInfinite(number)
                ? Text.number(number, DIGITS)
                : Text.format("%." + decimals + "f", number);
  }

  /** The header and some rows as a spreadsheet of a locale pastes them, with all their digits. */
  public String pasted(IntStream chosen, Locale locale) {
    char mark = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',' ? ',' : '.';
    StringBuilder text = new StringBuilder(String.join("\t", header)).append('\n');
    for (Row row : chosen.mapToObj(rows::get).toList()) {
      text.append(row.label);
      for (Double number : row.numbers) {
        text.append('\t').append(number.isNaN() ? "" : number.toString().replace('.', mark));
      }
      text.append('\n');
    }
    return text.toString();
  }

  /** Saves it as CSV or as a workbook. */
  public void save(Path file, String name) {
    TableOutput.write(
        file,
        name,
        header,
        out ->
            rows.forEach(
                row ->
                    out.cells(Stream.concat(Stream.of(row.label), row.numbers.stream()).toList())));
  }
}
