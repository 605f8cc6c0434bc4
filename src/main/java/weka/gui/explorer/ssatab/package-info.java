/** The Explorer tab "SSA", which is also a Workbench perspective. */
@NullMarked
package weka.gui.explorer.ssatab;

import org.jspecify.annotations.NullMarked;
