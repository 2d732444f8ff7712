package dev.heed.sqlite;

import static dev.heed.persist.contract.StorageContract.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.heed.Heed;
import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;
import dev.heed.persist.PersistOptions;
import dev.heed.persist.Persistence;
import dev.heed.persist.contract.App;
import dev.heed.persist.contract.ManualScheduler;
import dev.heed.persist.contract.ObservableApp;
import dev.heed.persist.contract.ObservableTodo;
import dev.heed.persist.contract.Todo;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/** What is stored a row each, and how many rows a save writes. */
class RowsTest {
  private PersistOptions options = PersistOptions.defaults().scheduler(new ManualScheduler());

  @TempDir Path directory;

  @Test
  void oneEditAmong100000Rows_encodesAndWritesAFewRows() {
    AtomicInteger encoded = new AtomicInteger();
    ValueSerializer<String> counting =
        new ValueSerializer<>() {
          @Override
          public void serialize(String text, JsonGenerator json, SerializationContext context) {
            encoded.incrementAndGet();
            json.writeString(text);
          }
        };
    SimpleModule module = new SimpleModule().addSerializer(String.class, counting);
    options = options.mapper(JsonMapper.builder().addModule(module).build());
    run(
        App.fresh(),
        app -> app.todos().set(LongStream.range(0, 100_000).mapToObj(Todo::of).toList()));

    ObservableApp app = App.fresh();
    try (var saved = open(app)) {
      countWrites();
      encoded.set(0);
      var todos = app.todos();
      assertThat(writes(saved, () -> todos.byKey(50_000L).done().toggle())).isEqualTo(1);
      assertThat(writes(saved, () -> todos.add(0, Todo.of(-1)))).isEqualTo(1);
      assertThat(writes(saved, () -> todos.add(Todo.of(-2)))).isEqualTo(1);
      assertThat(writes(saved, () -> todos.removeAt(7))).isEqualTo(1);
      assertThat(writes(saved, () -> todos.move(5, 90_000))).isEqualTo(2);
      assertThat(writes(saved, () -> app.cart().put("milk", 1))).isEqualTo(1);
      assertThat(writes(saved, () -> app.settings().fontSize().increment())).isZero();
      for (int i = 0; i < 80; i++) {
        Todo todo = Todo.of(-3 - i);
        assertThat(writes(saved, () -> todos.add(todos.size() / 2, todo))).isEqualTo(1);
      }
      assertThat(encoded.get()).isLessThan(300);
    }
    assertThat(load(App.fresh()).equals(app.get())).isTrue();
  }

  @Observable
  record Copied(List<Todo> todos) {
    Copied {
      todos = List.copyOf(todos);
      if (todos.isEmpty()) {
        throw new IllegalArgumentException("no rows");
      }
    }
  }

  @Observable
  @SuppressWarnings("ArrayRecordComponent")
  record Nest(
      @Nullable Copied inner,
      @JsonProperty("a/b") Optional<Map<LocalDate, List<Todo>>> days,
      Todo[] array) {}

  @Test
  void tables_areFoundUnderNullsOptionalsAndRenames_andInCopiesAndArrays() {
    ObservableRowsTest_Nest nest = nest();
    try (var saved = open(nest)) {
      saved.flush();
      countWrites();
      List<Todo> two = List.of(Todo.of(1), Todo.of(2));
      assertThat(writes(saved, () -> nest.inner().set(new Copied(two)))).isEqualTo(2);
      assertThat(writes(saved, () -> nest.inner().todos().add(1, Todo.of(3)))).isEqualTo(1);
      assertThat(writes(saved, () -> nest.days().value().set(Map.of(LocalDate.MAX, two)))).isOne();
      assertThat(writes(saved, () -> nest.days().value().put(LocalDate.MIN, two))).isOne();
      assertThat(writes(saved, () -> nest.array().addAll(two))).isEqualTo(2);
      assertThat(writes(saved, () -> nest.array().byKey(2L).done().toggle())).isEqualTo(1);
    }
    assertThat(load(nest())).usingRecursiveComparison().isEqualTo(nest.get());

    run(nest(), next -> next.assign(patch -> patch.inner(null).days(Optional.empty())));
    assertThat(load(nest()).inner()).isNull();
    assertThat(Sql.run(file(), "SELECT key FROM heed_rows")).hasSize(2);
  }

