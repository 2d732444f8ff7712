package dev.heed.benchmarks.workload;

import com.vaadin.signals.Signal;
import com.vaadin.signals.ValueSignal;
import dev.heed.benchmarks.model.FxRow;
import dev.heed.benchmarks.model.ObservableRow;
import dev.heed.benchmarks.model.ObservableTable;
import dev.heed.benchmarks.model.Row;
import dev.heed.benchmarks.model.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import javafx.collections.FXCollections;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;

/** Finds a row by its key and sets one of its fields. Every row has a listener. */
@Fork(
    value = 1,
    jvmArgs = {"-Xms1g", "-Xmx1g"})
public class EditRow extends Writes {
  @Param({"heed", "floor", "rxjava", "javafx", "vaadin"})
  public String library = "";

  @Param("100000")
  public int size;

  @Override
  IntConsumer prepare() {
    Scatter keys = new Scatter(size);
    return switch (library) {
      case "heed" -> heed(keys);
      case "floor" -> floor(keys);
      case "rxjava" -> rxjava(keys);
      case "javafx" -> javafx(keys);
      case "vaadin" -> vaadin(keys);
      default -> throw unknown(library);
    };
  }

  private IntConsumer heed(Scatter keys) {
    var rows = ObservableTable.of(new Table(Row.list(size))).rows();
    for (ObservableRow row : rows) {
      row.onChange(change -> hear(change.value().count()));
    }
    return value -> rows.byKey((long) keys.next()).count().set(value);
  }

  /** The floor is told which row changed, and that a key is also a position. */
  private IntConsumer floor(Scatter keys) {
    Floor<Table> floor = new Floor<>(new Table(Row.list(size)), table -> {});
    return value -> {
      int key = keys.next();
      floor.update(table -> withCount(table, key, value));
      hear(floor.get().rows().get(key).count());
    };
  }

  /** A subject a row, since each listener of one shared subject would run on every write. */
  private IntConsumer rxjava(Scatter keys) {
    Map<Long, RxStore<Row>> rows = new HashMap<>();
    for (Row row : Row.list(size)) {
      RxStore<Row> store = new RxStore<>(row);
      subscriptions.add(store.subject.subscribe(changed -> hear(changed.count())));
      rows.put(row.id(), store);
    }
    return value -> {
      RxStore<Row> store = find(rows, keys);
      store.subject.onNext(store.get().withCount(value));
    };
  }

  private IntConsumer javafx(Scatter keys) {
    Map<Long, FxRow> rows = FXCollections.observableHashMap();
    for (Row plain : Row.list(size)) {
      FxRow row = FxRow.of(plain);
      row.count().addListener((property, previous, value) -> hear(value.intValue()));
      rows.put(row.id(), row);
    }
    return value -> find(rows, keys).count().set(value);
  }

  /** A signal a row, since a write to a list signal copies its whole tree. */
  private IntConsumer vaadin(Scatter keys) {
    Map<Long, ValueSignal<Row>> rows = new HashMap<>();
    for (Row row : Row.list(size)) {
      ValueSignal<Row> signal = new ValueSignal<>(row);
      Signal.effect(() -> hear(signal.value().count()));
      rows.put(row.id(), signal);
    }
    return value -> find(rows, keys).update(row -> row.withCount(value));
  }

  private static Table withCount(Table table, int index, int value) {
    List<Row> rows = new ArrayList<>(table.rows());
    rows.set(index, rows.get(index).withCount(value));
    return new Table(rows);
  }

  @SuppressWarnings("NullAway") // Every key has a row.
  private static <R> R find(Map<Long, R> rows, Scatter keys) {
    return rows.get((long) keys.next());
  }
}
