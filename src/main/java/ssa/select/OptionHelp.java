package ssa.select;

import ssa.core.Internal;

/**
 * The help of each {@link ModelOption}, as constants, which is what the annotations of Weka take.
 */
@Internal
public final class OptionHelp {
  public static final String WINDOW =
      "Window length: a length, a list of lengths to search, or a rule. acf and acf-band stop where"
          + " the autocorrelation fades; log-lo and log-hi are (ln N)^1.5 and (ln N)^2.5; half is N/2;"
          + " period-multiple is whole periods below N/2; mdl is the shortest description.";
  public static final String GROUPING =
      "Components to forecast: a list such as 1-6 or 1,4, or a rule. wcor clusters by w-correlation;"
          + " pgram keeps trend and seasonal frequencies; mdl cuts the noise floor; local-search walks"
          + " over ranks on held-out values.";
  public static final String VARIANT =
      "Forecasting variant, or a list of them to search. vector continues lagged vectors; recurrent"
          + " continues the reconstruction; reconstructed decomposes twice; weighted corrects each step"
          + " by past errors.";
  public static final String SELECT =
      "What becomes of the candidates: ensemble lets them vote; best keeps the one textbook model"
          + " with the least retrospective RMSE.";
  public static final String RANKS = "The prefix groupings to search, such as 4-14.";
  public static final String TUNE_HORIZON =
      "Steps of the retrospective forecasts that score candidates; auto follows the period.";
  public static final String TUNE_ORIGINS =
      "Origins of the retrospective forecasts that score candidates; auto follows the length.";
  public static final String PERIOD =
      "Seasonal periods in steps, such as 12 or 24,168; 1 is none. auto takes them from the dates,"
          + " else from the values.";
  public static final String DETREND =
      "What is taken out before decomposing: none, the mean, a linear trend, or the previous value"
          + " (difference). auto tries several in an ensemble, and is none in a textbook model.";
  public static final String TRANSFORM =
      "Scale of the decomposition: none or log. auto tries both in an ensemble of positive values,"
          + " and is none in a textbook model.";
  public static final String STABILIZE =
      "Pull growing roots onto the unit circle and damp slopes. auto is on in an ensemble and off in"
          + " a textbook model.";
  public static final String RESIDUAL =
      "What the components leave is dropped (none) or continued by an autoregression (ar). auto is ar"
          + " in an ensemble and none in a textbook model.";
  public static final String NONNEGATIVE =
      "Cut forecasts and bounds at zero. auto is on in an ensemble whose history has no negative"
          + " value, and off in a textbook model.";
  public static final String MULTIVARIATE = "Decompose the targets together (MSSA).";
  public static final String LEVEL =
      "Coverage of the prediction intervals in percent; 0 skips them.";
  public static final String CLUSTERS =
      "The number of clusters that the wcor and local-search groupings cut.";
  public static final String BANDS =
      "Frequencies that the pgram grouping keeps, in cycles a step, such as 0-0.04,0.08-0.09. auto is"
          + " the low ones and the period's harmonics.";
  public static final String THRESHOLD =
      "The share of a component's periodogram that the pgram grouping wants inside the bands.";
  public static final String SEED =
      "Seed of the ensemble's sample of retrospective origins, and of the random baseline.";
  public static final String THREADS =
      "Threads to use; auto is one for each core. The count never changes a result.";

  private OptionHelp() {}
}
