package ssa.select;

import ssa.core.Internal;

/**
 * The help of each {@link ModelOption}, as constants, which is what the annotations of Weka take.
 * Weka's tool tip ends at the first full stop, so the first sentence stands alone, in plain words.
 */
@Internal
public final class OptionHelp {
  public static final String PERIOD =
      "How many steps one season lasts, such as 12 for monthly data or 24,168 for hourly"
          + " data with a daily and a weekly pattern. 1 means no season. auto takes it from the"
          + " dates, else from the values.";
  public static final String LEVEL =
      "How many of 100 future values the prediction intervals should hold. 0 skips the"
          + " intervals.";
  public static final String TRANSFORM =
      "Choose log if the swings grow with the level of the series, and none if they do not."
          + " auto tries both in an ensemble of positive values, and is none in a textbook model.";
  public static final String NONNEGATIVE =
      "Whether forecasts and bounds stop at zero, as sales and counts do. auto is on in an"
          + " ensemble whose history has no negative value, and off in a textbook model.";
  public static final String WINDOW =
      "How many consecutive values SSA looks at to find a pattern: auto tries several lengths; acf is the first lag at which the"
          + " autocorrelation changes sign; acf-band the first at which it falls to the level of white noise; log-lo and log-hi are a short and a"
          + " long window that grow with the logarithm of the series' length; half is half the series; period-multiple is whole periods below"
          + " that; and mdl has the shortest description. You may also give a length, a list of lengths to search, or the class name of your own"
          + " rule. For N values, log-lo is (ln N)^1.5 and log-hi (ln N)^2.5.";

  public static final String GROUPING =
      "Which of the patterns that SSA finds (its components, strongest first) are continued: auto tries several groups; wcor keeps those"
          + " that cluster with the first by their weighted correlation; pgram keeps those at the frequencies of trend and season; mdl cuts at"
          + " the noise floor; and local-search walks over their number on held-out values. You may also give a list such as 1-6 or 1,4, or the"
          + " class name of your own rule. With window set too, the result is one textbook model.";

  public static final String OVERLAY =
      "Columns that are known in advance, such as a promotion or a temperature, separated by"
          + " commas. Their future is the rows after the last value, whose target is empty. In the"
          + " Forecast panel, choose them under Overlay data instead.";
  public static final String HOLIDAYS =
      "The country or region whose public holidays matter, such as US or DE-BY. The effect of each,"
          + " and of the days around it, is learnt from the past.";
  public static final String EVENTS =
      "A file of your own special days, past and future, with the columns name, date and"
          + " optionally end. Rows of one name share an effect, which is learnt from the past.";
  public static final String KIND =
      "How SSA finds its patterns: basic suits any series, and toeplitz one that keeps its level"
          + " and its swings (a stationary one). toeplitz estimates one covariance for each lag,"
          + " which is steadier on a short series and distorts a trend.";

  public static final String VARIANT =
      "The formula that continues the patterns into the future: vector continues the lagged vectors; recurrent continues the"
          + " reconstruction; reconstructed takes the recurrence from a second decomposition; and weighted corrects each step by past errors."
          + " You may also give a list of them to search.";

  public static final String SELECT =
      "Whether many models vote (ensemble), or one textbook model is kept: the one whose forecast lies nearest the vote's (nearest), or the"
          + " one that did best in trial forecasts of the past (best). The vote is the most accurate, and nearest comes close to it.";

  public static final String MEMBERS =
      "Which models vote in an ensemble: all, or only SSA models (ssa). all adds levels, seasonal shapes and conditional members, and is more accurate.";

  public static final String DETREND =
      "What is taken out before looking for patterns, and put back afterwards: none, the"
          + " mean, a linear trend, or the previous value (difference). auto tries several in an"
          + " ensemble, and is none in a textbook model.";
  public static final String STABILIZE =
      "Whether to keep a forecast from running away. It pulls growing roots onto the unit"
          + " circle and damps slopes. auto is on in an ensemble and off in a textbook model.";
  public static final String RESIDUAL =
      "Whether what the patterns leave unexplained is dropped (none) or continued from its"
          + " last values (ar, an autoregression). auto is ar in an ensemble and none in a"
          + " textbook model.";
  public static final String RANKS =
      "How many of the strongest components to try, such as 4-14 for the first 4, the first"
          + " 5, and so on up to 14.";
  public static final String TUNE_HORIZON =
      "How many steps ahead the trial forecasts of the past go, by which candidate models"
          + " are scored. auto follows the period.";
  public static final String TUNE_ORIGINS =
      "From how many points in the past the trial forecasts start, by which candidate"
          + " models are scored. auto follows the length.";
  public static final String QUANTILES =
      "Probabilities whose quantiles are given beside each forecast. For example 0.1,0.5,0.9,"
          + " where 0.5 is the median.";
  public static final String BOUNDS =
      "LOW,HIGH: the range that no forecast, bound or quantile leaves, such as 0,100 for a"
          + " percentage. Either side may be empty.";
  public static final String POINT =
      "What the default model's forecast is. mean is the expected value, and means add up over steps"
          + " and series; median has the least absolute error. A textbook model has only one forecast, but -select nearest aims at this one.";
  public static final String OUTLIERS =
      "auto sets outliers, an unfinished last period and stretches like a lockdown aside while"
          + " fitting, and reports them; keep fits them like any other value. A textbook model"
          + " keeps them.";
  public static final String CLUSTERS =
      "Only for the groupings wcor and local-search: into how many clusters the components"
          + " are cut.";
  public static final String BANDS =
      "Only for the grouping pgram: the frequencies to keep, in cycles a step. For example"
          + " 0-0.04,0.08-0.09. auto is the low ones and the period's harmonics.";
  public static final String THRESHOLD =
      "Only for the grouping pgram: the share of a component's periodogram, from 0 to 1,"
          + " that must lie inside the bands.";
  public static final String MULTIVARIATE =
      "Look for patterns in all targets together (MSSA), which can help if they move alike.";
  public static final String SEED =
      "Starts the random choices, so that a run can be repeated. They are the ensemble's"
          + " sample of trial forecasts, the random baseline, and the noise that components are"
          + " tested against.";
  public static final String THREADS =
      "How many threads work at once; auto is one for each core. The count never changes a"
          + " result.";

  /** No model option: {@code decompose} and the filter have it. */
  public static final String REFINE =
      "A second step that cleans the groups up. fossa parts components of equal strength, and sorts"
          + " them by falling frequency; iossa parts groups of close frequencies; cadzow iterates"
          + " to a series of finite rank. The refined components take the same numbers.";

  private OptionHelp() {}
}
