/**
 * Settings, and all that turns them into a model: window rules, grouping rules, search, ensemble.
 */
@NullMarked
package ssa.select;

import org.jspecify.annotations.NullMarked;
