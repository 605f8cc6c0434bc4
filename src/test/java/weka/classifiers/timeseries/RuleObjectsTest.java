package weka.classifiers.timeseries;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ssa.Samples;
import ssa.core.SsaException;
import ssa.decompose.Components;
import ssa.decompose.Decomposition;
import ssa.rules.GroupingStrategy;
import ssa.rules.WindowSelector;
import ssa.select.ModelOption;
import weka.classifiers.timeseries.ssarules.BuiltInRule;
import weka.classifiers.timeseries.ssarules.FixedWindow;
import weka.classifiers.timeseries.ssarules.WcorGrouping;
import weka.classifiers.timeseries.ssatool.Invocation;
import weka.core.Instances;
import weka.core.SerializedObject;
import weka.core.Utils;

/** The rules of {@link TextbookSSA}'s choosers, and a user's own. */
public class RuleObjectsTest {
  private static final String OWN = RuleObjectsTest.class.getName() + "$";
  private static final String AIRLINE = "forecast samples/airline.arff ";

  /** Some periods; its option says how many. */
  public static class Periods implements WindowSelector {
    private int count = 2;

    @Override
    public int window(double[] values, double period) {
      return (int) (count * period);
    }

    @Override
    public void setOptions(String[] options) {
      count = options.length == 0 ? 2 : Integer.parseInt(options[1]);
    }

    @Override
    public String[] getOptions() {
      return new String[] {"-N", "" + count};
    }
  }

  /** The first five components. */
  public static class Five implements GroupingStrategy {
    @Override
    public Components group(Decomposition decomposition, double period) {
      return Components.prefix(5);
    }
  }

  /** It never chooses. */
  public static class Broken implements GroupingStrategy {
    @Override
    public Components group(Decomposition decomposition, double period) {
      throw new IllegalStateException("no luck");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'', -select nearest",
    "-window 36, -window 36 -select nearest",
    "-grouping wcor -clusters 3, -grouping wcor -clusters 3 -select nearest",
    "-window 36 -grouping 1-13, -window 36 -grouping 1-13",
    "-select best, -select best"
  })
  void theSmallLearnerGivesTheCommandLinesNumbers(String own, String command) throws Exception {
    // Weka hides the dates from a base learner, so both get the values alone.
    Instances data = Fixtures.stamped(Samples.values("airline"), "none");
    WekaForecaster panel = Fixtures.panel(new TextbookSSA(), own + " -period 12", data);
    panel.buildForecaster(data);
    double[] expected =
        Invocation.of(AIRLINE + "-time none -F passengers -period 12 " + command)
            .numbers("forecast");
    assertArrayEquals(expected, Fixtures.next(panel, data, 12, 0), 1e-9);
    assertArrayEquals(
        expected,
        Fixtures.next((WekaForecaster) new SerializedObject(panel).getObject(), data, 12, 0),
        1e-9);
    assertEquals(
        Invocation.of(AIRLINE + command).out(),
        Invocation.of(AIRLINE + TextbookSSA.class.getName() + " " + own).out());
  }

  @Test
  void itRefusesAVote() {
    assertThrows(
        SsaException.class,
        () -> new TextbookSSA().setOptions(Utils.splitOptions("-select ensemble")));
  }

