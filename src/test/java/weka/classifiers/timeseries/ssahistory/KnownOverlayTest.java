package weka.classifiers.timeseries.ssahistory;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import ssa.data.Overlay;
import ssa.data.Series;
import weka.classifiers.timeseries.ssasupport.OverlayAttribute;
import weka.core.DenseInstance;
import weka.core.Instances;

class KnownOverlayTest {
  @Test
  void whatOneOriginShowedIsForgottenForTheNext() {
    OverlayAttribute price = new OverlayAttribute("price", List.of());
    Overlay own = new Overlay(List.of(price.column(new double[] {1, 2, 3})), "");
    KnownOverlay known = new KnownOverlay(List.of(price), Series.of(7, 8, 9).withOverlay(own));
    Instances shown = new Instances("shown", new ArrayList<>(List.of(price.attribute())), 1);
    shown.add(new DenseInstance(1, new double[] {5}));
    known.put(2, shown.get(0));
    known.put(3, shown.get(0));
    assertArrayEquals(new double[] {1, 2, 5, 5}, known.between(0, 4).columns().get(0).values());
    assertFalse(known.isTraining(3));
    known.forget();
    assertArrayEquals(
        new double[] {1, 2, 3, Double.NaN}, known.between(0, 4).columns().get(0).values());
    assertTrue(known.isTraining(3));
  }
}
