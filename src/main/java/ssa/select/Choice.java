package ssa.select;

import java.util.List;
import java.util.stream.Stream;
import ssa.forecast.Committee;
import ssa.forecast.Family;
import ssa.forecast.Trial;

/**
 * What a way of fitting settled on.
 *
 * @param trials its forecasts of values that had no part in fitting or choosing it
 * @param lines what the report says about it
 */
record Choice(List<Family> families, List<Double> weights, List<Trial> trials, List<String> lines) {
  Committee committee(Plan plan) {
    return new Committee(
        families, weights.stream().mapToDouble(Double::doubleValue).toArray(), plan.nonnegative());
  }

  Choice withFirstLine(String line) {
    return new Choice(
        families, weights, trials, Stream.concat(Stream.of(line), lines.stream()).toList());
  }
}
