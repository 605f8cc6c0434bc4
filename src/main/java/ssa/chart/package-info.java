/** The pictures, for the Explorer tab and the command line alike. */
@NullMarked
package ssa.chart;

import org.jspecify.annotations.NullMarked;