  @Test
  void listThatIsARoot_isATable() {
    for (long id = 1; id <= 2; id++) {
      var todos = Heed.list(List.of(), ObservableTodo.TYPE);
      try (var saved =
          Persistence.open(todos, new TypeReference<>() {}, SqliteStorage.open(file()), "a")) {
        todos.add(0, Todo.of(id));
        saved.flush();
      }
    }
    assertThat(Sql.run(file(), "SELECT key FROM heed_rows ORDER BY position"))
        .containsExactly("2", "1");
  }

  @Observable
  record Both(List<Todo> todos, Map<Long, String> notes) {}

  @Test
  void twoRoots_canBeStoredInOneTransaction_stillARowEach() {
    var todos = Heed.list(List.of(Todo.of(1), Todo.of(2)), ObservableTodo.TYPE);
    var notes = Heed.map(Map.<Long, String>of());
    var both =
        ObservableRowsTest_Both.wrap(
            Heed.linked(
                () -> new Both(todos.get(), notes.get()),
                value -> {
                  todos.set(value.todos());
                  notes.set(value.notes());
                }));
    try (var saved = open(both)) {
      saved.flush();
      countWrites();
      Runnable edit =
          () -> {
            todos.byKey(1L).done().toggle();
            notes.put(1L, "toggled");
          };
      assertThat(writes(saved, () -> Heed.batch(edit))).isEqualTo(2);
      saved.reload();
      assertThat(saved.status().get().unsaved()).isFalse();
    }
    assertThat(load(ObservableRowsTest_Both.of(new Both(List.of(), Map.of()))))
        .isEqualTo(both.get());
  }

  @Observable
  record Entry(
      @Key long id, int count, Thread.State state, Instant at, LocalDate day, Boolean on) {}

  @Observable
  record Log(Map<String, Entry> byName, List<Entry> entries) {}

