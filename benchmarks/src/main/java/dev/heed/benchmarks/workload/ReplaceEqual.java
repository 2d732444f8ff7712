package dev.heed.benchmarks.workload;

import dev.heed.benchmarks.model.Row;
import dev.heed.benchmarks.model.Table;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.openjdk.jmh.annotations.Param;

/**
 * Replaces all rows with equal ones. Two copies, made beforehand, take turns; they share no object
 * with each other or with the first state, so that no comparison ends early on identity.
 */
public class ReplaceEqual extends ListWrites {
  @Param({"heed", "floor", "rxjava", "javafx"})
  public String library = "";

  List<Row> copy(int turn) {
    return Row.list(size);
  }

  /** A JavaFX list does not compare. */
  @Override
  int notificationsPerOperation() {
    return library.equals("javafx") ? 1 : 0;
  }

  @Override
  IntConsumer prepare() {
    Consumer<List<Row>> replace =
        switch (library) {
          case "heed" -> heedRows()::set;
          case "floor" -> floor();
          case "rxjava" -> rxjava();
          case "javafx" -> javafxRows()::setAll;
          default -> throw unknown(library);
        };
    List<List<Row>> copies = List.of(copy(0), copy(1));
    return value -> replace.accept(copies.get(value & 1));
  }

  private Consumer<List<Row>> floor() {
    Floor<Table> floor = floorRows();
    return rows -> {
      if (!rows.equals(floor.get().rows())) {
        floor.update(table -> new Table(List.copyOf(rows)));
      }
    };
  }

  private Consumer<List<Row>> rxjava() {
    RxStore<Table> store = new RxStore<>(new Table(Row.list(size)));
    subscriptions.add(
        store.subject.distinctUntilChanged().subscribe(table -> hear(table.rows().size())));
    return rows -> store.subject.onNext(new Table(List.copyOf(rows)));
  }
}
