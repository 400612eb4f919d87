package org.quasitree.io.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NearestNameTest {
  private static final List<String> NAMES = List.of("Lake", "Lakes", "Town", "Reservoir");

  @ParameterizedTest
  @CsvSource({"Lkae,Lake", "LAKES,Lakes", "Twn,Town", "Resevior,Reservoir"})
  void theNearestNameIsSuggested(String typed, String meant) {
    assertEquals(Optional.of(meant), NearestName.among(typed, NAMES));
  }

  @Test
  void nothingIsSuggestedForAStranger() {
    assertEquals(Optional.empty(), NearestName.among("Mill", NAMES));
  }
}
