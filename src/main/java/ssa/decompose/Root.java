package ssa.decompose;

/** A characteristic root μ = real + i·imaginary: the series holds a term proportional to μᵗ. */
public record Root(double real, double imaginary) {
  /** The factor by which the term grows each step. */
  public double modulus() {
    return Math.sqrt(real * real + imaginary * imaginary);
  }

  /** The term's period in steps; infinite for a positive real root. */
  public double period() {
    return 2 * Math.PI / Math.abs(Math.atan2(imaginary, real));
  }
}
