package dev.heed.postgres;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.zaxxer.hikari.HikariDataSource;
import dev.heed.Heed;
import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;
import dev.heed.postgres.kit.Fixture;
import dev.heed.postgres.kit.Postgres;
import dev.heed.sync.remote.Read;
import dev.heed.sync.remote.RemoteException;
import dev.heed.sync.remote.Row;
import dev.heed.sync.remote.Write;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Values of every sort, from one client through the table to another. */
class ColumnsTest extends Fixture {
  enum Mood {
    GOOD,
    SO_SO
  }

  record Place(String city, int floor) {}

  @Observable
  @SuppressWarnings("ArrayRecordComponent")
  record Every(
      @Key UUID id,
      long big,
      BigDecimal exact,
      double real,
      float single,
      List<Double> reals,
      String text,
      String padded,
      Instant at,
      OffsetDateTime offsetAt,
      LocalDateTime wall,
      LocalDate day,
      LocalTime clock,
      Duration span,
      Mood mood,
      List<Mood> moods,
      Mood named,
      List<String> tags,
      List<List<Integer>> grid,
      List<Instant> times,
      Place place,
      Place composite,
      Map<String, BigDecimal> prices,
      byte[] bytes,
      int positive,
      Optional<String> maybe,
      @Nullable Integer nothing) {}

  @Test
  void everyType_comesBackExactly_inAnySessionsTimeZone() {
    sql(
        """
        CREATE TYPE mood AS ENUM ('good', 'so_so');
        CREATE TYPE place AS (city text, floor int);
        CREATE DOMAIN positive AS int NOT NULL CHECK (VALUE > 0);
        CREATE TABLE every (id uuid PRIMARY KEY, big bigint, exact numeric, "real" float8,
          single float4, reals float8[], text text, padded char(9), at timestamptz, offset_at timestamptz,
          wall timestamp, day date, clock time, span interval, mood mood, moods mood[],
          named varchar(9), tags text[], grid int[], times timestamptz[], place jsonb,
          composite place, prices jsonb, bytes bytea, positive positive, maybe text, "nothing" int)
        """);
    var abroad = closing(new HikariDataSource());
    abroad.setDataSource(Postgres.source(Postgres.port(), schema));
    abroad.setConnectionInitSql(
        "SET TimeZone = 'Asia/Kathmandu'; SET IntervalStyle = sql_standard");
    abroad.setMaximumPoolSize(1);
    var table = PostgresTable.of(abroad, "every", UUID.class, Every.class, options);
    table.setUp();
    Instant at = Instant.parse("1900-02-03T04:05:06.789012Z");
    Map<String, BigDecimal> prices = new LinkedHashMap<>();
    prices.put("zucchini", new BigDecimal("0.1000000000000000000001"));
    prices.put("a", new BigDecimal("1.50"));
    Every row =
        new Every(
            UUID.fromString("00000000-0000-4000-8000-00000000000a"),
            Long.MAX_VALUE,
            new BigDecimal("12345678901234567890.123456789012345678900"),
            0.1 + 0.2,
            1.1f,
            List.of(-0.0, 1e-5, -0.5, -0.0),
            "'); DROP TABLE every; -- \"\\ \n\t\u0001 ? é 😀",
            "short",
            at,
            OffsetDateTime.parse("2024-02-29T10:00Z"),
            LocalDateTime.parse("2024-03-31T02:30"),
            LocalDate.parse("2024-02-29"),
            LocalTime.parse("23:59:59.5"),
            Duration.ofHours(-49).minusMillis(500),
            Mood.SO_SO,
            List.of(Mood.GOOD, Mood.SO_SO),
            Mood.GOOD,
            List.of("a,b", "{c}", "NULL", "", "\""),
            List.of(List.of(1, 2), List.of(3, 4)),
            List.of(at),
            new Place("Oslo", 3),
            new Place("a,(b)", -1),
            prices,
            "\0\1é".repeat(40).getBytes(UTF_8),
            1,
            Optional.empty(),
            null);
    var mine = Heed.list(List.of(), ObservableColumnsTest_Every.TYPE);
    var theirs = Heed.list(List.of(), ObservableColumnsTest_Every.TYPE);
    var writer = manual(mine, table);
    var reader = manual(theirs, table);

    mine.add(row);
    join(writer.sync());
    join(reader.sync());

    assertThat(theirs.get().get(0)).usingRecursiveComparison().isEqualTo(row);
    assertThat(
            sql("SELECT at, wall, mood, tags[3], place -> 'floor', \"nothing\" IS NULL FROM every"))
        .containsExactly("1900-02-03 04:05:06.789012+00|2024-03-31 02:30:00|so_so|NULL|3|t");
    for (double special :
        new double[] {Double.NaN, Double.NEGATIVE_INFINITY, -0.0, 4.9e-324, 1e300}) {
      mine.at(0).real().set(special);
      join(writer.sync());
      join(reader.sync());
      assertThat(theirs.at(0).real().get()).isEqualTo(Double.valueOf(special));
    }
    assertThat(reports).isEmpty();
  }

