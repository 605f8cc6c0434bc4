package weka.gui.ssaeditor;

import java.beans.IntrospectionException;
import java.beans.MethodDescriptor;
import java.beans.PropertyDescriptor;
import java.beans.SimpleBeanInfo;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import ssa.core.Internal;
import ssa.core.Text;
import ssa.rules.Rule;
import ssa.select.ModelOption;
import weka.core.OptionMetadata;
import weka.gui.GenericObjectEditor;

/**
 * Shows a bean's options in Weka's object editor, each with its {@link OptionEditor}. Java 17 does
 * not find properties that are default methods by itself.
 */
@Internal
public abstract class OptionBeanInfo extends SimpleBeanInfo {
  private final Class<?> bean;
  private final List<String> properties;

  /** Shows the named properties of a bean. */
  protected OptionBeanInfo(Class<?> bean, List<String> properties) {
    this.bean = bean;
    this.properties = properties;
  }

  /** The given properties, and one for each model option that takes a value. */
  protected static List<String> withModelOptions(String... others) {
    return Stream.concat(
            Stream.of(others),
            Stream.of(ModelOption.values())
                .filter(option -> !option.isFlag())
                .map(OptionBeanInfo::property))
        .toList();
  }

  static String property(ModelOption option) {
    return Pattern.compile("-(.)")
        .matcher(option.flag())
        .replaceAll(m -> m.group(1).toUpperCase(Locale.ROOT));
  }

  @Override
  public PropertyDescriptor[] getPropertyDescriptors() {
    return properties.stream().map(this::describe).toArray(PropertyDescriptor[]::new);
  }

  /** The methods from which Weka takes the help: one for each property, and the synopsis. */
  @Override
  public MethodDescriptor[] getMethodDescriptors() {
    List<String> annotated =
        Stream.of(bean.getMethods())
            .filter(method -> method.isAnnotationPresent(OptionMetadata.class))
            .map(method -> method.getAnnotation(OptionMetadata.class).displayName() + "TipText")
            .toList();
    return Stream.of(bean.getMethods())
        .filter(
            method ->
                method.isAnnotationPresent(OptionMetadata.class)
                    || (method.getName().endsWith("TipText")
                        && !annotated.contains(method.getName()))
                    || method.getName().equals("globalInfo"))
        .map(MethodDescriptor::new)
        .toArray(MethodDescriptor[]::new);
  }

  private PropertyDescriptor describe(String name) {
    String suffix = Text.capital(name);
    try {
      Method getter = bean.getMethod("get" + suffix);
      PropertyDescriptor property =
          new PropertyDescriptor(
              name, getter, bean.getMethod("set" + suffix, getter.getReturnType()));
      Editors.of(name).ifPresent(property::setPropertyEditorClass);
      if (Rule.class.isAssignableFrom(getter.getReturnType())) {
        property.setPropertyEditorClass(GenericObjectEditor.class);
      }
      return property;
    } catch (IntrospectionException | NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }
}
