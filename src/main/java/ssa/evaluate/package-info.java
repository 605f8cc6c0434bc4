/**
 * Rolling-origin tests: backtests against rivals, sweeps over textbook models, and their metrics.
 */
@NullMarked
package ssa.evaluate;

import org.jspecify.annotations.NullMarked;
