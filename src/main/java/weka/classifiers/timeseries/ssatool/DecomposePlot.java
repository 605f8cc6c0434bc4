package weka.classifiers.timeseries.ssatool;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import ssa.chart.DecompositionCharts;
import ssa.chart.Picture;
import ssa.chart.SeriesCharts;
import ssa.core.SsaException;
import ssa.core.Text;
import ssa.select.Parts;
import weka.classifiers.timeseries.ssasupport.OutputFile;

/** What {@code decompose -plot} draws: a folder of pictures, or one file of the components. */
final class DecomposePlot {
  private final Arguments arguments;
  private final Optional<Path> file;
  private final Optional<Path> folder;
  private final Picture.FileFormat format;

  /** One series' pictures, by the names of their files. */
  record Drawn(String series, Map<String, Picture> pictures) {}

  /** Checks the options before any work is done. */
  DecomposePlot(Arguments arguments) {
    this.arguments = arguments;
    Optional<Path> given = arguments.value("plot").map(Path::of);
    folder = given.filter(path -> Files.isDirectory(path) || Picture.FileFormat.of(path).isEmpty());
    file = folder.isPresent() ? Optional.empty() : arguments.picture();
    if (folder.filter(Files::isRegularFile).isPresent()) {
      throw SsaException.of(
          "-plot takes a folder, or a name that ends in .png or .svg, and %s is another file; choose another name.",
          folder.get());
    }
    if (arguments.flag("plot-format") && folder.isEmpty()) {
      throw new SsaException(
          "-plot-format is for the pictures in a folder; give -plot FOLDER, or drop it.");
    }
    if (arguments.flag("harmonics") && given.isEmpty()) {
      throw new SsaException("-harmonics changes only the picture; give -plot, or drop it.");
    }
    String name = arguments.value("plot-format").orElse("png");
    format =
        Text.constant(Picture.FileFormat.class, name)
            .orElseThrow(
                () -> SsaException.of("-plot-format cannot be '%s'; use png or svg.", name));
  }

  Drawn draw(Parts parts) {
    Map<String, Picture> pictures = new LinkedHashMap<>();
    if (file.isPresent() || folder.isPresent()) {
      List<Double> seasons =
          arguments.flag("harmonics")
              ? List.of()
              : SeriesCharts.seasons(parts, arguments.settings());
      DecompositionCharts.all(parts, seasons).entrySet().stream()
          .filter(entry -> folder.isPresent() || entry.getKey().equals("components"))
          .forEach(entry -> pictures.put(entry.getKey(), entry.getValue().get()));
    }
    return new Drawn(parts.series().name(), pictures);
  }

  /** The files of several series begin with each one's number and name. */
  void write(List<Drawn> all, boolean several) throws IOException {
    TableJob.plot(file, all.stream().flatMap(drawn -> drawn.pictures.values().stream()).toList());
    for (int i = 0; i < all.size() && folder.isPresent(); i++) {
      String series =
          all.get(i).series.replaceAll("[^A-Za-z0-9]+", "_").replaceAll("(.{40}).*", "$1");
      String prefix = several ? (i + 1) + "-" + series + "-" : "";
      Path target = Files.createDirectories(folder.get());
      all.get(i)
          .pictures
          .forEach(
              (name, picture) ->
                  OutputFile.write(
                      arguments.claim(target.resolve(prefix + name + format.suffix())),
                      out -> picture.write(out, format)));
    }
  }
}
