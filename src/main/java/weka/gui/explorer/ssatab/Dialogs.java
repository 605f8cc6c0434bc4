package weka.gui.explorer.ssatab;

import java.awt.Component;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.swing.JFileChooser;
import javax.swing.filechooser.FileNameExtensionFilter;
import ssa.chart.Picture;
import ssa.core.SsaException;
import ssa.core.Text;
import weka.classifiers.timeseries.ssasupport.Failures;
import weka.classifiers.timeseries.ssasupport.OutputFile;

/** The ways in and out of the tab: choosing files, saving them, and the clipboard. */
final class Dialogs {
  /** The kinds of file that any table is saved as. */
  static final List<FileType> SHEETS =
      List.of(new FileType("CSV table", "csv"), new FileType("Excel workbook", "xlsx"));

  static final FileType ARFF = new FileType("ARFF data", "arff");
  static final FileType MODELS = new FileType("SSA models", "model");

  private static final List<FileType> PICTURES =
      List.of(new FileType("PNG picture", "png"), new FileType("SVG drawing", "svg"));

  private static final String[] TABLES = {
    "xlsx", "xlsm", "xls", "csv", "tsv", "tsf", "txt", "dat", "arff", "gz"
  };

  private static final String OTHER_FORMAT =
      "(?is).*\\.(xls[xmb]?|ods|[ct]sv|txt|arff|gz|zip|json|parquet|pdf|png|svg|jpe?g|gif)";

  private final Component parent;
  private final Consumer<String> say;
  private File folder = new File(System.getProperty("user.dir"));

  /** The files that were opened here, which no result may replace. */
  private final Set<Path> opened = new HashSet<>();

  /** A kind of file, by the end of its name. */
  record FileType(String name, String suffix) {
    FileNameExtensionFilter filter() {
      return new FileNameExtensionFilter(name + " (*." + suffix + ")", suffix);
    }

    boolean matches(Path file) {
      return file.toString().toLowerCase(Locale.ROOT).endsWith("." + suffix);
    }
  }

  Dialogs(Component parent, Consumer<String> say) {
    this.parent = parent;
    this.say = say;
  }

  Optional<Path> open() {
    return open(parent);
  }

  Optional<Path> open(Component over) {
    JFileChooser chooser = new JFileChooser(folder);
    chooser.setFileFilter(
        new FileNameExtensionFilter("Tables: workbooks, CSV, TSV, text, ARFF", TABLES));
    Optional<Path> file = chosen(chooser, chooser.showOpenDialog(over));
    file.ifPresent(opened::add);
    return file;
  }

  /** Asks for a file of a kind that the tab saves itself, and so may replace. */
  Optional<Path> open(FileType kind) {
    JFileChooser chooser = new JFileChooser(folder);
    chooser.setFileFilter(kind.filter());
    return chosen(chooser, chooser.showOpenDialog(parent));
  }

  private Optional<Path> chosen(JFileChooser chooser, int outcome) {
    if (outcome != JFileChooser.APPROVE_OPTION) {
      return Optional.empty();
    }
    try {
      Path file = chooser.getSelectedFile().toPath().toAbsolutePath().normalize();
      folder = Objects.requireNonNullElse(file.toFile().getParentFile(), folder);
      return Optional.of(file);
    } catch (InvalidPathException e) {
      throw Failures.ofFile("use", chooser.getSelectedFile().getName(), e);
    }
  }

  /**
   * Asks for a file of one of some kinds. A name without a suffix gets that of the kind that is
   * chosen, and one with another format's is refused, so a file holds what its name says.
   */
  Optional<Path> target(String suggestion, List<FileType> kinds) {
    JFileChooser chooser = new JFileChooser(folder);
    chooser.setAcceptAllFileFilterUsed(false);
    kinds.forEach(kind -> chooser.addChoosableFileFilter(kind.filter()));
    chooser.setSelectedFile(new File(suggestion.replaceAll("[^\\p{L}\\p{N}-]+", "_")));
    Optional<Path> typed = chosen(chooser, chooser.showSaveDialog(parent));
    if (typed.isEmpty() || kinds.stream().anyMatch(kind -> kind.matches(typed.get()))) {
      return typed.filter(this::isFree);
    }
    if (typed.get().toString().matches(OTHER_FORMAT)) {
      throw SsaException.of(
          "%s is of a kind that cannot be saved here; end the name in %s.",
          typed.get().getFileName(), Text.join(" or ", kinds, kind -> "." + kind.suffix));
    }
    String suffix = ((FileNameExtensionFilter) chooser.getFileFilter()).getExtensions()[0];
    return typed.map(file -> Path.of(file + "." + suffix)).filter(this::isFree);
  }

  private boolean isFree(Path file) {
    if (opened.contains(file)) {
      throw SsaException.of(
          "%s holds data that was opened here; choose another name.", file.getFileName());
    }
    return !Files.exists(file) || Controls.confirm(parent, "Replace " + file.getFileName() + "?");
  }

  /** Asks for a file, and has it written. */
  void save(String suggestion, List<FileType> kinds, Consumer<Path> writer) {
    target(suggestion, kinds)
        .ifPresent(
            file -> {
              writer.accept(file);
              saved(file);
            });
  }

  void savePicture(String suggestion, Picture picture) {
    save(
        suggestion,
        PICTURES,
        file ->
            OutputFile.write(
                file, out -> picture.write(out, Picture.FileFormat.of(file).orElseThrow())));
  }

  void saved(Path file) {
    say.accept("Saved " + file.getFileName());
  }

  void copy(String text) {
    try {
      Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
    } catch (IllegalStateException e) {
      throw new SsaException("Another program holds the clipboard; try again.", e);
    }
    say.accept("Copied");
  }
}
