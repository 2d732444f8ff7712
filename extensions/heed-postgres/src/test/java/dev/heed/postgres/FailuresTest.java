package dev.heed.postgres;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.sync.remote.RemoteException.Kind;
import java.sql.SQLException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailuresTest {
  @ParameterizedTest
  @CsvSource({
    "     , RETRY,   UNKNOWN, true",
    "08006, RETRY,   UNKNOWN, true",
    "57P01, RETRY,   UNKNOWN, true",
    "53100, RETRY,   UNKNOWN, true",
    "40001, RETRY,   RETRY,   true",
    "40P01, RETRY,   RETRY,   true",
    "25006, RETRY,   RETRY,   true",
    "99999, RETRY,   UNKNOWN, false",
    "42P01, RETRY,   RETRY,   false",
    "23505, REFUSED, REFUSED, false",
    "P0001, REFUSED, REFUSED, false"
  })
  void commit_isInDoubt_unlessTheCodeRulesItOut(
      String code, Kind before, Kind during, boolean passes) {
    SQLException failure = new SQLException("why", code);

    assertThat(Failures.of("write", failure, false).kind()).isEqualTo(before);
    assertThat(Failures.of("write", failure, true).kind()).isEqualTo(during);
    assertThat(Failures.passes(Failures.of("write", failure, true))).isEqualTo(passes);
  }
}
