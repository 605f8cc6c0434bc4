/**
 * A table in, and for each series a result with its key: a forecast and its notes, or a failure.
 */
@NullMarked
package ssa.batch;

import org.jspecify.annotations.NullMarked;