  /** Rows that an older model wrote must not slip through the quick way of loading. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          count | 2.7                   | expected a whole number
          count | null                  | null is not allowed
          state | 1                     | expected one of
          at    | 1709528767000         | it is not a date
          at    | "1709528767000"       | it is not a date
          day   | "2024-03-04T10:00:00" | its time of day would be lost
          on    | 2                     | expected true or false
          on    | ""                    | expected true or false
          """)
  void valueOfAnotherType_isRefused(String field, String json, String cause) {
    run(log(), log -> log.entries().add(entry(1)));
    Sql.run(
        file(),
        "UPDATE heed_rows SET value = json_set(value, '$.%s', json('%s'))".formatted(field, json));

    assertThat(refusal(() -> load(log()))).hasMessageContainingAll("entries[0]." + field, cause);
  }

  @Test
  void fieldsOfARow_mayComeInAnyOrder_butOnlyOnce() {
    run(App.fresh(), app -> app.todos().removeKey(2L));
    String edit = "UPDATE heed_rows SET value = '{%s}' WHERE key = '1'";

    Sql.run(file(), edit.formatted("\"done\":true,\"title\":\"a\",\"id\":1"));
    assertThat(load(App.fresh()).todos()).containsExactly(new Todo(1, "a", true));
    Sql.run(file(), edit.formatted("\"id\":1,\"title\":\"a\",\"title\":\"b\""));
    assertThat(refusal(() -> load(App.fresh()))).hasMessageContaining("duplicate key");
  }

  @Observable
  sealed interface Item {}

  record Folder(@Key UUID id, List<Item> items, Optional<Todo> todo) implements Item {}

  record Link(@Key UUID id, @JsonFormat(pattern = "dd.MM.yyyy") LocalDate seen) implements Item {}

  @Observable
  record Desk(Map<Integer, Item> items, Map<Todo, BigDecimal> prices, @Nullable Item chosen) {}

  @Test
  void variantsRecursionAndRecordKeys_comeBackFromRows() {
    Item link = new Link(new UUID(0, 1), LocalDate.EPOCH);
    Item folder = new Folder(new UUID(0, 2), List.of(link), Optional.of(Todo.of(1)));
    Desk empty = new Desk(Map.of(), Map.of(), null);
    Desk desk =
        new Desk(Map.of(1, link, 2, folder), Map.of(Todo.of(1), new BigDecimal("1.50")), link);
    load(ObservableRowsTest_Desk.of(empty));
    run(ObservableRowsTest_Desk.of(empty), observable -> observable.set(desk));

    assertThat(load(ObservableRowsTest_Desk.of(empty))).isEqualTo(desk);
    assertThat(Sql.run(file(), "SELECT key FROM heed_rows")).hasSize(3);
  }

  @Test
  void missingComponent_isFilledIn_andStoredByTheNextSave() {
    run(log(), log -> log.entries().addAll(List.of(entry(1), entry(2))));
    Sql.run(file(), "UPDATE heed_rows SET value = json_remove(value, '$.count')");
    assertThat(refusal(() -> load(log()))).hasMessageContaining("\"count\" is missing");

    PersistOptions plain = options;
    options = options.rowDefault(entry(7));
    run(log(), log -> log.entries().byKey(1L).on().toggle());
    options = plain;
    assertThat(load(log()).entries()).extracting(Entry::count).containsExactly(7, 7);
  }

  @Test
  void unknownFields_costNoExtraRows_andGoWithTheirEntry() {
    run(log(), log -> log.byName().assign(Map.of("a", entry(1), "b", entry(2))));
    Sql.run(file(), "UPDATE heed_rows SET value = replace(value, '{', '{\"x\":1,')");
    ObservableRowsTest_Log log = log();
    try (var saved = open(log)) {
      countWrites();
      assertThat(writes(saved, () -> log.byName().at("a").count().increment())).isOne();
      assertThat(writes(saved, () -> log.byName().remove("b"))).isOne();
      assertThat(writes(saved, () -> log.byName().put("b", entry(2)))).isOne();
    }
    assertThat(Sql.run(file(), "SELECT key FROM heed_rows WHERE value LIKE '%\"x\":1%'"))
        .containsExactly("\"a\"");
  }

  @Observable
  record Stamp(@Key long id, @JsonFormat(pattern = "HH:mm") @Nullable LocalDateTime at) {}

  @Observable
  record Stamps(List<Stamp> rows, @Nullable Stamp last) {
    Stamps {
      if (rows.isEmpty()) {
        throw new IllegalArgumentException("no rows");
      }
    }
  }

  @Test
  void rowOrHeadThatWouldNotLoadAgain_isNotSaved() {
    Stamps initial = new Stamps(List.of(new Stamp(1, null)), null);
    Stamp dateless = new Stamp(2, LocalDate.EPOCH.atStartOfDay());
    load(ObservableRowsTest_Stamps.of(initial));

    assertThat(
            refusal(() -> run(ObservableRowsTest_Stamps.of(initial), s -> s.rows().add(dateless))))
        .hasMessageContainingAll("/rows", "would not load again");
    assertThat(
            refusal(() -> run(ObservableRowsTest_Stamps.of(initial), s -> s.last().set(dateless))))
        .hasMessageContainingAll("last.at", "would not load again");
    assertThat(load(ObservableRowsTest_Stamps.of(initial))).isEqualTo(initial);
  }

  private static Entry entry(int id) {
    return new Entry(id, id, Thread.State.NEW, Instant.EPOCH, LocalDate.EPOCH, true);
  }

  private static ObservableRowsTest_Log log() {
    return ObservableRowsTest_Log.of(new Log(Map.of(), List.of()));
  }

  private static ObservableRowsTest_Nest nest() {
    return ObservableRowsTest_Nest.of(new Nest(null, Optional.empty(), new Todo[0]));
  }

  private void countWrites() {
    Sql.run(file(), "CREATE TABLE writes (n)");
    for (String event : List.of("INSERT", "UPDATE", "DELETE")) {
      Sql.run(
          file(),
          "CREATE TRIGGER on_%s AFTER %<s ON heed_rows BEGIN INSERT INTO writes VALUES (1); END"
              .formatted(event));
    }
  }

  private int writes(Persistence saved, Runnable edit) {
    edit.run();
    saved.flush();
    return Sql.run(file(), "DELETE FROM writes RETURNING n").size();
  }

  private Persistence open(dev.heed.Observable<?> observable) {
    return Persistence.open(observable, SqliteStorage.open(file()), "a", options);
  }

  private <O extends dev.heed.Observable<?>> void run(O observable, Consumer<O> edits) {
    Persistence saved = open(observable);
    try (saved) {
      edits.accept(observable);
    }
  }

  private <T> T load(dev.heed.Observable<T> observable) {
    open(observable).close();
    return observable.get();
  }

  private Path file() {
    return directory.resolve("a.db");
  }
}
