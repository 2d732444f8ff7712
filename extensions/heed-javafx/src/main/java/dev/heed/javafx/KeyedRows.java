package dev.heed.javafx;

import dev.heed.Change;
import dev.heed.Edit;
import dev.heed.ListenerOptions;
import dev.heed.ReadonlyKeyedArray;
import dev.heed.spi.Schema;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The row wrappers of a stored, keyed list. One insertion or removal is read from the change's
 * edits, which spares making and comparing a wrapper for every row.
 */
final class KeyedRows<K, E, O> extends ListAdapter<O> {
  private final ReadonlyKeyedArray<K, E, O> source;

  /** The snapshot whose keys this list has. */
  private @Nullable List<E> shown;

  KeyedRows(ReadonlyKeyedArray<K, E, O> source) {
    this.source = source;
    reload(source.peek());
    var anchor = new Anchor<>(this);
    var options = ListenerOptions.defaults().shapeOnly().immediately().on(Updates::later);
    anchor.subscribe(
        () -> source.onChange(options, change -> anchor.ifAlive(rows -> rows.hear(change))));
  }

  static boolean canFollow(ReadonlyKeyedArray<?, ?, ?> source) {
    Schema schema = Schema.of(source);
    return schema != null && schema.isKeyed() && !schema.isComputed();
  }

  @SuppressWarnings("ReferenceEquality") // Comparing every row is what this avoids.
  private void hear(Change<List<E>> change) {
    List<E> next = change.value();
    if (next == shown) {
      return;
    }
    Edit only = change.previous() == shown ? onlyRowEdit(change) : null;
    if (only == null) {
      reload(next);
      return;
    }
    shown = next;
    if (only.kind() == Edit.Kind.ADD) {
      steps.insert(only.newIndex(), List.of(row(next, only.newIndex())));
    } else {
      steps.cut(only.oldIndex(), only.oldIndex() + 1);
    }
  }

  /** The insertion or removal, if there is one and all the other edits are inside rows. */
  private @Nullable Edit onlyRowEdit(Change<List<E>> change) {
    if (change.value() == null || shown == null || Math.abs(change.value().size() - size()) != 1) {
      return null;
    }
    List<Edit> found =
        change.edits().stream()
            .filter(edit -> edit.kind() != Edit.Kind.SET && edit.path().steps().size() == 1)
            .limit(2)
            .toList();
    return found.size() == 1 ? found.get(0) : null;
  }

  private void reload(@Nullable List<E> next) {
    shown = next;
    become(
        next == null
            ? List.of()
            : IntStream.range(0, next.size()).mapToObj(i -> row(next, i)).toList());
  }

  @SuppressWarnings("unchecked")
  private O row(List<E> snapshot, int index) {
    return source.byKey((K) Objects.requireNonNull(Schema.keyAt(snapshot, index)));
  }
}
