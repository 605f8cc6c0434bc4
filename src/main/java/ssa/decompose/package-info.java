/** Embedding, eigentriples, reconstruction, w-correlation and the roots of a group. */
@NullMarked
package ssa.decompose;

import org.jspecify.annotations.NullMarked;
