package weka.classifiers.timeseries.ssasupport;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import ssa.core.Internal;
import ssa.core.SsaException;
import ssa.core.ValueReader;

/** Reads and writes serialised models, admitting no class but ours. */
@Internal
public final class ModelStream {
  private static final Set<String> ADMITTED =
      Set.of(
          "weka.classifiers.timeseries.SSAForecaster",
          "weka.classifiers.timeseries.AbstractForecaster",
          "weka.classifiers.timeseries.ssatool.SavedModels",
          "weka.classifiers.timeseries.StatelessForecaster",
          "java.util.ArrayList",
          "[Ljava.lang.Object;",
          "[B");

  private ModelStream() {}

  /** Writes a model whole or not at all. */
  public static void write(Path file, Serializable model) {
    OutputFile.write(
        file,
        out -> {
          ObjectOutputStream objects = new ObjectOutputStream(out);
          objects.writeObject(model);
          objects.flush();
        });
  }

  /** The first object of a file. */
  public static Object read(Path file) {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      return read(in, Files.size(file));
    } catch (IOException e) {
      throw Failures.ofFile("read", file.toString(), e);
    } catch (SsaException e) {
      throw new SsaException(file + ": " + e.getMessage(), e);
    }
  }

  private static Object read(InputStream in, long size) {
    try (ObjectInputStream objects = new ObjectInputStream(in)) {
      objects.setObjectInputFilter(
          info ->
              info.depth() > 5
                      || info.arrayLength() > size
                      || (info.serialClass() != null
                          && !ADMITTED.contains(info.serialClass().getName()))
                  ? ObjectInputFilter.Status.REJECTED
                  : ObjectInputFilter.Status.ALLOWED);
      return Objects.requireNonNull(objects.readObject());
    } catch (SsaException e) {
      throw e;
    } catch (IOException | ClassNotFoundException | RuntimeException e) {
      throw new SsaException(
          "This is not a whole SSA model: it is truncated, or something else; save it again with -save.",
          e);
    }
  }

  /** Reads the one array of plain values that each of our saved classes holds. */
  public static ValueReader values(ObjectInputStream in)
      throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    Object state = in.readObject();
    ValueReader.require(state instanceof byte[]);
    return new ValueReader((byte[]) state);
  }
}
