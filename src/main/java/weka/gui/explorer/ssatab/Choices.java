package weka.gui.explorer.ssatab;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import ssa.core.SsaException;
import weka.classifiers.timeseries.ssasupport.Failures;
import weka.classifiers.timeseries.ssasupport.OutputFile;

/** The values of the tab's fields by their names, in a text file that can be opened again. */
final class Choices {
  static final Dialogs.FileType FILE = new Dialogs.FileType("SSA choices", "ssa");

  /** This key marks the file as ours, and gives its format. */
  private static final String FORMAT = "ssaForecasting";

  private final Properties values = new Properties();

  static Choices read(Path file) {
    Choices choices = new Choices();
    try (Reader in = Files.newBufferedReader(file)) {
      choices.values.load(in);
    } catch (CharacterCodingException | IllegalArgumentException e) {
      choices.values.clear();
    } catch (IOException e) {
      throw Failures.ofFile("read", file.toString(), e);
    }
    if (!choices.get(FORMAT).equals(Optional.of("1"))) {
      throw SsaException.of(
          "%s holds no choices of this tab; open one that Save choices wrote.", file.getFileName());
    }
    return choices;
  }

  void write(Path file) {
    put(FORMAT, "1");
    OutputFile.write(
        file,
        out ->
            values.store(
                new OutputStreamWriter(out, StandardCharsets.UTF_8), "Choices of the tab SSA"));
  }

  void put(String name, String value) {
    values.setProperty(name, value);
  }

  void put(Field field) {
    put(field.getName(), field.value());
  }

  Optional<String> get(String name) {
    return Optional.ofNullable(values.getProperty(name));
  }

  /** Gives a field its value, if there is one. */
  void fill(Field field) {
    get(field.getName()).ifPresent(field::setSelectedItem);
  }
}
