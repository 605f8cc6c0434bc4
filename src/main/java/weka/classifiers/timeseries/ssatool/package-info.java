/** The command line: one class for each command, and what they share. */
@NullMarked
package weka.classifiers.timeseries.ssatool;

import org.jspecify.annotations.NullMarked;
