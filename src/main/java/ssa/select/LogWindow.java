package ssa.select;

/** A power of ln N, rounded to nearest (Knapik et al., section IV and Table 2). */
final class LogWindow implements WindowMethod {
  private final double power;

  LogWindow(double power) {
    this.power = power;
  }

  @Override
  public int[] lengths(double[] values, double period) {
    return WindowMethod.clamped(Math.pow(Math.log(values.length), power), values);
  }
}