  record Text(String value) {}

  record Whole(long value) {}

  record Moment(Instant value) {}

  record Wall(LocalDateTime value) {}

  record Nested(Place value) {}

  static Stream<Arguments> misfits() {
    return Stream.of(
        Arguments.of("varchar(3)", new Text("long"), "too long"),
        Arguments.of("text", new Text("a\0b"), "Unicode"),
        Arguments.of("text", new Text("a\ud800b"), "surrogate"),
        Arguments.of("int", new Whole(1L << 40), "out of range"),
        Arguments.of("timestamp", new Moment(Instant.EPOCH), "value"),
        Arguments.of("timestamptz", new Wall(LocalDateTime.parse("2024-01-01T10:00")), "value"),
        Arguments.of("text", new Nested(new Place("Oslo", 1)), "Check the column's type"));
  }

  @ParameterizedTest
  @MethodSource("misfits")
  void valueThatItsColumnWouldMangle_isRefused(String type, Object row, String why) {
    sql("CREATE TABLE t (id int PRIMARY KEY, value " + type + ")");

    assertThatThrownBy(() -> create(1, row))
        .isInstanceOfSatisfying(
            RemoteException.class,
            it -> assertThat(it.kind()).isEqualTo(RemoteException.Kind.REFUSED))
        .hasMessageContaining(why);
    assertThat(sql("SELECT * FROM t")).isEmpty();
  }

  @Test
  void refusal_namesTheConstraint_andLeavesTheRowsValuesToItsCause() {
    sql(
        "CREATE TABLE t (id int PRIMARY KEY, value text CONSTRAINT brief CHECK (length(value) < 3))");

    assertThatThrownBy(() -> create(1, new Text("secret")))
        .hasMessageContaining("brief")
        .hasMessageNotContaining("secret")
        .cause()
        .hasMessageContaining("secret");
  }

  @Test
  void stringInAJsonColumn_isItsJson() {
    sql("CREATE TABLE t (id int PRIMARY KEY, value jsonb)");

    create(1, new Text("{\"a\":[1]}"));

    assertThat(sql("SELECT value #> '{a,0}' FROM t")).containsExactly("1");
    assertThat(all(Text.class)).containsExactly(new Text("{\"a\": [1]}"));
    assertThatThrownBy(() -> create(2, new Text("plain"))).hasMessageContaining("type json");
  }

  record Times(Instant at, OffsetDateTime zoned, LocalDateTime wall, Optional<LocalDate> day) {}

  @Test
  void infinity_isTheFirstOrLastTimeThatJavaHas() {
    sql(
        "CREATE TABLE t (id int PRIMARY KEY, at timestamptz, zoned timestamptz, wall timestamp, day date)");
    var first =
        new Times(Instant.MIN, OffsetDateTime.MIN, LocalDateTime.MIN, Optional.of(LocalDate.MIN));
    var last =
        new Times(Instant.MAX, OffsetDateTime.MAX, LocalDateTime.MAX, Optional.of(LocalDate.MAX));
    var none = new Times(null, null, null, Optional.empty());

    create(1, first);
    create(2, last);
    create(3, none);

    assertThat(sql("SELECT * FROM t WHERE id < 3"))
        .containsExactly("1" + "|-infinity".repeat(4), "2" + "|infinity".repeat(4));
    assertThat(all(Times.class)).containsExactly(first, last, none);
  }

