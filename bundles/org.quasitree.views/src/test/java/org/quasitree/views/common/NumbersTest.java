package org.quasitree.views.common;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NumbersTest {
  @Test
  void aCaptionHasAboutFourDigits() {
    assertEquals(
        List.of("55.56", "0", "-1,235", "123,457", "1M", "-495.6M", "1T", "inf"),
        Stream.of(
                55.5556,
                0.0,
                -1234.56,
                123456.7,
                999_999.9,
                -495_639_639.76,
                1e12,
                Double.POSITIVE_INFINITY)
            .map(Numbers::brief)
            .toList());
  }

  @Test
  void roundingNoiseIsNoChange() {
    assertEquals(0, Numbers.change(0.3, 0.1 + 0.2));
    assertEquals(0, Numbers.change(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY));
    assertEquals(1e-6, Numbers.change(0, 1e-6));
  }
}
