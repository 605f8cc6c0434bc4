/**
 * The window and grouping rules in the choosers of {@code TextbookSSA}. The choosers also offer any
 * rule that another Weka package puts in this Java package.
 */
@NullMarked
package weka.classifiers.timeseries.ssarules;

import org.jspecify.annotations.NullMarked;
