/** The models that a backtest or a study names, Weka's own forecasters among them. */
@NullMarked
package weka.classifiers.timeseries.ssarivals;

import org.jspecify.annotations.NullMarked;
