package weka.classifiers.timeseries;

import org.jspecify.annotations.NullMarked;
import ssa.select.ModelOption;
import ssa.select.Settings;
import weka.core.OptionHandler;
import weka.core.TechnicalInformation;
import weka.core.TechnicalInformationHandler;

/**
 * The model options as bean properties, for {@link SSA} and {@link SSAForecaster} alike. Each takes
 * the text that its command-line option takes; {@link ModelOption} holds the help and the checks.
 */
@NullMarked
public interface SSAOptions extends OptionHandler, TechnicalInformationHandler {
  /** All model options. */
  Settings settings();

  /** Replaces all model options. */
  void configure(Settings settings);

  @Override
  default TechnicalInformation getTechnicalInformation() {
    return Papers.all();
  }

  /** The value of {@code -window}. */
  default String getWindow() {
    return settings().get(ModelOption.WINDOW);
  }

  /** Sets {@code -window}. */
  default void setWindow(String value) {
    set(ModelOption.WINDOW, value);
  }

  /** The tip of {@code -window}. */
  default String windowTipText() {
    return ModelOption.WINDOW.help();
  }

  /** The value of {@code -grouping}. */
  default String getGrouping() {
    return settings().get(ModelOption.GROUPING);
  }

  /** Sets {@code -grouping}. */
  default void setGrouping(String value) {
    set(ModelOption.GROUPING, value);
  }

  /** The tip of {@code -grouping}. */
  default String groupingTipText() {
    return ModelOption.GROUPING.help();
  }

  /** The value of {@code -variant}. */
  default String getVariant() {
    return settings().get(ModelOption.VARIANT);
  }

  /** Sets {@code -variant}. */
  default void setVariant(String value) {
    set(ModelOption.VARIANT, value);
  }

  /** The tip of {@code -variant}. */
  default String variantTipText() {
    return ModelOption.VARIANT.help();
  }

  /** The value of {@code -select}. */
  default String getSelect() {
    return settings().get(ModelOption.SELECT);
  }

  /** Sets {@code -select}. */
  default void setSelect(String value) {
    set(ModelOption.SELECT, value);
  }

  /** The tip of {@code -select}. */
  default String selectTipText() {
    return ModelOption.SELECT.help();
  }

  /** The value of {@code -ranks}. */
  default String getRanks() {
    return settings().get(ModelOption.RANKS);
  }

  /** Sets {@code -ranks}. */
  default void setRanks(String value) {
    set(ModelOption.RANKS, value);
  }

  /** The tip of {@code -ranks}. */
  default String ranksTipText() {
    return ModelOption.RANKS.help();
  }

  /** The value of {@code -tune-horizon}. */
  default String getTuneHorizon() {
    return settings().get(ModelOption.TUNE_HORIZON);
  }

  /** Sets {@code -tune-horizon}. */
  default void setTuneHorizon(String value) {
    set(ModelOption.TUNE_HORIZON, value);
  }

  /** The tip of {@code -tune-horizon}. */
  default String tuneHorizonTipText() {
    return ModelOption.TUNE_HORIZON.help();
  }

  /** The value of {@code -tune-origins}. */
  default String getTuneOrigins() {
    return settings().get(ModelOption.TUNE_ORIGINS);
  }

  /** Sets {@code -tune-origins}. */
  default void setTuneOrigins(String value) {
    set(ModelOption.TUNE_ORIGINS, value);
  }

  /** The tip of {@code -tune-origins}. */
  default String tuneOriginsTipText() {
    return ModelOption.TUNE_ORIGINS.help();
  }

  /** The value of {@code -period}. */
  default String getPeriod() {
    return settings().get(ModelOption.PERIOD);
  }

  /** Sets {@code -period}. */
  default void setPeriod(String value) {
    set(ModelOption.PERIOD, value);
  }

  /** The tip of {@code -period}. */
  default String periodTipText() {
    return ModelOption.PERIOD.help();
  }

  /** The value of {@code -detrend}. */
  default String getDetrend() {
    return settings().get(ModelOption.DETREND);
  }

  /** Sets {@code -detrend}. */
  default void setDetrend(String value) {
    set(ModelOption.DETREND, value);
  }