  @ParameterizedTest
  @CsvSource({
    "-0043-03-15, 0044-03-15, ' BC'",
    "0000-12-31, 0001-12-31, ' BC'",
    "0001-01-01, 0001-01-01, ''",
    "9999-12-31, 9999-12-31, ''",
    "+10000-01-01, 10000-01-01, ''",
    "+202444-02-29, 202444-02-29, ''"
  })
  void anyYear_comesBackExactly(String inJava, String inSql, String era) {
    sql(
        "CREATE TABLE t (id int PRIMARY KEY, at timestamptz, zoned timestamptz, wall timestamp, day date)");
    var zoned = OffsetDateTime.parse(inJava + "T01:02:03.5Z");
    var row =
        new Times(
            zoned.toInstant(), zoned, zoned.toLocalDateTime(), Optional.of(zoned.toLocalDate()));

    create(1, row);

    assertThat(sql("SELECT at::text, zoned::text, wall::text, day::text FROM t"))
        .containsExactly(
            "%1$s 01:02:03.5+00%2$s|%1$s 01:02:03.5+00%2$s|%1$s 01:02:03.5%2$s|%1$s%2$s"
                .formatted(inSql, era));
    assertThat(all(Times.class)).containsExactly(row);
  }

  record Rare(
      Mood mood,
      List<Mood> moods,
      Instant at,
      String until,
      OffsetTime whole,
      OffsetTime half,
      BigDecimal price,
      String shown,
      String host) {}

  @Test
  void domainsOverDomains_andRareTypes_comeBackExactly() {
    sql(
        """
        CREATE TYPE mood AS ENUM ('good', 'so_so');
        CREATE DOMAIN m1 AS mood; CREATE DOMAIN m2 AS m1;
        CREATE DOMAIN at1 AS timestamptz; CREATE DOMAIN at2 AS at1;
        CREATE TABLE t (id int PRIMARY KEY, mood m2, moods m2[], at at2, until timestamptz,
          whole timetz, half timetz, price money, shown money, host inet)
        """);
    var row =
        new Rare(
            Mood.SO_SO,
            List.of(Mood.GOOD),
            Instant.MAX,
            "infinity",
            OffsetTime.parse("10:00-02:00"),
            OffsetTime.parse("10:00+05:30"),
            new BigDecimal("-1234.50"),
            "$1,234.50",
            "10.1.2.3/8");

    create(1, row);

    assertThat(all(Rare.class)).containsExactly(row);
  }

  @Test
  void keyThatItsColumnWouldAlter_isRefused() {
    sql("CREATE TABLE t (id uuid PRIMARY KEY, value text)");

    assertThatThrownBy(() -> create("00000000-0000-4000-8000-00000000000A", new Text("a")))
        .hasMessageContaining("alters that key");
    assertThat(sql("SELECT * FROM t")).isEmpty();
  }

  @Test
  void dateKey_isLoggedAlike_whateverTheWritersSettings() {
    sql("CREATE TABLE t (id date PRIMARY KEY, value text)");
    var table = PostgresTable.of(source, "t", LocalDate.class, Text.class, options);
    table.setUp();
    String cursor = join(table.list(new Read("", null, null))).cursor();

    sql(
        """
        DO $$ BEGIN
          SET LOCAL DateStyle = 'SQL, DMY'; INSERT INTO t VALUES ('01/02/2024', 'a'); RESET DateStyle;
        END $$
        """);

    assertThat(join(table.list(new Read("", cursor, null))).rows())
        .extracting(Row::key)
        .containsExactly(LocalDate.parse("2024-02-01"));
  }

  @Observable
  record Item(
      @Key long id,
      BigDecimal price,
      @Nullable BigDecimal doubled,
      @Nullable String state,
      @Nullable String note,
      @Nullable String stamp,
      @JsonProperty("details") Place place) {}

