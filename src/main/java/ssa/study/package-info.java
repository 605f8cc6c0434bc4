/** Studies: several models on many series, their ranks, tests of significance, and tables. */
@NullMarked
package ssa.study;

import org.jspecify.annotations.NullMarked;
