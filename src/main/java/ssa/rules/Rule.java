package ssa.rules;

import ssa.core.SsaException;

/**
 * What a {@link WindowSelector} and a {@link GroupingStrategy} have in common. A rule is a public
 * class with a public constructor that takes nothing. A new instance serves each choice, and no
 * saved model holds one. The two methods are those of Weka's {@code OptionHandler}.
 */
public interface Rule {
  /** Takes the words that follow the class's name. Unless overridden, it refuses any. */
  default void setOptions(String[] options) throws Exception {
    if (!String.join("", options).isEmpty()) {
      throw new SsaException("it has no options");
    }
  }

  /** The words that {@link #setOptions} needs to make this rule again. */
  default String[] getOptions() {
    return new String[0];
  }
}