  @Test
  void whatTheServerFillsIn_comesBack_andWhatTheModelLacksStays() {
    sql(
        """
        CREATE TABLE items (id bigint PRIMARY KEY, price numeric(6, 2),
          doubled numeric GENERATED ALWAYS AS (price * 2) STORED, state text NOT NULL DEFAULT 'new',
          note text DEFAULT 'unused', stamp text DEFAULT 'server', details jsonb,
          extra text NOT NULL DEFAULT 'default')
        """);
    var table =
        PostgresTable.of(source, "items", Long.class, Item.class, options).serverColumns("stamp");
    table.setUp();
    var rows = Heed.list(List.of(), ObservableColumnsTest_Item.TYPE);
    var sync = manual(rows, table);
    Place oslo = new Place("Oslo", 1);
    rows.add(new Item(1, new BigDecimal("1.005"), null, null, null, "client", oslo));
    join(sync.sync());
    assertThat(rows.get())
        .containsExactly(
            new Item(
                1, new BigDecimal("1.01"), new BigDecimal("2.02"), "new", null, "server", oslo));

    sql("UPDATE items SET extra = 'theirs', details = details || '{\"zip\": 150}'");
    sql("ALTER TABLE items DROP doubled, ALTER price TYPE numeric(8, 4), ADD doubled numeric");
    rows.byKey(1L).assign(it -> it.price(new BigDecimal("1.0001")).place(new Place("Oslo", 2)));
    join(sync.sync());

    assertThat(sql("SELECT price, extra, details FROM items"))
        .containsExactly("1.0001|theirs|{\"zip\": 150, \"city\": \"Oslo\", \"floor\": 2}");
  }

  @Test
  void mapperAndRowDefault_applyToColumnsAndInsideThem() {
    sql("CREATE TABLE t (id int PRIMARY KEY, value jsonb)");
    sql("INSERT INTO t VALUES (1, '{\"City\": \"Oslo\"}')");
    var naming =
        JsonMapper.builder().propertyNamingStrategy(PropertyNamingStrategies.UPPER_CAMEL_CASE);
    var own = options.mapper(naming.build()).rowDefault(new Place("", 7));
    var table = PostgresTable.of(source, "t", Integer.class, Nested.class, own);
    table.setUp();

    assertThat(join(table.list(new Read("", null, null))).rows())
        .extracting(Row::value)
        .containsExactly(new Nested(new Place("Oslo", 7)));
    assertThat(table.mapper().writeValueAsString(new Text("a"))).isEqualTo("{\"Value\":\"a\"}");
  }

  @Test
  void update_setsOnlyTheColumnsThatChanged() {
    todos();
    sql("INSERT INTO todos VALUES (1, 'milk', false)");
    var rows = noTodos();
    DataSource limited =
        role("SELECT, UPDATE (done) ON todos", "ALL ON heed_tables, heed_changes, heed_writes");
    var sync = manual(rows, todos(limited));

    rows.byKey(1L).done().toggle();
    join(sync.sync());

    assertThat(sql("SELECT * FROM todos")).containsExactly("1|milk|t");
  }

  @Test
  void rowThatDoesNotFitTheModel_stopsReadsByName_untilItIsMended() {
    var table = todos();
    sql("ALTER TABLE todos ALTER done DROP NOT NULL; INSERT INTO todos VALUES (1, 'milk', false)");
    var rows = noTodos();
    var sync = live(rows, table);

    sql("INSERT INTO todos VALUES (2, 'tea', false), (3, 'jam', NULL)");
    await(() -> sync.status().get().error() != null);
    assertThat(sync.status().get().error())
        .hasMessageContainingAll("todos", "row 3", "done", "null");
    assertThat(rows.size()).isEqualTo(1);

    sql("UPDATE todos SET done = true WHERE id = 3");
    await(() -> rows.size() == 3);
  }

  private <R> List<R> all(Class<R> type) {
    var table = PostgresTable.of(source, "t", Integer.class, type, options);
    return join(table.list(new Read("", null, null))).rows().stream().map(Row::value).toList();
  }

  @SuppressWarnings("unchecked")
  private <K, R> void create(K key, R row) {
    var table =
        PostgresTable.of(
            source, "t", (Class<K>) key.getClass(), (Class<R>) row.getClass(), options);
    table.setUp();
    ObjectNode fields = table.mapper().valueToTree(row);
    String id = UUID.randomUUID().toString();
    join(table.create(key, new Write<>("", id, row, null, null, fields, false)));
  }
}