  @Test
  void everyNamedRuleHasAnObjectWithHelpThatChoosesAsItsNameDoes() throws Exception {
    double[] x = Samples.values("nottem");
    for (ModelOption option : List.of(ModelOption.WINDOW, ModelOption.GROUPING)) {
      for (String name : option.choices()) {
        boolean window = option == ModelOption.WINDOW;
        TextbookSSA named = new TextbookSSA();
        named.setOptions(new String[] {"-" + option.flag(), name});
        TextbookSSA chosen = new TextbookSSA();
        chosen.setWindowRule(named.getWindowRule());
        chosen.setGroupingRule(named.getGroupingRule());
        assertEquals(named.settings(), chosen.settings());
        BuiltInRule rule = (BuiltInRule) (window ? named.getWindowRule() : named.getGroupingRule());
        assertTrue(
            rule.globalInfo().contains("-" + option.flag() + " " + name + "\n")
                && !rule.getClass().getName().contains("Fixed"),
            name);
        String report =
            Invocation.of(
                    "forecast samples/nottem.csv -time none -period 12 -select nearest -"
                        + option.flag()
                        + " "
                        + name
                        + (window ? "" : " -window 36 -transform none"))
                .err();
        String own =
            window
                ? "-window " + named.getWindowRule().window(x, 12)
                : "-grouping " + named.getGroupingRule().group(Decomposition.of(x, 36, 36), 12);
        assertTrue(report.contains(own + " "), own + report);
      }
    }
  }

  @Test
  void aRulesOptionsComeAndGoWithIt() {
    TextbookSSA learner = new TextbookSSA();
    WcorGrouping wcor = new WcorGrouping();
    wcor.setClusters("3");
    learner.setGroupingRule(wcor);
    learner.setWindowRule(new FixedWindow());
    assertEquals("-window 24 -grouping wcor -clusters 3", learner.settings().toString());
    assertEquals("3", ((WcorGrouping) learner.getGroupingRule()).getClusters());
    ((FixedWindow) learner.getWindowRule()).setWindow("36");
    learner.setLevel("80");
    assertEquals("36", learner.getWindow());
    learner.setWindow("acf");
    assertEquals("-window acf -grouping wcor -level 80 -clusters 3", learner.settings().toString());
    learner.setLevel("95");
    Periods periods = new Periods();
    periods.count = 3;
    learner.setWindowRule(periods);
    learner.setGroupingRule(new Five());
    assertEquals(
        "-window \"" + OWN + "Periods -N 3\" -grouping " + OWN + "Five",
        learner.settings().toString());
    assertEquals(3, ((Periods) learner.getWindowRule()).count);
  }

  @ParameterizedTest
  @ValueSource(strings = {"forecast", "backtest"})
  void ownRulesWorkByName(String command) {
    String line = command + " samples/airline.csv ";
    String column = command.equals("forecast") ? "upper" : "mase";
    assertArrayEquals(
        Invocation.of(line + "-window 36 -grouping 1-5").numbers(column),
        Invocation.of(line + "-window \"" + OWN + "Periods -N 3\" -grouping " + OWN + "Five")
            .numbers(column),
        1e-8);
  }

  @Test
  void ownRulesAreRatedAndCompared() {
    Invocation sweep =
        Invocation.of(
            "sweep samples/airline.csv -ranks 5 -variant vector -window "
                + OWN
                + "Periods -grouping "
                + OWN
                + "Five");
    assertTrue(
        sweep.err().contains(OWN + "Five: 1.000") && sweep.err().contains("lengths 24)"),
        sweep.err());
    Invocation compare =
        Invocation.of(
            "compare samples/airline.csv -models \"ssa -window 24 -grouping 1-5,ssa -window 24 -grouping "
                + OWN
                + "Five\"");
    assertEquals(
        2,
        Stream.of(compare.out().lines().toList().get(1).split(",")).distinct().count(),
        compare.out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -window my.Absent | The rule my.Absent was not found
          -window java.lang.String | does not implement ssa.rules.WindowSelector
          -window @Five | does not implement ssa.rules.WindowSelector
          -window "@Periods -N 20" | chose window 240 for 144 values
          -window "@Periods -N x" | cannot be set up
          -grouping "@Five -N 1" | it has no options
          -window 24 -grouping @Broken | failed (java.lang.IllegalStateException: no luck)
          -window 24 -select nearest -grouping @Broken | no luck
          """)
  void aBadRuleGetsOneMessage(String options, String message) {
    Invocation run = Invocation.of(AIRLINE + options.replace("@", OWN));
    assertTrue(
        run.status() == 1 && run.err().lines().count() == 1 && run.err().contains(message),
        run.err());
  }
}
