package weka.classifiers.timeseries;

import org.jspecify.annotations.NullMarked;
import ssa.select.ModelOption;
import ssa.select.OptionHelp;
import ssa.select.Settings;
import weka.classifiers.timeseries.ssasupport.Papers;
import weka.core.OptionHandler;
import weka.core.OptionMetadata;
import weka.core.TechnicalInformation;
import weka.core.TechnicalInformationHandler;

/**
 * The model options as bean properties, for {@link SSA} and {@link SSAForecaster} alike. Each takes
 * the text that its command-line option takes; {@link ModelOption} holds the help and the checks.
 * The papers' choices come first, and then the everyday options. A new option needs a getter and a
 * setter here, and its line in {@link weka.gui.ssaeditor.Editors}.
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

  /** The value of {@code -period}. */
  default String getPeriod() {
    return settings().get(ModelOption.PERIOD);
  }

  /** Sets {@code -period}. */
  @OptionMetadata(displayName = "period", description = OptionHelp.PERIOD, displayOrder = 10)
  default void setPeriod(String value) {
    set(ModelOption.PERIOD, value);
  }

  /** The value of {@code -level}. */
  default String getLevel() {
    return settings().get(ModelOption.LEVEL);
  }

  /** Sets {@code -level}. */
  @OptionMetadata(displayName = "level", description = OptionHelp.LEVEL, displayOrder = 20)
  default void setLevel(String value) {
    set(ModelOption.LEVEL, value);
  }

  /** The value of {@code -point}. */
  default String getPoint() {
    return settings().get(ModelOption.POINT);
  }

  /** Sets {@code -point}. */
  @OptionMetadata(displayName = "point", description = OptionHelp.POINT, displayOrder = 27)
  default void setPoint(String value) {
    set(ModelOption.POINT, value);
  }

  /** The value of {@code -quantiles}. */
  default String getQuantiles() {
    return settings().get(ModelOption.QUANTILES);
  }

  /** Sets {@code -quantiles}. */
  @OptionMetadata(displayName = "quantiles", description = OptionHelp.QUANTILES, displayOrder = 24)
  default void setQuantiles(String value) {
    set(ModelOption.QUANTILES, value);
  }

  /** The value of {@code -bounds}. */
  default String getBounds() {
    return settings().get(ModelOption.BOUNDS);
  }

  /** Sets {@code -bounds}. */
  @OptionMetadata(displayName = "bounds", description = OptionHelp.BOUNDS, displayOrder = 25)
  default void setBounds(String value) {
    set(ModelOption.BOUNDS, value);
  }

  /** The value of {@code -outliers}. */
  default String getOutliers() {
    return settings().get(ModelOption.OUTLIERS);
  }

  /** Sets {@code -outliers}. */
  @OptionMetadata(displayName = "outliers", description = OptionHelp.OUTLIERS, displayOrder = 26)
  default void setOutliers(String value) {
    set(ModelOption.OUTLIERS, value);
  }

  /** The value of {@code -transform}. */
  default String getTransform() {
    return settings().get(ModelOption.TRANSFORM);
  }

  /** Sets {@code -transform}. */
  @OptionMetadata(displayName = "transform", description = OptionHelp.TRANSFORM, displayOrder = 30)
  default void setTransform(String value) {
    set(ModelOption.TRANSFORM, value);
  }

  /** The value of {@code -nonnegative}. */
  default String getNonnegative() {
    return settings().get(ModelOption.NONNEGATIVE);
  }

  /** Sets {@code -nonnegative}. */
  @OptionMetadata(
      displayName = "nonnegative",
      description = OptionHelp.NONNEGATIVE,
      displayOrder = 40)
  default void setNonnegative(String value) {
    set(ModelOption.NONNEGATIVE, value);
  }

  /** The value of {@code -window}. */
  default String getWindow() {
    return settings().get(ModelOption.WINDOW);
  }

  /** Sets {@code -window}. */
  @OptionMetadata(displayName = "window", description = OptionHelp.WINDOW, displayOrder = 3)
  default void setWindow(String value) {
    set(ModelOption.WINDOW, value);
  }

  /** The value of {@code -grouping}. */
  default String getGrouping() {
    return settings().get(ModelOption.GROUPING);
  }

  /** Sets {@code -grouping}. */
  @OptionMetadata(displayName = "grouping", description = OptionHelp.GROUPING, displayOrder = 4)
  default void setGrouping(String value) {
    set(ModelOption.GROUPING, value);
  }

  /** The value of {@code -variant}. */
  default String getVariant() {
    return settings().get(ModelOption.VARIANT);
  }

  /** Sets {@code -variant}. */
  @OptionMetadata(displayName = "variant", description = OptionHelp.VARIANT, displayOrder = 5)
  default void setVariant(String value) {
    set(ModelOption.VARIANT, value);
  }

  /** The value of {@code -overlay}. */
  default String getOverlay() {
    return settings().get(ModelOption.OVERLAY);
  }

  /** Sets {@code -overlay}. */
  @OptionMetadata(displayName = "overlay", description = OptionHelp.OVERLAY, displayOrder = 21)
  default void setOverlay(String value) {
    set(ModelOption.OVERLAY, value);
  }

  /** The value of {@code -holidays}. */
  default String getHolidays() {
    return settings().get(ModelOption.HOLIDAYS);
  }

  /** Sets {@code -holidays}. */
  @OptionMetadata(displayName = "holidays", description = OptionHelp.HOLIDAYS, displayOrder = 22)
  default void setHolidays(String value) {
    set(ModelOption.HOLIDAYS, value);
  }

  /** The value of {@code -events}. */
  default String getEvents() {
    return settings().get(ModelOption.EVENTS);
  }

  /** Sets {@code -events}. */
  @OptionMetadata(displayName = "events", description = OptionHelp.EVENTS, displayOrder = 23)
  default void setEvents(String value) {
    set(ModelOption.EVENTS, value);
  }

  /** The value of {@code -kind}. */
  default String getKind() {
    return settings().get(ModelOption.KIND);
  }

  /** Sets {@code -kind}. */
  @OptionMetadata(displayName = "kind", description = OptionHelp.KIND, displayOrder = 75)
  default void setKind(String value) {
    set(ModelOption.KIND, value);
  }

  /** The value of {@code -select}. */
  default String getSelect() {
    return settings().get(ModelOption.SELECT);
  }

  /** Sets {@code -select}. */
  @OptionMetadata(displayName = "select", description = OptionHelp.SELECT, displayOrder = 6)
  default void setSelect(String value) {
    set(ModelOption.SELECT, value);
  }

  /** The value of {@code -members}. */
  default String getMembers() {
    return settings().get(ModelOption.MEMBERS);
  }

  /** Sets {@code -members}. */
  @OptionMetadata(displayName = "members", description = OptionHelp.MEMBERS, displayOrder = 7)
  default void setMembers(String value) {
    set(ModelOption.MEMBERS, value);
  }

  /** The value of {@code -detrend}. */
  default String getDetrend() {
    return settings().get(ModelOption.DETREND);
  }

  /** Sets {@code -detrend}. */
  @OptionMetadata(displayName = "detrend", description = OptionHelp.DETREND, displayOrder = 90)
  default void setDetrend(String value) {
    set(ModelOption.DETREND, value);
  }

  /** The value of {@code -stabilize}. */
  default String getStabilize() {
    return settings().get(ModelOption.STABILIZE);
  }

  /** Sets {@code -stabilize}. */
  @OptionMetadata(displayName = "stabilize", description = OptionHelp.STABILIZE, displayOrder = 100)
  default void setStabilize(String value) {
    set(ModelOption.STABILIZE, value);
  }

  /** The value of {@code -residual}. */
  default String getResidual() {
    return settings().get(ModelOption.RESIDUAL);
  }

  /** Sets {@code -residual}. */
  @OptionMetadata(displayName = "residual", description = OptionHelp.RESIDUAL, displayOrder = 110)
  default void setResidual(String value) {
    set(ModelOption.RESIDUAL, value);
  }

  /** The value of {@code -ranks}. */
  default String getRanks() {
    return settings().get(ModelOption.RANKS);
  }

  /** Sets {@code -ranks}. */
  @OptionMetadata(displayName = "ranks", description = OptionHelp.RANKS, displayOrder = 120)
  default void setRanks(String value) {
    set(ModelOption.RANKS, value);
  }

  /** The value of {@code -tune-horizon}. */
  default String getTuneHorizon() {
    return settings().get(ModelOption.TUNE_HORIZON);
  }

  /** Sets {@code -tune-horizon}. */
  @OptionMetadata(
      displayName = "tune-horizon",
      description = OptionHelp.TUNE_HORIZON,
      displayOrder = 130)
  default void setTuneHorizon(String value) {
    set(ModelOption.TUNE_HORIZON, value);
  }

  /** The value of {@code -tune-origins}. */
  default String getTuneOrigins() {
    return settings().get(ModelOption.TUNE_ORIGINS);
  }

  /** Sets {@code -tune-origins}. */
  @OptionMetadata(
      displayName = "tune-origins",
      description = OptionHelp.TUNE_ORIGINS,
      displayOrder = 140)
  default void setTuneOrigins(String value) {
    set(ModelOption.TUNE_ORIGINS, value);
  }

  /** The value of {@code -clusters}. */
  default String getClusters() {
    return settings().get(ModelOption.CLUSTERS);
  }

  /** Sets {@code -clusters}. */
  @OptionMetadata(displayName = "clusters", description = OptionHelp.CLUSTERS, displayOrder = 150)
  default void setClusters(String value) {
    set(ModelOption.CLUSTERS, value);
  }

  /** The value of {@code -bands}. */
  default String getBands() {
    return settings().get(ModelOption.BANDS);
  }

  /** Sets {@code -bands}. */
  @OptionMetadata(displayName = "bands", description = OptionHelp.BANDS, displayOrder = 160)
  default void setBands(String value) {
    set(ModelOption.BANDS, value);
  }

  /** The value of {@code -threshold}. */
  default String getThreshold() {
    return settings().get(ModelOption.THRESHOLD);
  }

  /** Sets {@code -threshold}. */
  @OptionMetadata(displayName = "threshold", description = OptionHelp.THRESHOLD, displayOrder = 170)
  default void setThreshold(String value) {
    set(ModelOption.THRESHOLD, value);
  }

  /** The value of {@code -seed}. */
  default String getSeed() {
    return settings().get(ModelOption.SEED);
  }

  /** Sets {@code -seed}. */
  @OptionMetadata(displayName = "seed", description = OptionHelp.SEED, displayOrder = 180)
  default void setSeed(String value) {
    set(ModelOption.SEED, value);
  }

  /** The value of {@code -threads}. */
  default String getThreads() {
    return settings().get(ModelOption.THREADS);
  }

  /** Sets {@code -threads}. */
  @OptionMetadata(displayName = "threads", description = OptionHelp.THREADS, displayOrder = 190)
  default void setThreads(String value) {
    set(ModelOption.THREADS, value);
  }

  private void set(ModelOption option, String value) {
    configure(settings().with(option, value));
  }
}
