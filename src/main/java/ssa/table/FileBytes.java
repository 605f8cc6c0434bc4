package ssa.table;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import ssa.core.Internal;
import ssa.core.Limits;
import ssa.core.SsaException;

/** The bytes of a file, unzipped and within the limit, and the reader that they call for. */
@Internal
public final class FileBytes {
  private static final long MOST = 1L << 30;
  private static final int MAGIC = 4;

  /** Makes a table of a file that is text. */
  @FunctionalInterface
  public interface TextFormat {
    /** Reads the text. */
    Table read(TextFile file, Reading reading) throws IOException;
  }

  /** Finds the different dates of a table's series, by which a workbook's sheet is chosen. */
  @FunctionalInterface
  public interface Dating {
    /** None if it has no dates, and an error if it has no series. */
    long[] dates(Table table, Reading reading);
  }

  private FileBytes() {}

  /** Reads a workbook, a .tsf file, or other text in the given format, to the end of a stream. */
  public static Table read(InputStream in, Reading reading, TextFormat format, Dating dating)
      throws IOException {
    byte[] bytes = readBounded(in);
    if (startsWith(bytes, 0x1f, 0x8b)) {
      try (InputStream unzipped = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
        bytes = readBounded(unzipped);
      } catch (IOException e) {
        throw new SsaException(
            "The gzip data is truncated or damaged; compress the file again.", e);
      }
    }
    if (isWorkbook(bytes)) {
      reading.ignore("a workbook", Hint.DELIMITER, Hint.ENCODING);
      return Workbook.read(bytes, reading, dating);
    }
    reading.ignore("text", Hint.SHEET);
    TextFile file = TextFile.of(bytes, reading);
    boolean series;
    try (BufferedReader text = new BufferedReader(file.reader())) {
      series = MonashText.isIn(text);
    }
    // A line of the archive holds a whole series.
    file.check(series ? Integer.MAX_VALUE : Limits.LINE);
    return series ? MonashText.read(file, reading) : format.read(file, reading);
  }

  /** The names of a workbook's sheets that are not hidden; none if the stream holds no workbook. */
  public static List<String> sheets(InputStream in) throws IOException {
    InputStream rewindable = new BufferedInputStream(in);
    rewindable.mark(MAGIC);
    boolean workbook = isWorkbook(rewindable.readNBytes(MAGIC));
    rewindable.reset();
    return workbook ? Workbook.sheets(readBounded(rewindable)) : List.of();
  }

  private static boolean isWorkbook(byte[] bytes) {
    return startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0);
  }

  private static int limit() {
    return (int) Math.min(Runtime.getRuntime().maxMemory() / 5, MOST);
  }

  /** Refuses content of more bytes than the limit. */
  static void checkSize(long size) {
    if (size > limit()) {
      throw SsaException.of(
          "The file holds more than %d MB, the limit%s.",
          limit() >> 20,
          limit() == MOST
              ? "; split it, or forecast a long table with 'ssa spark'"
              : " for this much memory; split it, or give Java more with -Xmx");
    }
  }

  /** The bytes of a stream, unless they are more than the limit. */
  public static byte[] readBounded(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(limit() + 1);
    checkSize(bytes.length);
    return bytes;
  }

  static boolean startsWith(byte[] bytes, int... prefix) {
    return bytes.length >= prefix.length
        && IntStream.range(0, prefix.length).allMatch(i -> (bytes[i] & 0xff) == prefix[i]);
  }
}
