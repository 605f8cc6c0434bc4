package weka.classifiers.timeseries.ssaspark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Stream;
import ssa.core.Note;
import ssa.data.Overlay;
import ssa.data.Series;
import ssa.data.Timeline;
import ssa.days.Occasion;
import ssa.forecast.Forecast;
import ssa.select.Settings;

/**
 * Packs the engine's values for their way between the machines of one job. They travel as bytes,
 * since Kryo knows no records, and the engine's public types promise no serial form.
 *
 * @param probabilities those of the quantiles that a forecast keeps
 */
record Wire(List<Double> probabilities) implements Serializable {
  private static final ClassValue<Shape> SHAPES =
      new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
          return Shape.of(type);
        }
      };

  /** What travels in place of a value. */
  private interface StandIn extends Serializable {
    Object value() throws ReflectiveOperationException;
  }

  private record Shape(List<Method> parts, Constructor<?> maker) {
    static Shape of(Class<?> type) {
      RecordComponent[] parts = type.getRecordComponents();
      Method[] getters = Stream.of(parts).map(RecordComponent::getAccessor).toArray(Method[]::new);
      AccessibleObject.setAccessible(getters, true);
      try {
        Constructor<?> maker =
            type.getDeclaredConstructor(
                Stream.of(parts).map(RecordComponent::getType).toArray(Class[]::new));
        maker.setAccessible(true);
        return new Shape(List.of(getters), maker);
      } catch (NoSuchMethodException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record OfRecord(Class<?> type, Object[] parts) implements StandIn {
    @Override
    public Object value() throws ReflectiveOperationException {
      return SHAPES.get(type).maker.newInstance(parts);
    }
  }

  byte[] bytes(Object value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new Packer(bytes)) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  static <T> T value(byte[] bytes) {
    try (ObjectInputStream in = new Unpacker(bytes)) {
      return (T) in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("The executors run another version of this jar.", e);
    }
  }

  private Object standIn(Object value) throws ReflectiveOperationException {
    if (value instanceof Record) {
      List<Object> parts = new ArrayList<>();
      for (Method part : SHAPES.get(value.getClass()).parts) {
        parts.add(part.invoke(value));
      }
      return new OfRecord(value.getClass(), parts.toArray());
    }
    if (value instanceof Optional<?> optional) {
      List<?> content = optional.stream().toList();
      return (StandIn) () -> content.stream().findAny();
    }
    if (value instanceof OptionalInt optional) {
      List<Integer> content = optional.stream().boxed().toList();
      return (StandIn) () -> content.stream().mapToInt(Integer::intValue).findAny();
    }
    if (value instanceof OptionalLong optional) {
      List<Long> content = optional.stream().boxed().toList();
      return (StandIn) () -> content.stream().mapToLong(Long::longValue).findAny();
    }
    if (value instanceof Series series) {
      return standIn(
          series.name(), series.values(), series.timeline(), series.typedNotes(), series.overlay());
    }
    if (value instanceof Overlay overlay) {
      List<Overlay.Column> columns = overlay.columns();
      String chosenBy = overlay.chosenBy();
      return (StandIn) () -> new Overlay(columns, chosenBy);
    }
    if (value instanceof Settings settings) {
      List<String> options = settings.options();
      List<Occasion> events = settings.events();
      return (StandIn)
          () ->
              Settings.defaults().withOptionsFrom(new ArrayList<>(options)).withEventsRead(events);
    }
    return value instanceof Forecast forecast ? standIn(forecast) : value;
  }

  private static StandIn standIn(
      String name, double[] values, Timeline timeline, List<Note> notes, Overlay overlay) {
    return () -> Series.of(name, values, timeline).withNotes(notes).withOverlay(overlay);
  }

  private StandIn standIn(Forecast forecast) {
    double[][] rows = {forecast.values(), forecast.lower(), forecast.upper()};
    List<Double> kept = probabilities;
    List<double[]> quantiles = kept.stream().map(forecast::quantile).toList();
    return () ->
        Forecast.of(rows[0], rows[1], rows[2])
            .withQuantiles(probability -> quantiles.get(kept.indexOf(probability)).clone());
  }

  private final class Packer extends ObjectOutputStream {
    Packer(ByteArrayOutputStream bytes) throws IOException {
      super(bytes);
      enableReplaceObject(true);
    }

    @Override
    protected Object replaceObject(Object value) throws IOException {
      if (value instanceof Serializable) {
        return value;
      }
      try {
        return new Parcel((StandIn) standIn(value));
      } catch (ReflectiveOperationException e) {
        throw new IOException(e);
      }
    }
  }

  /** Java would write a lambda that takes another value's place without its own serial form. */
  private record Parcel(StandIn content) implements Serializable {}

  private static final class Unpacker extends ObjectInputStream {
    Unpacker(byte[] bytes) throws IOException {
      super(new ByteArrayInputStream(bytes));
      enableResolveObject(true);
    }

    @Override
    protected Object resolveObject(Object value) throws IOException {
      try {
        return value instanceof Parcel parcel ? parcel.content.value() : value;
      } catch (ReflectiveOperationException e) {
        throw new IOException(e);
      }
    }
  }
}
