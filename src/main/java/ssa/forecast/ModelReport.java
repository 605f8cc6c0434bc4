package ssa.forecast;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ssa.core.Internal;
import ssa.core.Note;

/** What a model says of itself. Its outline takes a forecast, and so waits until it is read. */
@Internal
public final class ModelReport {
  private final String title;
  private final List<Note> stated;
  private final Function<Model, List<Note>> outline;
  private @Nullable Model model;
  private @Nullable List<Note> all;

  /** Takes the notes that are known at once, and how to make the others from the model. */
  public ModelReport(String title, List<Note> stated, Function<Model, List<Note>> outline) {
    this.title = title;
    this.stated = List.copyOf(stated);
    this.outline = outline;
  }

  /** One that was saved. */
  ModelReport(String title, List<Note> notes) {
    this(title, notes, model -> List.of());
  }

  /** The report is of the model as it was fitted, whatever copies are made of that. */
  synchronized void belongsTo(Model fitted) {
    model = model == null ? fitted : model;
  }

  /** The first line. */
  public String title() {
    return title;
  }

  /** The notes that cost nothing, which hold all repairs and warnings. */
  public List<Note> stated() {
    return stated;
  }

  synchronized List<Note> notes() {
    if (all == null) {
      all =
          ReportLayout.ordered(
              Stream.concat(outline.apply(Objects.requireNonNull(model)).stream(), stated.stream())
                  .toList());
    }
    return all;
  }
}
