package dev.heed.javafx;

import static dev.heed.javafx.testing.Headless.call;
import static dev.heed.javafx.testing.Headless.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.ObservableArray;
import dev.heed.ObservableBoolean;
import dev.heed.ObservableKeyedArray;
import dev.heed.ObservableType;
import dev.heed.ReadonlyArray;
import dev.heed.javafx.Models.Item;
import dev.heed.javafx.testing.Headless;
import dev.heed.tables.Order;
import dev.heed.tables.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Headless.class)
class ListsTest {
  private final ObservableKeyedArray<Long, Item, ObservableItem> items = Models.items(5);
  private final List<String> changes = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void rows_fireExactChanges(boolean stored) {
    ObservableList<?> rows =
        logged(() -> stored ? Fx.rows(items) : Fx.list(() -> items.stream().toList()));
    run(() -> items.add(2, Item.of(9)));
    run(() -> items.removeAt(0));
    run(() -> items.move(0, 2));
    run(() -> items.addAll(List.of(Item.of(10), Item.of(11))));
    run(() -> items.removeIf(item -> item.id() == 1 || item.id() == 3 || item.id() == 11));
    assertThat(changes)
        .containsExactly("+1 at 2", "-1 at 0", "[2, 0, 1, 3, 4]", "+2 at 5", "-2 at 2", "-1 at 4");
    assertThat(rows).isEqualTo(items.stream().toList());
  }

  @Test
  void rows_fireNothingForAnEdit_aReload_orABurstThatCancelsOut() {
    ObservableList<?> rows = logged(() -> Fx.rows(items));
    run(() -> items.at(1).done().toggle());
    run(() -> items.set(Models.items(5).get()));
    run(() -> items.add(1, items.removeAt(1)));
    assertThat(changes).isEmpty();
    assertThat(rows).hasSize(5);
  }

  @Test
  void rowsThatComeOrGoAllOverTheList_doSoInOneStep() {
    List<Item> all = Models.items(1000).get();
    items.set(all);
    ObservableList<?> rows = logged(() -> Fx.rows(items));
    run(() -> items.removeIf(item -> item.id() % 2 == 0));
    run(() -> items.set(all));
    assertThat(changes).hasSize(4).containsSequence("-500 at 500", "+500 at 500");
    assertThat(rows).isEqualTo(items.stream().toList());
  }

  @Test
  void readonlyKeyedList_firesExactChanges() {
    var readonly = (ReadonlyArray<Item, ?>) items.asReadonly();
    ObservableList<?> rows = logged(() -> Fx.rows(readonly));
    run(() -> items.add(1, Item.of(9)));
    assertThat(changes).containsExactly("+1 at 1");
    assertThat(rows).isEqualTo(readonly.stream().toList());
  }

  @Test
  void liveQuery_firesExactChanges_andItsRowsCanBeWritten() {
    var query =
        Table.of(items)
            .filter(item -> !item.done())
            .sortBy(Order.descending(ObservableItem::title));
    ObservableList<ObservableItem> rows = logged(() -> Fx.rows(query.rows()));
    run(() -> rows.get(1).done().toggle());
    run(() -> items.byKey(0L).title().set("Top"));
    run(() -> items.byKey(0L).title().set("Top still"));
    run(() -> items.add(Item.of(9)));
    assertThat(changes).containsExactly("-1 at 1", "[1, 2, 3, 0]", "+1 at 1");
    assertThat(rows).extracting(row -> row.id().get()).containsExactly(0L, 9L, 4L, 2L, 1L);
  }

  @Test
  void linkedList_followsItsTarget_andIsEmptyWithoutOne() {
    ObservableBoolean chosen = Heed.observable(true);
    var link =
        ObservableType.list(ObservableItem.TYPE)
            .wrap(Heed.linkTo(() -> chosen.get() ? items : null));
    ObservableList<?> rows = logged(() -> Fx.rows(link));
    run(() -> items.removeAt(1));
    run(chosen::toggle);
    assertThat(changes).containsExactly("-1 at 1", "-4 at 0");
    assertThat(rows).isEmpty();
  }

  @Test
  void unkeyedRows_standForPositions() {
    ObservableArray<String, Observable<String>> names = Heed.list(List.of("a", "b"));
    ObservableList<Observable<String>> rows = logged(() -> Fx.rows(names));
    run(() -> names.add(0, "z"));
    assertThat(changes).containsExactly("+1 at 2");
    assertThat(rows).extracting(Observable::get).containsExactly("z", "a", "b");
  }

  @Test
  void rowsMadeInABatchThatRollsBack_showWhatIsStored() {
    List<ObservableList<ObservableItem>> made = new ArrayList<>();
    Runnable failing =
        () -> {
          items.clear();
          made.add(Fx.rows(items));
          throw new IllegalStateException("No.");
        };
    run(() -> assertThatThrownBy(() -> Heed.batch(failing)).hasMessage("No."));
    assertThat(made.get(0)).hasSize(5);
  }

  @Test
  void randomEdits_replayedFromTheEvents_giveTheList() {
    Random random = new Random(1);
    run(
        () -> {
          ObservableList<ObservableItem> rows = Fx.rows(items);
          List<ObservableItem> replayed = replay(rows);
          for (int step = 0; step < 2000; step++) {
            RandomEdits.apply(items, random);
            Fx.flush();
            assertThat(replayed).as("step %d", step).isEqualTo(items.stream().toList());
          }
          assertThat(rows).isEqualTo(replayed);
        });
  }

  @Test
  void randomListsWithDuplicatesAndNulls_replayedFromTheEvents_giveTheList() {
    Random random = new Random(2);
    Observable<List<Integer>> source = Heed.observable(List.of());
    run(
        () -> {
          ObservableList<Integer> list = Fx.list(source);
          List<Integer> replayed = replay(list);
          for (int step = 0; step < 2000; step++) {
            source.set(
                random.ints(random.nextInt(80), 0, 40).mapToObj(n -> n == 0 ? null : n).toList());
            Fx.flush();
            assertThat(replayed).as("step %d", step).isEqualTo(source.get());
          }
          assertThat(list).isEqualTo(replayed);
        });
  }

  private static <T> List<T> replay(ObservableList<T> list) {
    List<T> copy = new ArrayList<>(list);
    Bindings.bindContent(copy, list);
    return copy;
  }

  private <L extends ObservableList<?>> L logged(Supplier<L> make) {
    L list = call(make::get);
    run(() -> list.addListener((ListChangeListener<Object>) this::log));
    return list;
  }

  private void log(ListChangeListener.Change<?> change) {
    while (change.next()) {
      if (change.wasPermutated()) {
        IntStream range = IntStream.range(change.getFrom(), change.getTo());
        changes.add(range.map(change::getPermutation).boxed().toList().toString());
      } else {
        int growth = change.getAddedSize() - change.getRemovedSize();
        changes.add(String.format("%+d at %d", growth, change.getFrom()));
      }
    }
  }
}
