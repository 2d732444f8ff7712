package dev.heed.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import dev.heed.postgres.kit.Fixture;
import dev.heed.sync.remote.Read;
import dev.heed.sync.remote.Row;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

/** Rows that skip JSON must be those that JSON gives. */
class PlainRowsTest extends Fixture {
  private static final StackWalker STACK = StackWalker.getInstance();
  private static final AtomicBoolean SKIPPED_JSON = new AtomicBoolean();

  record Plain(
      long id,
      Integer small,
      String text,
      Boolean flag,
      UUID uid,
      BigDecimal exact,
      Double real,
      Instant at,
      LocalDateTime wall,
      LocalDate day) {
    Plain {
      SKIPPED_JSON.set(
          STACK.walk(all -> all.anyMatch(it -> it.getClassName().endsWith(".PlainRows"))));
    }
  }

  @Test
  void plainColumns_skipJson_andGiveTheSameRows() {
    sql(
        """
        CREATE TABLE t (id bigint PRIMARY KEY, small smallint, text text, flag bool, uid uuid,
          exact numeric, "real" float8, at timestamptz, wall timestamp, day date);
        INSERT INTO t (id) VALUES (0);
        INSERT INTO t VALUES
          (9223372036854775807, -5, E' "é\\n ', true, gen_random_uuid(), 1.50, '-0',
            '1900-02-03 04:05:06.789012Z', '2024-03-31 02:30', '2024-02-29'),
          (-1, 0, '', false, gen_random_uuid(), 1e30, 4.9e-324, 'infinity', '-infinity', 'infinity')
        """);
    List<Row<Long, Plain>> expected = rows(Plain.class, options.mapper(new JsonMapper()));
    assertThat(SKIPPED_JSON).isFalse();

    // The driver takes numbers in binary from the sixth time on.
    for (int i = 0; i < 8; i++) {
      assertThat(rows(Plain.class, options)).hasSize(3).isEqualTo(expected);
      assertThat(SKIPPED_JSON).isTrue();
    }
  }

  record Positive(int value) {
    Positive {
      if (value <= 0) {
        throw new IllegalArgumentException("not positive");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"NULL", "4294967297", "0"})
  void rowThatDoesNotFit_isStillNamed(String value) {
    sql(
        "CREATE TABLE t (id int PRIMARY KEY, value bigint); INSERT INTO t VALUES (7, "
            + value
            + ")");

    assertThatThrownBy(() -> rows(Positive.class, options))
        .hasMessageContaining("row 7 does not fit");
  }

  @Retention(RetentionPolicy.RUNTIME)
  @JacksonAnnotationsInside
  @JsonSetter(nulls = Nulls.AS_EMPTY)
  @interface NeverNull {}

  record Annotated(@JsonSetter(nulls = Nulls.AS_EMPTY) String value) {}

  record Bundled(@NeverNull String value) {}

  record Wrapped(Optional<String> value) {}

  @Test
  void whatJacksonWouldTreatSpecially_goesThroughIt() {
    sql("CREATE TABLE t (id int PRIMARY KEY, value text); INSERT INTO t VALUES (1, NULL)");

    assertThat(rows(Annotated.class, options).get(0).value()).isEqualTo(new Annotated(""));
    assertThat(rows(Bundled.class, options).get(0).value()).isEqualTo(new Bundled(""));
    assertThat(rows(Wrapped.class, options).get(0).value())
        .isEqualTo(new Wrapped(Optional.empty()));
  }

  private <R> List<Row<Long, R>> rows(Class<R> type, PostgresOptions how) {
    var table = PostgresTable.of(source, "t", Long.class, type, how);
    table.setUp();
    return join(table.list(new Read("", null, null))).rows();
  }
}
