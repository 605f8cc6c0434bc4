/** The command line: {@code forecast}, {@code backtest}, {@code sweep} and {@code decompose}. */
@NullMarked
package weka.classifiers.timeseries.ssatool;

import org.jspecify.annotations.NullMarked;
