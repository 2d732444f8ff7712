package dev.heed.sync;

import dev.heed.Change;
import dev.heed.Edit;
import dev.heed.EditPath;
import dev.heed.Observable;
import dev.heed.ObservableKeyedArray;
import dev.heed.ObservableMap;
import dev.heed.ReadonlyObservable;
import dev.heed.codegen.Model;
import dev.heed.spi.Schema;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A keyed list, a map or a document, read and written by key. Null stands for no row. */
abstract class Rows<K, T> {
  final Observable<Object> state;

  /** The type of one row. */
  final Schema schema;

  @SuppressWarnings("unchecked")
  private Rows(Observable<?> state, Schema schema) {
    this.state = (Observable<Object>) state;
    this.schema = schema;
  }

  abstract @Nullable T get(K key);

  abstract void set(K key, @Nullable T row);

  abstract Collection<K> keys();

  /** Never true of a document. */
  abstract boolean isEmpty();

  /** Sets many rows that are not there yet. */
  void addAll(List<Map.Entry<K, T>> rows) {
    rows.forEach(row -> set(row.getKey(), row.getValue()));
  }

  /** {@code row} as it would be under {@code key}. */
  T keyed(K key, T row) {
    return row;
  }

  /** The initial state of a document, which stands in while the server has none; else null. */
  @Nullable T blank() {
    return null;
  }

  /** The keys of the rows that differ in {@code next}, a value of the whole. */
  @SuppressWarnings("unchecked")
  Set<K> changedIn(Object next) {
    Set<K> keys = new LinkedHashSet<>();
    for (Edit edit : Change.between(state, state.peek(), next).edits()) {
      List<EditPath.Step> steps = edit.path().steps();
      if (edit.kind() != Edit.Kind.MOVE || steps.size() > 1) {
        keys.add((K) ((EditPath.Key) steps.get(0)).key());
      }
    }
    return keys;
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private static <T> @Nullable T peek(Object wrapper) {
    return ((ReadonlyObservable<T>) wrapper).peek();
  }

  static final class InList<K, T> extends Rows<K, T> {
    private final ObservableKeyedArray<K, T, ?> list;
    private final Model<Object> model;

    InList(ObservableKeyedArray<K, T, ?> list, Schema row) {
      super(list, row);
      this.list = list;
      model = Objects.requireNonNull(row.model());
    }

    @Override
    @Nullable T get(K key) {
      return Rows.peek(list.byKey(key));
    }

    @Override
    void set(K key, @Nullable T row) {
      if (row == null) {
        list.removeKey(key);
      } else {
        list.put(keyed(key, row));
      }
    }

    @Override
    @SuppressWarnings("unchecked")
    Collection<K> keys() {
      return list.peek().stream().map(row -> (K) model.key(row)).toList();
    }

    @Override
    boolean isEmpty() {
      return list.size() == 0;
    }

    @Override
    void addAll(List<Map.Entry<K, T>> rows) {
      List<T> keyed = rows.stream().map(row -> keyed(row.getKey(), row.getValue())).toList();
      if (isEmpty()) {
        list.set(keyed);
      } else {
        list.addAll(keyed);
      }
    }

    /** The runtime does not say which component is the key, so this tries those that equal it. */
    @Override
    @SuppressWarnings("unchecked")
    T keyed(K key, T row) {
      Object old = model.key(row);
      if (key.equals(old)) {
        return row;
      }
      Schema variant = Merge.variantOf(schema, row);
      Model<Object> exact = Objects.requireNonNull(variant.model());
      for (int i = 0; i < exact.components().length; i++) {
        if (Objects.equals(exact.get(row, i), old) && isKey(exact, row, i, key)) {
          return (T) exact.with(row, i, key);
        }
      }
      throw new IllegalArgumentException(
          "Cannot give row %s the key %s. Let its constructor take that key.".formatted(old, key));
    }

    private boolean isKey(Model<Object> exact, T row, int component, K key) {
      try {
        return key.equals(model.key(exact.with(row, component, key)));
      } catch (RuntimeException anotherComponentRefusesIt) {
        return false;
      }
    }
  }

  static final class InMap<K, T> extends Rows<K, T> {
    private final ObservableMap<K, T, ?> map;

    InMap(ObservableMap<K, T, ?> map, Schema row) {
      super(map, row);
      this.map = map;
    }

    @Override
    @Nullable T get(K key) {
      return Rows.peek(map.at(key));
    }

    @Override
    void set(K key, @Nullable T row) {
      if (row == null) {
        map.remove(key);
      } else {
        map.put(key, row);
      }
    }

    @Override
    Collection<K> keys() {
      return map.peek().keySet();
    }

    @Override
    boolean isEmpty() {
      return map.size() == 0;
    }
  }

  static final class Document<T> extends Rows<String, T> {
    static final String KEY = "";

    private final T initial;

    Document(Observable<T> document, Schema schema, T initial) {
      super(document, schema);
      this.initial = initial;
    }

    @Override
    @Nullable T get(String key) {
      return Rows.peek(state);
    }

    @Override
    void set(String key, @Nullable T value) {
      state.set(value == null ? initial : value);
    }

    @Override
    Collection<String> keys() {
      return List.of(KEY);
    }

    @Override
    boolean isEmpty() {
      return false;
    }

    @Override
    T blank() {
      return initial;
    }

    @Override
    Set<String> changedIn(Object next) {
      return Merge.same(schema, state.peek(), next) ? Set.of() : Set.of(KEY);
    }
  }
}
