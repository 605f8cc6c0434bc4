package weka.classifiers.timeseries.ssasupport;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import ssa.core.Internal;
import ssa.core.SsaException;

/**
 * A file that is written whole or not at all: into a neighbour, which takes its name on {@link
 * #commit}.
 */
@Internal
public final class OutputFile implements AutoCloseable {
  private final Path target;
  private final Path draft;
  private final OutputStream stream;

  /** Writes something to a stream. */
  @FunctionalInterface
  public interface Content {
    /** Writes it all. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** Starts the draft. */
  public OutputFile(Path file) {
    try {
      check(file, List.of());
      target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      draft = target.resolveSibling("." + java.util.UUID.randomUUID() + ".part");
      // Ctrl-C must leave nothing behind.
      draft.toFile().deleteOnExit();
      stream = new BufferedOutputStream(Files.newOutputStream(draft));
    } catch (IOException e) {
      throw Failures.ofFile("write", file.toString(), e);
    }
  }

  /** Writes a whole file. */
  public static void write(Path file, Content content) {
    try (OutputFile output = new OutputFile(file)) {
      content.writeTo(output.stream);
      output.commit();
    } catch (IOException e) {
      throw Failures.ofFile("write", file.toString(), e);
    }
  }

  /**
   * Refuses, before any work is done, a path that cannot be written or that is one of the other
   * files in use.
   */
  public static void check(Path file, List<Path> inUse) {
    Path folder = file.toAbsolutePath().getParent();
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw SsaException.of("Cannot write %s: it is a folder or a device; name a file.", file);
    }
    if (folder == null || !Files.isDirectory(folder)) {
      throw SsaException.of("Cannot write %s: its folder does not exist; create it first.", file);
    }
    for (Path other : inUse) {
      if (isSame(file, other)) {
        throw SsaException.of(
            "Cannot write %s: this command already reads or writes it; choose another name.", file);
      }
    }
  }

  private static boolean isSame(Path a, Path b) {
    try {
      return Files.isSameFile(a, b);
    } catch (IOException e) {
      return a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize());
    }
  }

  /** The draft's stream. */
  public OutputStream stream() {
    return stream;
  }

  /** Gives the draft the file's name. */
  public void commit() throws IOException {
    stream.close();
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Drops the draft unless it was committed. */
  @Override
  public void close() throws IOException {
    try {
      stream.close();
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
