/** Fitted models and their forecasts: the variants, detrending, stabilising and intervals. */
@NullMarked
package ssa.forecast;

import org.jspecify.annotations.NullMarked;
