package dev.heed.benchmarks.workload;

import com.vaadin.signals.ListSignal;
import com.vaadin.signals.Signal;
import dev.heed.ObservableKeyedArray;
import dev.heed.benchmarks.model.ObservableRow;
import dev.heed.benchmarks.model.ObservableTable;
import dev.heed.benchmarks.model.Row;
import dev.heed.benchmarks.model.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import org.openjdk.jmh.annotations.Param;

/** A workload on a list of rows, whose one listener reads the new size. */
public abstract class ListWrites extends Writes {
  @Param("10000")
  public int size;

  final ObservableKeyedArray<Long, Row, ObservableRow> heedRows() {
    var rows = ObservableTable.of(new Table(Row.list(size))).rows();
    rows.onChange(change -> hear(change.value().size()));
    return rows;
  }

  final Floor<Table> floorRows() {
    return new Floor<>(new Table(Row.list(size)), table -> hear(table.rows().size()));
  }

  final RxStore<Table> rxjavaRows() {
    RxStore<Table> store = new RxStore<>(new Table(Row.list(size)));
    subscriptions.add(store.subject.subscribe(table -> hear(table.rows().size())));
    return store;
  }

  final ObservableList<Row> javafxRows() {
    ObservableList<Row> rows = FXCollections.observableArrayList(Row.list(size));
    rows.addListener((ListChangeListener<Row>) change -> hear(change.getList().size()));
    return rows;
  }

  final ListSignal<Row> vaadinRows() {
    ListSignal<Row> rows = new ListSignal<>(Row.class);
    Row.list(size).forEach(rows::insertLast);
    Signal.effect(() -> hear(rows.value().size()));
    return rows;
  }

  /** Returns a table of copied rows, with the edit made to the copy. */
  static Table edited(Table table, Consumer<List<Row>> edit) {
    List<Row> rows = new ArrayList<>(table.rows());
    edit.accept(rows);
    return new Table(rows);
  }
}