  /** The tip of {@code -detrend}. */
  default String detrendTipText() {
    return ModelOption.DETREND.help();
  }

  /** The value of {@code -transform}. */
  default String getTransform() {
    return settings().get(ModelOption.TRANSFORM);
  }

  /** Sets {@code -transform}. */
  default void setTransform(String value) {
    set(ModelOption.TRANSFORM, value);
  }

  /** The tip of {@code -transform}. */
  default String transformTipText() {
    return ModelOption.TRANSFORM.help();
  }

  /** The value of {@code -stabilize}. */
  default String getStabilize() {
    return settings().get(ModelOption.STABILIZE);
  }

  /** Sets {@code -stabilize}. */
  default void setStabilize(String value) {
    set(ModelOption.STABILIZE, value);
  }

  /** The tip of {@code -stabilize}. */
  default String stabilizeTipText() {
    return ModelOption.STABILIZE.help();
  }

  /** The value of {@code -residual}. */
  default String getResidual() {
    return settings().get(ModelOption.RESIDUAL);
  }

  /** Sets {@code -residual}. */
  default void setResidual(String value) {
    set(ModelOption.RESIDUAL, value);
  }

  /** The tip of {@code -residual}. */
  default String residualTipText() {
    return ModelOption.RESIDUAL.help();
  }

  /** The value of {@code -nonnegative}. */
  default String getNonnegative() {
    return settings().get(ModelOption.NONNEGATIVE);
  }

  /** Sets {@code -nonnegative}. */
  default void setNonnegative(String value) {
    set(ModelOption.NONNEGATIVE, value);
  }

  /** The tip of {@code -nonnegative}. */
  default String nonnegativeTipText() {
    return ModelOption.NONNEGATIVE.help();
  }

  /** The value of {@code -level}. */
  default String getLevel() {
    return settings().get(ModelOption.LEVEL);
  }

  /** Sets {@code -level}. */
  default void setLevel(String value) {
    set(ModelOption.LEVEL, value);
  }

  /** The tip of {@code -level}. */
  default String levelTipText() {
    return ModelOption.LEVEL.help();
  }

  /** The value of {@code -clusters}. */
  default String getClusters() {
    return settings().get(ModelOption.CLUSTERS);
  }

  /** Sets {@code -clusters}. */
  default void setClusters(String value) {
    set(ModelOption.CLUSTERS, value);
  }

  /** The tip of {@code -clusters}. */
  default String clustersTipText() {
    return ModelOption.CLUSTERS.help();
  }

  /** The value of {@code -bands}. */
  default String getBands() {
    return settings().get(ModelOption.BANDS);
  }

  /** Sets {@code -bands}. */
  default void setBands(String value) {
    set(ModelOption.BANDS, value);
  }

  /** The tip of {@code -bands}. */
  default String bandsTipText() {
    return ModelOption.BANDS.help();
  }

  /** The value of {@code -threshold}. */
  default String getThreshold() {
    return settings().get(ModelOption.THRESHOLD);
  }

  /** Sets {@code -threshold}. */
  default void setThreshold(String value) {
    set(ModelOption.THRESHOLD, value);
  }

  /** The tip of {@code -threshold}. */
  default String thresholdTipText() {
    return ModelOption.THRESHOLD.help();
  }

  /** The value of {@code -seed}. */
  default String getSeed() {
    return settings().get(ModelOption.SEED);
  }

  /** Sets {@code -seed}. */
  default void setSeed(String value) {
    set(ModelOption.SEED, value);
  }

  /** The tip of {@code -seed}. */
  default String seedTipText() {
    return ModelOption.SEED.help();
  }

  /** The value of {@code -threads}. */
  default String getThreads() {
    return settings().get(ModelOption.THREADS);
  }

  /** Sets {@code -threads}. */
  default void setThreads(String value) {
    set(ModelOption.THREADS, value);
  }

  /** The tip of {@code -threads}. */
  default String threadsTipText() {
    return ModelOption.THREADS.help();
  }

  private void set(ModelOption option, String value) {
    configure(settings().with(option, value));
  }
}
