/**
 * What the Weka adapters and the command line share. Nothing here is promised to other programs.
 */
@NullMarked
package weka.classifiers.timeseries.ssasupport;

import org.jspecify.annotations.NullMarked;
