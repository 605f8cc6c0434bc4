/** Series, their calendars and gaps, and the tables they are read from. */
@NullMarked
package ssa.data;

import org.jspecify.annotations.NullMarked;
