package weka.classifiers.timeseries;

import java.beans.IntrospectionException;
import java.beans.MethodDescriptor;
import java.beans.PropertyDescriptor;
import java.beans.SimpleBeanInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import ssa.select.ModelOption;
import weka.core.OptionMetadata;

/**
 * Shows the model options in Weka's object editor, with drop-downs. Java 17 does not find the
 * default methods of {@link SSAOptions} by itself.
 */
@NullMarked
abstract class OptionBeanInfo extends SimpleBeanInfo {
  private final Class<?> bean;
  private final List<String> others;

  /** {@code others} are the bean's further properties to show. */
  OptionBeanInfo(Class<?> bean, String... others) {
    this.bean = bean;
    this.others = List.of(others);
  }

  @Override
  public PropertyDescriptor[] getPropertyDescriptors() {
    List<PropertyDescriptor> properties = new ArrayList<>();
    others.forEach(name -> properties.add(property(name)));
    for (ModelOption option : ModelOption.values()) {
      if (!option.isFlag()) {
        PropertyDescriptor property =
            property(
                Pattern.compile("-(.)")
                    .matcher(option.flag())
                    .replaceAll(m -> m.group(1).toUpperCase(Locale.ROOT)));
        ChoiceEditor.of(option).ifPresent(property::setPropertyEditorClass);
        properties.add(property);
      }
    }
    return properties.toArray(new PropertyDescriptor[0]);
  }

  @Override
  public MethodDescriptor[] getMethodDescriptors() {
    return Stream.of(bean.getMethods())
        .filter(
            method ->
                method.isAnnotationPresent(OptionMetadata.class)
                    || method.getName().endsWith("TipText")
                    || method.getName().equals("globalInfo"))
        .map(MethodDescriptor::new)
        .toArray(MethodDescriptor[]::new);
  }

  private PropertyDescriptor property(String name) {
    String suffix = Character.toUpperCase(name.charAt(0)) + name.substring(1);
    try {
      java.lang.reflect.Method getter = bean.getMethod("get" + suffix);
      return new PropertyDescriptor(
          name, getter, bean.getMethod("set" + suffix, getter.getReturnType()));
    } catch (IntrospectionException | NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }
}
