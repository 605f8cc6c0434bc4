package weka.classifiers.timeseries.ssasupport;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.InvocationTargetException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailuresTest {
  private static void assertSays(String part, Throwable failure) {
    String message = Failures.message(failure);
    assertTrue(message.contains(part) && !message.contains("\n"), message);
    assertEquals(part.contains("--add-opens"), message.contains("--add-opens"), message);
  }

  @ParameterizedTest
  @CsvSource({
    "weka/classifiers/timeseries/WekaForecaster, needs the package timeseriesForecasting",
    "weka/filters/supervised/attribute/TSLagMaker$Periodicity, needs the package timeseriesForecasting",
    "weka/classifiers/timeseries/ssatool/Job, ssatool.Job is missing",
    "no/uib/cipr/matrix/Matrix, --add-opens",
    "org/apache/commons/io/IOUtils, org.apache.commons.io.IOUtils is missing",
    "Could not initialize class weka.classifiers.timeseries.X, Could not initialize"
  })
  void anAbsentClassGetsTheRemedyForItsLibrary(String name, String part) {
    assertSays(part, new NoClassDefFoundError(name));
    assertSays(part, new InvocationTargetException(new NoClassDefFoundError(name)));
  }

  @Test
  void aClassThatIsThereGetsItsOwnCause() {
    assertSays("another version", new NoSuchFieldError("UTF_8"));
    assertSays("no fonts", new ExceptionInInitializerError(new IllegalStateException("no fonts")));
    assertSays("file version 65", new UnsupportedClassVersionError("X has file version 65"));
    assertSays("Bad type Location", new VerifyError("Bad type\n  Location"));
  }
}
