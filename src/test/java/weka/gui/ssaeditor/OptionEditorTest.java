package weka.gui.ssaeditor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.event.KeyEvent;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ssa.select.ModelOption;
import weka.classifiers.timeseries.SSA;
import weka.classifiers.timeseries.SSAForecaster;
import weka.core.OptionHandler;
import weka.core.TechnicalInformation;
import weka.filters.unsupervised.attribute.SSAComponents;
import weka.gui.PropertySheetPanel;

/** Types into Weka's own property sheet. Without a display, a dialog would be an exception. */
class OptionEditorTest {
  private static Stream<Component> all(Component root) {
    return Stream.concat(
        Stream.of(root),
        root instanceof Container parent
            ? Stream.of(parent.getComponents()).flatMap(OptionEditorTest::all)
            : Stream.empty());
  }

  private static PropertySheetPanel sheet(Object bean) {
    PropertySheetPanel sheet = new PropertySheetPanel();
    sheet.setTarget(bean);
    return sheet;
  }

  private static JTextField field(Object bean, String name) {
    return (JTextField)
        all(sheet(bean))
            .dropWhile(part -> !(part instanceof JLabel label && name.equals(label.getText())))
            .filter(JTextField.class::isInstance)
            .findFirst()
            .orElseThrow();
  }

  private static void type(JTextField field, String text) {
    field.selectAll();
    for (char key : text.toCharArray()) {
      field.replaceSelection(String.valueOf(key));
      field.setCaretPosition(field.getText().length());
      KeyEvent release = new KeyEvent(field, KeyEvent.KEY_RELEASED, 0, 0, 0, key);
      Stream.of(field.getKeyListeners()).forEach(listener -> listener.keyReleased(release));
    }
  }

  private static OptionHandler bean(String door) {
    return switch (door) {
      case "learner" -> new SSA();
      case "forecaster" -> new SSAForecaster();
      default -> new SSAComponents();
    };
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          learner    | ranks     | 4-14
          learner    | window    | 120
          learner    | window    | log-hi
          learner    | grouping  | 1,4-12
          learner    | variant   | vector,recurrent
          learner    | period    | 1.5e1
          learner    | clusters  | 12
          learner    | bands     | 0-0.04,0.08-0.09
          learner    | threshold | 0.05
          forecaster | level     | 99.5
          forecaster | period    | 168,24
          filter     | window    | 120
          filter     | groups    | 1,4;5-13
          filter     | period    | 12,365.25
          """)
  void aValueCanBeTypedKeyByKey(String door, String option, String text) throws Exception {
    OptionHandler typed = bean(door);
    JTextField field = field(typed, option);
    type(field, text);
    OptionHandler set = bean(door);
    set.setOptions(new String[] {"-" + option, text});
    assertEquals(List.of(set.getOptions()), List.of(typed.getOptions()));
    assertEquals(text, field.getText());
    assertTrue(field.getInputVerifier().shouldYieldFocus(field, new JTextField()));
  }

  @ParameterizedTest
  @CsvSource({
    "learner, level, 80, 150",
    "learner, window, 24, banana",
    "learner, window, 24, 36x",
    "learner, ranks, 2-3, 4-",
    "forecaster, transform, log, nonesuch",
    "filter, window, 24, 12O",
    "filter, groups, 1-2, 3-x"
  })
  void aWrongValueHoldsTheFieldAndNoPartOfItIsKept(
      String door, String option, String right, String wrong) {
    OptionHandler bean = bean(door);
    JTextField field = field(bean, option);
    type(field, right);
    field.postActionEvent();
    List<String> before = List.of(bean.getOptions());
    assertTrue(before.contains(right));
    type(field, wrong);
    assertFalse(field.getInputVerifier().shouldYieldFocus(field, new JTextField()));
    assertEquals(before, List.of(bean.getOptions()));
    assertEquals(wrong, field.getText());
    assertEquals(Color.RED, field.getForeground());
    type(field, right);
    assertNotEquals(Color.RED, field.getForeground());
  }

  @Test
  void everyModelOptionHasItsEditorAndATipThatStandsAlone() throws Exception {
    List<PropertyDescriptor> properties =
        List.of(Introspector.getBeanInfo(SSA.class).getPropertyDescriptors());
    for (ModelOption option : ModelOption.values()) {
      assertTrue(option.help().matches("[^.]{30,}\\.( .*)?"), option.help());
      if (!option.isFlag()) {
        String name = OptionBeanInfo.property(option);
        PropertyDescriptor property =
            properties.stream().filter(p -> p.getName().equals(name)).findFirst().orElseThrow();
        assertNotNull(property.getPropertyEditorClass(), name + " needs its line in Editors");
        assertEquals(option.defaultValue(), field(new SSA(), option.flag()).getText());
      }
    }
  }

  @Test
  void eachSetterSetsItsOwnOption() {
    for (ModelOption option : ModelOption.values()) {
      if (!option.isFlag()) {
        SSA learner = new SSA();
        JTextField field = field(learner, option.flag());
        Iterator<String> texts =
            Stream.concat(option.choices().stream(), Stream.of("7", "0.3", "0-0.1", "0,9", "US"))
                .iterator();
        while (learner.settings().options().isEmpty()) {
          type(field, texts.next());
        }
        assertEquals(List.of("-" + option.flag(), field.getText()), learner.settings().options());
      }
    }
  }

  @Test
  void thePapersChoicesComeFirst() {
    List<String> labels =
        all(sheet(new SSAForecaster()))
            .flatMap(part -> part instanceof JLabel label ? Stream.of(label.getText()) : null)
            .toList();
    assertEquals(
        List.of("fieldsToForecast", "timeStampField", "window", "grouping", "variant"),
        labels.subList(0, 5));
    assertTrue(labels.indexOf("level") < labels.indexOf("ranks"));
  }

  @Test
  void everyCitationHasItsAuthorsAndYear() {
    for (TechnicalInformation paper :
        Collections.list(new SSA().getTechnicalInformation().additional())) {
      assertTrue(paper.toString().matches("\\w.+ \\(\\d{4}\\)\\. .+"), paper.toString());
    }
  }
}
