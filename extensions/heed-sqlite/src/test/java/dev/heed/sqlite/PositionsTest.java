package dev.heed.sqlite;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

class PositionsTest {
  @Test
  void runsOfInsertions_keepPositionsShort() {
    assertThat(longestAfterInsertingAt(size -> 0)).isEqualTo(8);
    assertThat(longestAfterInsertingAt(size -> size)).isEqualTo(8);
    assertThat(longestAfterInsertingAt(size -> 1)).isEqualTo(16);
    assertThat(longestAfterInsertingAt(size -> size - 1)).isEqualTo(16);
    Random random = new Random(1);
    assertThat(longestAfterInsertingAt(size -> random.nextInt(size + 1))).isLessThanOrEqualTo(16);
  }

  @Test
  void halvingOneGap_costsAboutTwoBitsARow() {
    assertThat(longestAfterInsertingAt(size -> size / 2)).isBetween(500, 1400);
  }

  @Test
  void theEndsOfTheRange_leaveRoom() {
    byte[] least = ByteBuffer.allocate(8).putLong(1).array();
    byte[] greatest = ByteBuffer.allocate(8).putLong(Long.MAX_VALUE - 1).array();

    assertThat(Arrays.compareUnsigned(Positions.between(new byte[0], least), least)).isNegative();
    assertThat(Arrays.compareUnsigned(Positions.between(greatest, null), greatest)).isPositive();
    assertThat(Positions.at(Integer.MAX_VALUE)[0]).isPositive();
  }

  private static int longestAfterInsertingAt(IntUnaryOperator index) {
    List<byte[]> positions = new ArrayList<>(List.of(Positions.at(0), Positions.at(1)));
    while (positions.size() < 5000) {
      int at = index.applyAsInt(positions.size());
      byte[] low = at == 0 ? new byte[0] : positions.get(at - 1);
      positions.add(at, Positions.between(low, at == positions.size() ? null : positions.get(at)));
    }
    for (int i = 1; i < positions.size(); i++) {
      assertThat(Arrays.compareUnsigned(positions.get(i - 1), positions.get(i))).isNegative();
    }
    return positions.stream().mapToInt(position -> position.length).max().orElseThrow();
  }
}
