package ssa.members;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import ssa.core.Internal;
import ssa.core.Text;
import ssa.core.ValueReader;
import ssa.core.ValueWriter;
import ssa.decompose.Components;
import ssa.decompose.Kind;
import ssa.decompose.Root;
import ssa.prepare.Preparations;
import ssa.variants.Autoregression;
import ssa.variants.Continuation;
import ssa.variants.Method;
import ssa.variants.Tail;
import ssa.variants.WeightedForecast;

/**
 * One group of components of a trajectory matrix, continued by one of the papers' variants.
 *
 * @param remainder continues what the group leaves
 * @param steps scales each step, in the weighted variant
 * @param source what the report says about its decomposition; empty where that was not saved
 */
@Internal
public record SsaMember(
    Subspace subspace,
    Components group,
    Method method,
    Continuation continuation,
    Autoregression remainder,
    WeightedForecast steps,
    Optional<Source> source)
    implements Member {
  static final String TAG = "ssa";

  /**
   * A stabilised vector forecast is saved without its shift matrix, which its basis gives again.
   */
  static final String SHORT_TAG = "ssa-stable";

  private static final int PERIODS_SHOWN = 6;

  /**
   * How a member came about.
   *
   * @param share the group's share of the sum of all eigenvalues
   * @param length the number of values that were decomposed
   */
  public record Source(double share, int length, Kind kind, Grid.Finish finish) {}

  static SsaMember read(ValueReader in) {
    return read(in, in.shared(Subspace.class, () -> Subspace.read(in)));
  }

  static SsaMember readShort(ValueReader in) {
    Subspace subspace = in.shared(Subspace.class, () -> Subspace.read(in));
    Components group = Components.parse(in.text());
    ValueReader.require(group.last() <= subspace.basis().size());
    Continuation continuation = Method.stableVector(subspace.basis(), group);
    return new SsaMember(
        subspace,
        group,
        Method.VECTOR,
        continuation,
        Autoregression.read(in),
        WeightedForecast.NONE,
        Optional.empty());
  }

  /** Reads the values that follow a member's subspace. */
  public static SsaMember read(ValueReader in, Subspace subspace) {
    Components group = Components.parse(in.text());
    Method method = in.constant(Method.class);
    return new SsaMember(
        subspace,
        group,
        method,
        method.read(in, group),
        Autoregression.read(in),
        WeightedForecast.read(in),
        Optional.empty());
  }

  @Override
  public void write(ValueWriter out) {
    boolean brief =
        method == Method.VECTOR && source.filter(known -> known.finish.stabilize()).isPresent();
    out.text(brief ? SHORT_TAG : TAG).shared(subspace, () -> subspace.write(out));
    out.text(group.toString());
    if (brief) {
      remainder.write(out);
      return;
    }
    out.text(Text.name(method));
    continuation.write(out);
    remainder.write(out);
    steps.write(out);
  }

  @Override
  public Preparations preparations() {
    return subspace.preparations();
  }

  @Override
  public int window() {
    return subspace.basis().window();
  }

  @Override
  public double[] forecast(Origin origin, int horizon) {
    Tail tail = subspace.tail(origin);
    double[] forecast = continuation.next(tail, horizon);
    remainder.correct(forecast, tail, group);
    return steps.apply(origin.prepared(preparations()).restore(forecast));
  }

  @Override
  public String kind() {
    return "SSA";
  }

  @Override
  public String describe() {
    List<String> parts = new ArrayList<>();
    boolean toeplitz = source.filter(known -> known.kind == Kind.TOEPLITZ).isPresent();
    parts.add((toeplitz ? "Toeplitz window " : "window ") + window());
    parts.add(
        (group.size() == 1 ? "component " : "components ")
            + group
            + source.map(this::content).orElse(""));
    parts.add(Text.name(method) + " forecast");
    parts.addAll(preparations().describe());
    source.ifPresent(known -> parts.addAll(known.finish.describe()));
    return String.join(", ", parts);
  }

  /**
   * The share of the eigenvalues, and the trend and the most persistent periods among the roots.
   */
  private String content(Source known) {
    List<Root> roots =
        subspace.basis().roots(group).stream().filter(root -> root.imaginary() >= 0).toList();
    double slow = Math.max(4.0 * window(), known.length);
    List<Root> cycles = roots.stream().filter(root -> root.period() <= slow).toList();
    List<Double> periods =
        cycles.stream()
            .sorted(Comparator.comparingDouble(root -> -root.modulus()))
            .limit(PERIODS_SHOWN)
            .map(Root::period)
            .sorted(Comparator.reverseOrder())
            .toList();
    List<String> parts =
        new ArrayList<>(cycles.size() < roots.size() ? List.of("trend") : List.of());
    if (!cycles.isEmpty()) {
      int more = cycles.size() - periods.size();
      parts.add(
          (cycles.size() == 1 ? "period " : "periods ")
              + Text.join(", ", periods, period -> Text.number(period, 3))
              + (more > 0 ? " and " + more + " more" : ""));
    }
    return Text.format(
        " (eigenvalue share %s%%; %s)",
        Text.number(100 * known.share, 5), String.join(" and ", parts));
  }
}
