package dev.heed.rules;

import static dev.heed.rules.Fixtures.heard;
import static dev.heed.rules.Fixtures.newApp;
import static dev.heed.rules.Fixtures.rollBack;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.heed.Heed;
import dev.heed.ObservableInt;
import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;
import java.lang.management.ManagementFactory;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Guards the cost of reads and writes by counting calls and allocated bytes. */
class CostTest {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final int FEW = 1_000;
  private static final int MANY = 100_000;
  private static long calls;

  record Id(int number) {
    @Override
    public boolean equals(Object other) {
      calls++;
      return other instanceof Id id && id.number == number;
    }

    @Override
    public int hashCode() {
      calls++;
      return number;
    }
  }

  @Observable
  record Row(@Key Id id, int count) {
    Row {
      calls++;
    }

    @Override
    public Id id() {
      calls++;
      return id;
    }

    @Override
    public int count() {
      calls++;
      return count;
    }
  }

  @Observable
  record Sheet(List<Row> rows, List<Id> plain, Map<Id, Row> byId, Set<Id> marked, int other) {
    Sheet {
      calls++;
    }
  }

  @Observable
  record Copied(List<Todo> todos) {
    Copied {
      todos = List.copyOf(todos);
    }
  }

  enum Write {
    SIBLING,
    ROW_FIELD,
    INSERT_AND_REMOVE,
    MOVE,
    PLAIN_ROW,
    PLAIN_INSERT_AND_REMOVE,
    MAP_ENTRY,
    MAP_PUT_AND_REMOVE,
    SET_TOGGLE,
    ROLLED_BACK,
    RESTORED_SNAPSHOT;

    void on(ObservableCostTest_Sheet sheet, int round) {
      Id id = new Id(5);
      Id extra = new Id(-1);
      switch (this) {
        case SIBLING -> sheet.other().increment();
        case ROW_FIELD -> sheet.rows().byKey(id).count().increment();
        case INSERT_AND_REMOVE -> {
          sheet.rows().add(7, new Row(extra, 0));
          sheet.rows().removeKey(extra);
        }
        case MOVE -> sheet.rows().move(3, sheet.rows().size() - 3);
        case PLAIN_ROW -> sheet.plain().at(5).set(new Id(-round));
        case PLAIN_INSERT_AND_REMOVE -> {
          sheet.plain().add(extra);
          sheet.plain().removeAt(sheet.plain().size() - 1);
        }
        case MAP_ENTRY -> sheet.byId().at(id).count().increment();
        case MAP_PUT_AND_REMOVE -> {
          sheet.byId().put(extra, new Row(extra, 0));
          sheet.byId().remove(extra);
        }
        case SET_TOGGLE -> sheet.marked().toggle(id);
        case ROLLED_BACK -> rollBack(sheet.rows().byKey(id)::delete);
        case RESTORED_SNAPSHOT -> {
          Sheet before = sheet.get();
          sheet.rows().byKey(id).delete();
          sheet.set(before);
        }
      }
    }
  }

  private record Cost(long calls, long bytes) {}

  private static final ObservableCostTest_Sheet SMALL = observedSheet(FEW, 10);
  private static final ObservableCostTest_Sheet LARGE = observedSheet(MANY, 20_000);

  @RegisterExtension final ReportedErrors errors = new ReportedErrors();

  /** A hundred times the rows make a tree somewhat deeper, and no more than that. */
  @ParameterizedTest
  @EnumSource(Write.class)
  void write_doesNotGrowWithRowsOrListenersElsewhere(Write write) {
    Cost small = cost(write, SMALL);
    Cost large = cost(write, LARGE);
    assertThat(large.calls()).as("calls").isPositive().isLessThanOrEqualTo(small.calls() * 3);
    assertThat(large.bytes()).as("bytes").isPositive().isLessThanOrEqualTo(small.bytes() * 3);
  }

