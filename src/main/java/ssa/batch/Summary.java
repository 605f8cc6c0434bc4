package ssa.batch;

/**
 * What a reviewer of many series needs to know of one. The errors are those of the model's own
 * retrospective forecasts, or of a saved model on the values that have come since; NaN without any.
 *
 * @param first the time of the first value
 * @param last the time of the last value
 * @param values the number of values, without gaps
 * @param model ensemble, single, rate, discontinued, constant or fallback; or sum, for a total that
 *     has none of its own
 * @param naiveRmse that of seasonal naive from the same origins
 * @param bias the summed forecasts less the summed actuals, over the summed |actual|
 */
public record Summary(
    String first,
    String last,
    int values,
    String model,
    double rmse,
    double naiveRmse,
    double bias) {}
