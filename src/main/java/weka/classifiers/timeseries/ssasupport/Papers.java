package weka.classifiers.timeseries.ssasupport;

import ssa.core.Internal;
import weka.core.TechnicalInformation;
import weka.core.TechnicalInformation.Field;

/** The papers whose methods the package implements. */
@Internal
public final class Papers {
  private Papers() {}

  /** The paper that describes the window and grouping rules. */
  public static TechnicalInformation knapik() {
    return article(
        "Teodor Knapik and Adolphe Ratiarison and Hasina Razafindralambo",
        "An experimental evaluation of choices of SSA forecasting parameters",
        "ARIMA",
        "2024");
  }

  /** The paper on searching windows and ranks. */
  public static TechnicalInformation alMarhoobi() {
    return article(
        "Safia AlMarhoobi and Andrey Pepelyshev",
        "Study of automatic choice of parameters for forecasting in singular spectrum analysis",
        "Statistics and Its Interface",
        "2023");
  }

  /** All four. */
  public static TechnicalInformation all() {
    TechnicalInformation papers = knapik();
    papers.add(alMarhoobi());
    papers.add(
        article(
            "Hossein Hassani and Mahdi Kalantari and Masoud Yarmohammadi",
            "An improved SSA forecasting result based on a filtered recurrent forecasting algorithm",
            "C. R. Acad. Sci. Paris, Ser. I",
            "2017"));
    papers.add(
        article(
            "Mahdi Kalantari and Hossein Hassani and Emmanuel Sirimal Silva",
            "Weighted Linear Recurrent Forecasting in Singular Spectrum Analysis",
            "Fluctuation and Noise Letters",
            "2020"));
    return papers;
  }

  /** Any article. */
  public static TechnicalInformation article(
      String authors, String title, String journal, String year) {
    TechnicalInformation article = new TechnicalInformation(TechnicalInformation.Type.ARTICLE);
    article.setValue(Field.AUTHOR, authors);
    article.setValue(Field.TITLE, title);
    article.setValue(Field.JOURNAL, journal);
    article.setValue(Field.YEAR, year);
    return article;
  }
}
