package org.quasitree.importers.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quasitree.importers.Reading;
import org.quasitree.io.DecimalMark;
import org.quasitree.io.read.ReadOptions;

class TableNumbersTest {
  private final Path file;

  TableNumbersTest(@TempDir Path folder) {
    file = folder.resolve("t.csv");
  }

  private Reading costs(char separator, String... cells) throws IOException {
    StringBuilder text = new StringBuilder("from_to_cost\n");
    for (String cell : cells) {
      text.append("A_B_\"").append(cell).append("\"\n");
    }
    return Reading.of(file, text.toString().replace('_', separator));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          4,5 | 4.5
          0,250 | 0.25
          1234,567 | 1234.567
          1,234.5 | 1234.5
          1.234,5 | 1234.5
          1.234.567 | 1234567
          1,234,567 | 1234567
          12,34,567 | 1234567
          1 234,5 | 1234.5
          1\u202F234 | 1234
          1'234.50 | 1234.5
          95% | 0.95
          0,7 % | 0.007
          $12 | 12
          -$12.5 | -12.5
          12,50 € | 12.5
          CHF 3 | 3
          R$ 3 | 3
          $ - | 0
          ($1,234.50) | -1234.5
          12- | -12
          \u221212 | -12
          １２．５ | 12.5
          1,5E+03 | 1500
          """)
  void aNumberIsReadAsItsWriterMeantIt(String cell, double value) throws IOException {
    assertEquals(value, costs(';', cell).assertMessages().network().cost(0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NaN",
        "n/a",
        "-",
        "1,2,3",
        "1.2.3",
        "12 34",
        "5 kg",
        "5 TON",
        "--5",
        "(5",
        "1e",
        "0x10",
        "5f",
        "10²",
        "#DIV/0!",
        "2026-01-05"
      })
  void whatIsNoNumberIsRefused(String cell) throws IOException {
    costs(';', cell).assertMessages("t.csv:2:5: error: \"" + cell + "\" is not a number");
  }

  @Test
  void anAmbiguousNumberNamesTheOptionThatSettlesIt() throws IOException {
    Reading reading = costs(',', "1,250");
    reading.assertMessages(
        "t.csv:2:5: error: \"1,250\" is ambiguous: it is 1250 with a decimal point and 1.25");
    assertTrue(reading.messages().get(0).contains("--decimal comma"));
    assertEquals(
        1250, Reading.of(ReadOptions.NONE.withDecimal(DecimalMark.POINT), file).network().cost(0));
    assertEquals(
        1.25, Reading.of(ReadOptions.NONE.withDecimal(DecimalMark.COMMA), file).network().cost(0));
  }

  @Test
  void aLaterNumberSettlesAnEarlierOne() throws IOException {
    assertEquals(1250, costs(';', "1.250", "7", "0,5").assertMessages().network().cost(0));
    assertEquals(1.25, costs(';', "1.250", "7", "0.5").assertMessages().network().cost(0));
    assertEquals(1250, costs(',', "1,250", "0.5").assertMessages().network().cost(0));
  }

  @Test
  void aPointBeforeThreeDigitsIsTrustedAsFarAsTheSeparatorAllows() throws IOException {
    assertEquals(1.25, costs(',', "1.250").assertMessages().network().cost(0));
    assertEquals(
        1.25,
        costs('\t', "1.250")
            .assertMessages("t.csv:2:5: warning: \"1.250\" is ambiguous")
            .network()
            .cost(0));
    costs(';', "1.250").assertMessages("t.csv:2:5: error: \"1.250\" is ambiguous");
  }

  @Test
  void twoDecimalMarksInOneTableAreAnError() throws IOException {
    costs(';', "4,5", "4.5")
        .assertMessages(
            "t.csv:3:5: error: \"4.5\" needs a decimal point, but \"4,5\" on line 2 shows");
  }

  @Test
  void twoCurrenciesInOneColumnAreAWarning() throws IOException {
    costs(';', "$1", "€1").assertMessages("t.csv:3:5: warning: this column has both $ and €");
  }

  @Test
  void aHeadingWithAPercentSignMakesItsNumbersPercentages() throws IOException {
    Reading reading = Reading.of(file, "from,to,Efficiency (%)\nA,B,95\nA,B,90%\n");
    reading.assertMessages("t.csv:2:5: warning: the column's heading has a percent sign");
    assertEquals(0.95, reading.network().gain(0));
    assertEquals(0.9, reading.network().gain(1));
  }
}
