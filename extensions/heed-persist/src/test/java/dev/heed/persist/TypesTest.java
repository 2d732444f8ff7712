package dev.heed.persist;

import static dev.heed.persist.contract.StorageContract.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.heed.Heed;
import dev.heed.annotation.Observable;
import dev.heed.persist.contract.App;
import dev.heed.persist.contract.ObservableApp;
import dev.heed.persist.contract.Settings.Theme;
import dev.heed.persist.contract.Todo;
import java.io.File;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.DefaultTyping;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.BasicPolymorphicTypeValidator;
import tools.jackson.databind.type.TypeFactory;

class TypesTest {
  private static final TypeFactory TYPES = JsonMapper.shared().getTypeFactory();

  private final Shelf shelf = new Shelf();

  @Observable
  sealed interface Figure {}

  record Circle(double radius) implements Figure {}

  record Group(List<@Nullable Figure> parts) implements Figure {}

  record Blank() implements Figure {}

  @Observable
  record Page<T>(List<T> rows) {}

  @Observable
  @SuppressWarnings("ArrayRecordComponent")
  record Board(
      Figure figure,
      Page<LocalDate> days,
      Map<UUID, List<Optional<Duration>>> laps,
      Todo[] array,
      Set<Theme> themes,
      Map<Theme, @Nullable Long> counts,
      OptionalInt limit) {}

  record Point(int x, int y) {}

  record Name(@JsonValue String text) {}

  record Serial(@JsonValue long number) {}

  enum Fancy {
    ONE {
      @Override
      public String toString() {
        return "the same";
      }
    },
    TWO {
      @Override
      public String toString() {
        return "the same";
      }
    }
  }

  static Stream<Object> leaves() {
    return Stream.of(
        Long.MIN_VALUE,
        (1L << 53) + 1,
        (byte) -128,
        (short) 300,
        '"',
        true,
        -0.0,
        0.1,
        Double.parseDouble("2e23"),
        Double.MIN_VALUE,
        Double.NaN,
        Double.NEGATIVE_INFINITY,
        Float.parseFloat("7.038531e-26"),
        -0.0f,
        new BigDecimal("1.50"),
        new BigDecimal("1.0E10"),
        new BigDecimal("1E+3"),
        new BigDecimal("0." + "123456789".repeat(200)),
        BigInteger.TEN.pow(1500),
        "",
        " \\uD83D é\0\n😀 \uD83D alone \uDE00 \uD83D",
        new UUID(-1, 7),
        Fancy.TWO,
        Instant.parse("2024-02-29T01:02:03.000000004Z"),
        Instant.MAX,
        LocalDate.MIN,
        LocalTime.NOON,
        LocalDateTime.of(2024, 1, 2, 3, 4),
        OffsetDateTime.parse("2024-01-02T03:04:05.6+05:45"),
        OffsetTime.parse("03:04:05-02:00"),
        ZonedDateTime.parse("2024-10-27T02:30+01:00[Europe/Berlin]").withLaterOffsetAtOverlap(),
        ZonedDateTime.parse("2024-01-02T03:04Z[UTC]"),
        ZonedDateTime.parse("2024-01-02T03:04+02:00"),
        Duration.ofSeconds(-1, 1),
        Period.of(1, -14, 3),
        Year.of(-5),
        YearMonth.of(12345, 1),
        MonthDay.of(2, 29),
        Month.DECEMBER,
        DayOfWeek.SUNDAY,
        ZoneId.of("Asia/Tokyo"),
        ZoneOffset.ofHours(-3),
        Locale.ROOT,
        Locale.forLanguageTag("zh-Hant-TW"),
        new Locale("en", "USA"),
        new Locale("no", "NO", "NY"),
        URI.create(""),
        new File(""),
        new File(" notes/a.txt"),
        Path.of(""),
        Path.of("../notes/a b.txt "),
        Path.of("notes").toAbsolutePath(),
        new Point(1, 2),
        new Name("{not json"),
        new Serial(5));
  }

