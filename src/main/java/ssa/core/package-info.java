/** What every other package shares: errors, limits, threads and small statistics. */
@NullMarked
package ssa.core;

import org.jspecify.annotations.NullMarked;
