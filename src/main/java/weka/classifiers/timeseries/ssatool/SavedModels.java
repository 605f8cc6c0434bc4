package weka.classifiers.timeseries.ssatool;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ssa.core.SsaException;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.forecast.Model;
import weka.classifiers.timeseries.SSAForecaster;
import weka.classifiers.timeseries.ssasupport.ModelStream;

/**
 * The file that {@code forecast -save} writes: each series' name and model, and any totals, as
 * plain values.
 */
final class SavedModels implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int FORMAT = 2;

  private transient Map<String, byte[]> models = new LinkedHashMap<>();

  /** The value of -totals that the models were fitted for. */
  private transient String totals = "none";

  /** Opens this file, or a serialised {@link SSAForecaster}. */
  static SavedModels read(Path file) {
    Object content = ModelStream.read(file);
    if (content instanceof SavedModels saved) {
      return saved;
    }
    if (!(content instanceof SSAForecaster forecaster)) {
      throw SsaException.of("%s holds no SSA model; make one with -save.", file);
    }
    SavedModels saved = new SavedModels();
    forecaster.models().forEach(saved::put);
    return saved;
  }

  void put(String name, Model model) {
    models.put(name, model.toBytes());
  }

  /** The overlay columns that the models were fitted with, which is the same for all. */
  List<String> overlay() {
    return models.values().stream()
        .findFirst()
        .map(bytes -> Model.fromBytes(bytes).overlay())
        .orElse(List.of());
  }

  String totals() {
    return totals;
  }

  void setTotals(String option) {
    totals = option;
  }

  boolean isEmpty() {
    return models.isEmpty();
  }

  /** A series' model. A sole model serves a table's sole series, whatever its name. */
  Model get(String name, boolean soleSeries, boolean total) {
    byte[] bytes =
        soleSeries && models.size() == 1 ? models.values().iterator().next() : models.get(name);
    if (bytes == null) {
      throw SsaException.of(
          "The saved file has no model of '%s', only of %s; %s.",
          name,
          String.join(", ", models.keySet().stream().limit(5).toList())
              + (models.size() > 5 ? " and others" : ""),
          total ? "save it with these -totals" : "choose the columns with -F");
    }
    return Model.fromBytes(bytes);
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    ValueWriter values = new ValueWriter().integer(FORMAT);
    values.list(
        List.copyOf(models.entrySet()),
        entry -> values.text(entry.getKey()).bytes(entry.getValue()));
    out.defaultWriteObject();
    out.writeObject(values.text(totals).finish());
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    ValueReader values = ModelStream.values(in);
    int format = values.version(FORMAT);
    models = new LinkedHashMap<>();
    values
        .list(() -> Map.entry(values.text(), values.bytes()))
        .forEach(entry -> models.put(entry.getKey(), entry.getValue()));
    totals = format < 2 ? "none" : values.text();
  }
}
