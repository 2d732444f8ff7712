package dev.heed.benchmarks.workload;

import com.vaadin.signals.ListSignal;
import com.vaadin.signals.ListSignal.ListPosition;
import com.vaadin.signals.Signal;
import com.vaadin.signals.ValueSignal;
import dev.heed.benchmarks.model.Row;
import dev.heed.benchmarks.model.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import javafx.collections.ObservableList;
import org.openjdk.jmh.annotations.Param;

/** Swaps the second row with the last but one. */
public class Swap extends ListWrites {
  @Param({"heed", "floor", "rxjava", "javafx", "vaadin"})
  public String library = "";

  /** A JavaFX list reports each half of a swap. */
  @Override
  int notificationsPerOperation() {
    return library.equals("javafx") ? 2 : 1;
  }

  @Override
  IntConsumer prepare() {
    return switch (library) {
      case "heed" -> heed();
      case "floor" -> floor();
      case "rxjava" -> rxjava();
      case "javafx" -> javafx();
      case "vaadin" -> vaadin();
      default -> throw unknown(library);
    };
  }

  private IntConsumer heed() {
    var rows = heedRows();
    return value -> rows.swap(1, size - 2);
  }

  private IntConsumer floor() {
    Floor<Table> floor = floorRows();
    return value -> floor.update(table -> edited(table, this::swap));
  }

  private IntConsumer rxjava() {
    RxStore<Table> store = rxjavaRows();
    return value -> store.subject.onNext(edited(store.get(), this::swap));
  }

  private IntConsumer javafx() {
    ObservableList<Row> rows = javafxRows();
    return value -> swap(rows);
  }

  private IntConsumer vaadin() {
    ListSignal<Row> rows = vaadinRows();
    List<ValueSignal<Row>> order = new ArrayList<>(rows.peek());
    return value -> {
      swap(order);
      Signal.runInTransaction(
          () -> {
            rows.moveTo(order.get(1), ListPosition.after(order.get(0)));
            rows.moveTo(order.get(size - 2), ListPosition.before(order.get(size - 1)));
          });
    };
  }

  private void swap(List<?> rows) {
    Collections.swap(rows, 1, size - 2);
  }
}
