package dev.heed.benchmarks.workload;

import com.vaadin.signals.ListSignal;
import com.vaadin.signals.ListSignal.ListPosition;
import dev.heed.benchmarks.model.Row;
import dev.heed.benchmarks.model.Table;
import java.util.function.IntConsumer;
import javafx.collections.ObservableList;
import org.openjdk.jmh.annotations.Param;

/** Adds a row with a new key at the end, then removes it: two writes. */
public class AppendRemove extends ListWrites {
  @Param({"heed", "floor", "rxjava", "javafx", "vaadin"})
  public String library = "";

  int position() {
    return size;
  }

  @Override
  int notificationsPerOperation() {
    return 2;
  }

  @Override
  IntConsumer prepare() {
    int index = position();
    return switch (library) {
      case "heed" -> heed(index);
      case "floor" -> floor(index);
      case "rxjava" -> rxjava(index);
      case "javafx" -> javafx(index);
      case "vaadin" -> vaadin(index);
      default -> throw unknown(library);
    };
  }

  private IntConsumer heed(int index) {
    var rows = heedRows();
    return value -> {
      if (index == size) {
        rows.add(fresh(value));
      } else {
        rows.add(index, fresh(value));
      }
      rows.removeAt(index);
    };
  }

  private IntConsumer floor(int index) {
    Floor<Table> floor = floorRows();
    return value -> {
      floor.update(table -> edited(table, rows -> rows.add(index, fresh(value))));
      floor.update(table -> edited(table, rows -> rows.remove(index)));
    };
  }

  private IntConsumer rxjava(int index) {
    RxStore<Table> store = rxjavaRows();
    return value -> {
      store.subject.onNext(edited(store.get(), rows -> rows.add(index, fresh(value))));
      store.subject.onNext(edited(store.get(), rows -> rows.remove(index)));
    };
  }

  private IntConsumer javafx(int index) {
    ObservableList<Row> rows = javafxRows();
    return value -> {
      rows.add(index, fresh(value));
      rows.remove(index);
    };
  }

  private IntConsumer vaadin(int index) {
    ListSignal<Row> rows = vaadinRows();
    ListPosition position = ListPosition.after(rows.peek().get(index - 1));
    return value -> rows.remove(rows.insertAt(fresh(value), position).signal());
  }

  private Row fresh(int value) {
    return new Row(size + Integer.toUnsignedLong(value), "new", 0);
  }
}