  @Test
  void readThroughAHeldWrapper_allocatesNothing_evenJustAfterAWrite() {
    var app = newApp();
    app.user().set(new User("Ann", 1000, new Settings("dark", 1000)));
    ObservableInt size = app.user().settings().fontSize();
    ObservableTodo row = app.todos().byKey(2L);
    var title = row.title();
    var done = row.done();
    var todos = app.todos();
    var note = app.notes().at(1);
    var cart = app.cart();
    var tea = cart.at("tea");
    var tags = app.tags();
    Map<String, Runnable> reads =
        Map.of(
            "getAsInt",
            size::getAsInt,
            "isPresent",
            size::isPresent,
            "model",
            row::get,
            "leaf",
            title::get,
            "getAsBoolean",
            done::getAsBoolean,
            "size",
            todos::size,
            "row",
            note::peek,
            "entry",
            tea::getAsInt,
            "containsKey",
            () -> cart.containsKey("tea"),
            "contains",
            () -> tags.contains("red"));
    reads.forEach(
        (name, read) -> {
          assertThat(leastBytes(() -> {}, read)).as(name).isZero();
          assertThat(leastBytes(size::increment, read)).as("%s after a write", name).isZero();
        });
  }

  @Test
  void repeatedBoxedRead_allocatesNothing() {
    ObservableInt size = ObservableSettings.of(new Settings("dark", 1000)).fontSize();
    assertThat(leastBytes(() -> {}, size::get)).as("boxed").isZero();
  }

  @Test
  void hundredThousandRows_workUnderACopyingConstructorToo() {
    var copied =
        ObservableCostTest_Copied.of(
            new Copied(IntStream.range(0, MANY).mapToObj(Fixtures::todo).toList()));
    var last = copied.todos().at(MANY - 1).title();
    var titles = heard(last);
    copied.todos().removeAt(0);
    copied.todos().sort(Comparator.comparing(Todo::id).reversed());
    last.set("new");
    assertThat(titles).containsExactly("new");
    assertThat(copied.get().todos())
        .hasSize(MANY - 1)
        .first()
        .isEqualTo(new Todo(MANY - 1, "new", false));
    assertThat(leastBytes(() -> {}, copied.todos().byKey(7L)::get)).isZero();
  }

  /** The least of several tries, which leaves out class loading and the making of caches. */
  private static long leastBytes(Runnable prepare, Runnable measured) {
    long least = Long.MAX_VALUE;
    for (int i = 0; i < 6; i++) {
      prepare.run();
      long before = THREADS.getCurrentThreadAllocatedBytes();
      measured.run();
      least = Math.min(least, THREADS.getCurrentThreadAllocatedBytes() - before);
    }
    return least;
  }

  private static Cost cost(Write write, ObservableCostTest_Sheet sheet) {
    AtomicInteger round = new AtomicInteger();
    calls = 0;
    long bytes = leastBytes(() -> {}, () -> write.on(sheet, round.incrementAndGet()));
    return new Cost(calls, bytes);
  }

  private static ObservableCostTest_Sheet observedSheet(int size, int listeners) {
    List<Id> ids = IntStream.range(0, size).mapToObj(Id::new).toList();
    Map<Id, Row> byId = new LinkedHashMap<>();
    ids.forEach(id -> byId.put(id, new Row(id, 0)));
    var sheet =
        ObservableCostTest_Sheet.of(
            new Sheet(List.copyOf(byId.values()), ids, byId, byId.keySet(), 0));
    sheet.onChange(change -> assertThat(change.edits()).isNotEmpty());
    Heed.observe(sheet.rows()::size);
    Heed.observe(sheet.byId()::keys);
    for (Id id : ids.subList(0, listeners)) {
      sheet.rows().byKey(id).count().onChange(change -> {});
      sheet.plain().at(id.number()).onChange(change -> {});
      sheet.byId().at(id).onChange(change -> {});
      Heed.observe(() -> sheet.marked().contains(id));
    }
    return sheet;
  }
}