  @ParameterizedTest
  @MethodSource("leaves")
  void leaf_comesBackExactly_asAValueAndAsAKey(Object leaf) {
    Class<?> type =
        leaf instanceof Enum<?> constant ? constant.getDeclaringClass() : leaf.getClass();
    Class<?> zone = leaf instanceof ZoneId && !(leaf instanceof ZoneOffset) ? ZoneId.class : type;
    Class<?> declared = leaf instanceof Path ? Path.class : zone;
    TypeReference<Object> token =
        new TypeReference<>() {
          @Override
          public Type getType() {
            return TYPES.constructMapType(Map.class, declared, declared);
          }
        };

    assertThat(roundTrip(Map.of(leaf, leaf), token)).isEqualTo(Map.of(leaf, leaf));
  }

  @Test
  void containersAndVariants_comeBackInOrderAndAsTheyWere() {
    Map<Theme, Long> counts = new LinkedHashMap<>();
    counts.put(Theme.DARK, null);
    counts.put(Theme.LIGHT, 1L);
    Board board =
        new Board(
            new Group(Arrays.asList(new Blank(), null, new Circle(1))),
            new Page<>(List.of(LocalDate.EPOCH)),
            Map.of(new UUID(1, 2), List.of(Optional.empty(), Optional.of(Duration.ZERO))),
            new Todo[] {Todo.of(1)},
            new LinkedHashSet<>(List.of(Theme.DARK, Theme.LIGHT)),
            counts,
            OptionalInt.empty());
    shelf.save(board(), board);

    Board loaded = shelf.load(board());
    assertThat(loaded)
        .extracting(Board::figure, Board::days, Board::laps, Board::array, Board::limit)
        .containsExactly(board.figure(), board.days(), board.laps(), board.array(), board.limit());
    assertThat(loaded.themes()).containsExactly(Theme.DARK, Theme.LIGHT);
    assertThat(loaded.counts()).containsExactlyEntriesOf(counts);
    assertThat(shelf.json()).contains("{\"@type\":\"Circle\",\"radius\":1.0}");
  }

  @Test
  void anyPathUnderARoot_knowsItsType() {
    UUID id = new UUID(1, 2);
    assertSurvives(board -> board.days().rows(), List.of(LocalDate.EPOCH));
    assertSurvives(board -> board.days(), new Page<>(List.of(LocalDate.EPOCH)));
    assertSurvives(board -> board.laps().at(id), List.of(Optional.of(Duration.ZERO)));
    assertSurvives(board -> board.array(), List.of(Todo.of(4)));
    assertSurvives(board -> board.figure(), new Blank());
    assertSurvives(board -> board.figure().asCircle().radius(), 2.5);
    assertSurvives(board -> board.counts().at(Theme.DARK), 5L);
  }

  @Test
  void deletedRowOrEntry_thatIsStoredByItself_staysGone() {
    shelf.edit(App.fresh().todos().byKey(1L), row -> row.delete());

    ObservableApp app = App.fresh();
    shelf.load(app.todos().byKey(1L));
    assertThat(app.todos().get()).containsExactly(Todo.of(2));
  }

  @Test
  void primitiveWhoseParentWent_loadsAgain_asTheInitialState() {
    ObservableApp app = App.fresh();
    shelf.edit(app.todos().byKey(1L).done(), done -> app.todos().removeKey(1L));

    assertThat(shelf.json()).isEqualTo("null");
    assertThat(shelf.load(App.fresh().todos().byKey(1L).done())).isFalse();
    assertThat(shelf.load(app.todos().byKey(1L).done())).isNull();
    assertThat(refusal(() -> shelf.load(App.fresh().settings().fontSize())))
        .hasMessageContaining("null is not allowed");
  }

