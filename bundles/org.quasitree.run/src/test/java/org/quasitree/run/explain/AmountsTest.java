package org.quasitree.run.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmountsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -0.0              | 0
          55.55555555       | 55.5556
          -123456789.4      | -123,456,789
          999999.7          | 1,000,000
          0.000012345678    | 0.0000123457
          1.5e-9            | 1.5e-9
          6.442450944e21    | 6.44245e21
          -Infinity         | -inf
          """)
  void anAmountHasSixDigitsOrAllOfItsWholePart(double value, String text) {
    assertEquals(text, Amounts.of(value));
  }

  @Test
  void closeAmountsGetTheDigitsThatTellThemApart() {
    assertEquals("90.0000001", Amounts.apartFrom(90.0000001, 90));
  }

  @Test
  void anEasedLimitIsRoundedToTheSafeSideButNotForNoise() {
    assertEquals("33.3334", Amounts.beyond(100.0 / 3, 30));
    assertEquals("66.6666", Amounts.beyond(200.0 / 3, 70));
    assertEquals("0.3", Amounts.beyond(0.1 + 0.2, 0.2));
  }
}
