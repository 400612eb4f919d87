package org.quasitree.io.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
  @Test
  void parsingAgreesWithTheJdkOnRandomNumbers() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(1 + random.nextInt(22), 0, 10).forEach(text::append);
      text.insert(random.nextInt(text.length() + 1), '.').insert(0, i % 3 == 0 ? "-" : "");
      text.append(i % 2 == 0 ? "" : "e" + (random.nextInt(80) - 40));
      assertEquals(
          Double.parseDouble(text.toString()), Decimals.parse(text.toString()), text::toString);
    }
  }

  @Test
  void formattingLosesNoBit() {
    Random random = new Random(2);
    for (int i = 0; i < 5_000; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
      assertEquals(value, Double.parseDouble(Decimals.format(value)));
    }
  }

  @Test
  void aPlainNumberHasTheFewestDigitsThatReadBack() {
    Random random = new Random(3);
    for (int i = 0; i < 20_000; i++) {
      double any = random.nextDouble() * Math.pow(10, random.nextInt(22) - 6);
      double two = Math.scalb(1.0, random.nextInt(70) - 20);
      double ten = Double.parseDouble("1e" + (random.nextInt(22) - 6));
      double brief = Double.parseDouble(random.nextInt(100_000) + "e-" + random.nextInt(11));
      double value = List.of(any, two, ten, brief).get(i % 4);
      value += (random.nextInt(3) - 1) * Math.ulp(value);
      if (PlainDigits.fits(value) && value > 0) {
        BigDecimal written = new BigDecimal(Decimals.format(value));
        assertEquals(value, Double.parseDouble(Decimals.format(value)));
        assertEquals("-" + written.stripTrailingZeros().toPlainString(), Decimals.format(-value));
        int fewer = written.stripTrailingZeros().precision() - 1;
        for (RoundingMode way : List.of(RoundingMode.UP, RoundingMode.DOWN)) {
          String shorter = new BigDecimal(value).round(new MathContext(fewer, way)).toString();
          assertTrue(fewer == 0 || Double.parseDouble(shorter) != value, shorter);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "12",
        "-0.5",
        "0.00001",
        "12345678.5",
        "1000000000000",
        "1e20",
        "2.5e-9",
        "inf",
        "-inf"
      })
  void usualNumbersAreWrittenAsPeopleWriteThem(String text) {
    assertEquals(text, Decimals.format(Decimals.parse(text)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-",
        ".",
        "e5",
        "1e",
        "1e+",
        "1.2.3",
        "1d",
        "0x1p3",
        "NaN",
        " 1",
        "1e999",
        "1e99999999999",
        ".inf"
      })
  void whatIsNoNumberIsNan(String text) {
    assertEquals(Double.NaN, Decimals.parse(text));
  }
}