  @Test
  void otherObservables_needAToken() {
    for (dev.heed.Observable<?> observable :
        List.<dev.heed.Observable<?>>of(
            Heed.observable("a"),
            Heed.list(List.of(1)),
            ObservableTypesTest_Page.of(new Page<>(List.of(1))))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> shelf.load(observable))
          .withMessageContaining("type token");
    }
    assertThat(roundTrip(null, new TypeReference<String>() {})).isNull();
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS)
  interface ByClass {}

  record Holder(@JsonTypeInfo(use = JsonTypeInfo.Id.MINIMAL_CLASS) Object value) {}

  @Test
  void typeThatCouldNotLoadAgain_isRefusedBeforeAnythingIsSaved() {
    assertRefused(new TypeReference<List<ByClass>>() {}, "never loaded by a stored name");
    assertRefused(new TypeReference<List<Holder>>() {}, "never loaded by a stored name");
    assertRefused(new TypeReference<List<Class<?>>>() {}, "never loaded by a stored name");
    assertRefused(new TypeReference<Map<Class<?>, String>>() {}, "never loaded by a stored name");
    assertRefused(new TypeReference<List<Number>>() {}, "Declare Long, Double or BigDecimal");
    assertRefused(new TypeReference<List<Runnable>>() {}, "it is abstract");
    assertRefused(new TypeReference<Map<Object, String>>() {}, "keys would come back as strings");
  }

  @Test
  void defaultTypingOfAMapper_loadsNoClass() {
    var anything = BasicPolymorphicTypeValidator.builder().allowIfBaseType(Object.class).build();
    JsonMapper mapper =
        JsonMapper.builder()
            .activateDefaultTyping(anything, DefaultTyping.JAVA_LANG_OBJECT)
            .build();
    shelf.put("[\"java.util.Date\", 5]");
    var value = Heed.<Object>observable(null);

    Persistence.open(
            value, new TypeReference<>() {}, shelf.storage, "a", shelf.options.mapper(mapper))
        .close();
    assertThat(value.get()).isEqualTo(List.of("java.util.Date", 5));
  }

  @Test
  void nesting_isLimitedAlikeForSavingAndLoading() {
    Figure deep = new Blank();
    for (int level = 0; level < 300; level++) {
      deep = new Group(List.of(deep));
    }
    Figure value = deep;
    assertThat(refusal(() -> shelf.save(board().figure(), value)))
        .hasMessageContaining("Raise maxDepth");

    shelf.options = shelf.options.maxDepth(601);
    shelf.save(board().figure(), value);
    assertThat(shelf.load(board().figure())).isInstanceOf(Group.class);
    shelf.options = shelf.options.maxDepth(600).setAsideUnreadable();
    assertThat(refusal(() -> shelf.load(board().figure()))).hasMessageContaining("Raise maxDepth");
    shelf.put("[".repeat(1_000_000));
    assertThat(refusal(() -> shelf.load(board().figure()))).hasMessageContaining("Raise maxDepth");
  }

  @Test
  void deepData_loadsOnASmallStack() throws Exception {
    shelf.put("{\"@type\": \"Group\", \"parts\": [".repeat(250) + "]}".repeat(250));
    FutureTask<Figure> load = new FutureTask<>(() -> loadAs(new TypeReference<Figure>() {}));
    new Thread(null, load, "small", 320 * 1024).start();

    assertThat(load.get()).isInstanceOf(Group.class);
  }

  private static ObservableTypesTest_Board board() {
    return ObservableTypesTest_Board.of(
        new Board(
            new Circle(1),
            new Page<>(List.of()),
            Map.of(),
            new Todo[0],
            Set.of(),
            Map.of(),
            OptionalInt.of(1)));
  }

  private static <T> void assertSurvives(
      Function<ObservableTypesTest_Board, dev.heed.Observable<T>> path, T value) {
    Shelf own = new Shelf();
    own.save(path.apply(board()), value);
    assertThat(own.load(path.apply(board()))).isEqualTo(value);
  }

  private <T> T roundTrip(T value, TypeReference<T> type) {
    Persistence.open(Heed.<T>observable(value), type, shelf.storage, "a").close();
    return loadAs(type);
  }

  private <T> T loadAs(TypeReference<T> type) {
    dev.heed.Observable<T> loaded = Heed.<T>observable(null);
    Persistence.open(loaded, type, shelf.storage, "a").close();
    return loaded.get();
  }

  private <T> void assertRefused(TypeReference<T> type, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> roundTrip(null, type))
        .withMessageContaining(cause);
  }
}
