package dev.heed.spi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.ObservableObject;
import dev.heed.ObservableType;
import dev.heed.ReadonlyObservable;
import dev.heed.codegen.Component;
import dev.heed.codegen.Location;
import dev.heed.codegen.Model;
import dev.heed.codegen.Slot;
import dev.heed.codegen.Sort;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SchemaTest {
  private final List<Row> initial = List.of(new Row(7, List.of()), new Row(9, List.of()));

  record Row(long id, List<?> notes) {}

  static final class ObservableRow extends ObservableObject<Row> {
    static final ObservableType.Keyed<Long, Row, ObservableRow> TYPE = keyedType(new Blueprint());

    ObservableRow(Location location) {
      super(location);
    }

    @Override
    public ReadonlyObservable<Row> asReadonly() {
      return this;
    }

    Observable<List<?>> notes() {
      return child(1);
    }
  }

  static final class Blueprint extends Model<Row> {
    Blueprint() {
      super(Row.class, Sort.IMMUTABLE);
    }

    @Override
    public Component[] components() {
      return new Component[] {
        new Component("id", Slot.primitive(Slot.LONG)),
        new Component("notes", Slot.opaque(Slot.list(Slot.LEAF)))
      };
    }

    @Override
    public Object wrapper(Location location) {
      return new ObservableRow(location);
    }

    @Override
    public Object view(Location location) {
      return wrapper(location);
    }

    @Override
    public Object get(Row row, int index) {
      return index == 0 ? (Object) row.id() : row.notes();
    }

    @Override
    public Row create(Object[] values) {
      return new Row((long) values[0], (List<?>) values[1]);
    }

    @Override
    public Object key(Row row) {
      return row.id();
    }
  }

  @Test
  void parents_leadUpToTheRoot() {
    Schema notes = Schema.of(Heed.list(initial, ObservableRow.TYPE).byKey(7L).notes());

    assertThat(notes.index()).isEqualTo(1);
    assertThat(notes.parent().model().type()).isEqualTo(Row.class);
    assertThat(notes.parent().index()).isEqualTo(-1);
    assertThat(notes.parent().parent().model()).isNull();
    assertThat(notes.parent().parent().parent()).isNull();
  }

  @Test
  void rowKey_isThatOfTheRowAbove_whileThereIsOne() {
    var rows = Heed.list(initial, ObservableRow.TYPE);
    var key = Heed.computed(Schema.of(rows.byKey(9L).notes())::rowKey);

    assertThat(key.get()).isEqualTo(9L);
    assertThat(Schema.of(rows).rowKey()).isNull();
    rows.removeKey(9L);
    assertThat(key.get()).isNull();
  }

  @Test
  void elementsAndComponents_leadDown() {
    Schema list = Schema.of(Heed.list(initial, ObservableRow.TYPE));
    Schema row = list.element();

    assertThat(List.of(list, row)).allMatch(Schema::isKeyed).noneMatch(Schema::isLeaf);
    assertThat(row.element()).isNull();
    assertThat(row.component(0).isNullable()).isFalse();
    assertThat(row.component(1).isNullable()).isTrue();
    assertThat(List.of(row.component(0), row.component(1)))
        .allMatch(Schema::isLeaf)
        .noneMatch(Schema::isKeyed);
  }

  @Test
  void keys_areFoundInASnapshotAlone() {
    List<Row> rows = Heed.list(initial, ObservableRow.TYPE).get();

    assertThat(Schema.indexOfKey(rows, 9L)).isEqualTo(1);
    assertThat(Schema.keyAt(rows, 0)).isEqualTo(7L);
    assertThat(Schema.indexOfKey(rows, 8L)).isEqualTo(-1);
    assertThat(Schema.indexOfKey(Heed.map(Map.of("a", 1)).get(), "a")).isZero();
    assertThat(Schema.indexOfKey(initial, 9L)).isEqualTo(-1);
  }
}
