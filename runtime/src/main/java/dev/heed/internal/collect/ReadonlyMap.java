package dev.heed.internal.collect;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A table as an unmodifiable map. */
@SuppressWarnings("serial") // Only the result of writeReplace is written.
abstract class ReadonlyMap<K extends @Nullable Object, V extends @Nullable Object>
    extends AbstractMap<K, V> implements Serializable {
  final Table table;

  ReadonlyMap(Table table) {
    this.table = table;
  }

  @Override
  public int size() {
    return table.size();
  }

  @Override
  @SuppressWarnings("unchecked")
  public @Nullable V get(@Nullable Object key) {
    return (V) table.valueOf(key);
  }

  @Override
  public boolean containsValue(@Nullable Object value) {
    return values().contains(value);
  }

  @Override
  public Set<K> keySet() {
    return new ReadonlySet<>(table);
  }

  @Override
  public Collection<V> values() {
    return new ReadonlyList.Slice<>(table, 0, size());
  }

  @Override
  public Set<Entry<K, V>> entrySet() {
    return new EntrySet<>(table);
  }

  @Override
  public void forEach(BiConsumer<? super K, ? super V> action) {
    Objects.requireNonNull(action);
    Cursor<K> keys = new Cursor<>(table, true);
    Cursor<V> values = new Cursor<>(table, false);
    while (keys.hasNext()) {
      action.accept(keys.next(), values.next());
    }
  }

  final Object writeReplace() {
    return Collections.unmodifiableMap(new LinkedHashMap<>(this));
  }

  // The inherited mutators succeed when they have nothing to do.

  @Override
  public final V remove(@Nullable Object key) {
    throw Cursor.unmodifiable();
  }

  @Override
  public final boolean remove(@Nullable Object key, @Nullable Object value) {
    throw Cursor.unmodifiable();
  }

  @Override
  public final void putAll(Map<? extends K, ? extends V> entries) {
    throw Cursor.unmodifiable();
  }

  @Override
  public final void clear() {
    throw Cursor.unmodifiable();
  }

  @Override
  public final V putIfAbsent(K key, V value) {
    throw Cursor.unmodifiable();
  }

  @Override
  public final V replace(K key, V value) {
    throw Cursor.unmodifiable();
  }

  @Override
  public final boolean replace(K key, V oldValue, V newValue) {
    throw Cursor.unmodifiable();
  }

  @Override
  public final void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    throw Cursor.unmodifiable();
  }

  @Override
  public final V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    throw Cursor.unmodifiable();
  }

  @Override
  public final V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    throw Cursor.unmodifiable();
  }

  @Override
  public final V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
    throw Cursor.unmodifiable();
  }

  @Override
  public final V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
    throw Cursor.unmodifiable();
  }

  private static final class EntrySet<K extends @Nullable Object, V extends @Nullable Object>
      extends ReadonlySet<Entry<K, V>> {
    EntrySet(Table table) {
      super(table);
    }

    @Override
    public boolean contains(@Nullable Object element) {
      if (!(element instanceof Entry<?, ?> entry)) {
        return false;
      }
      int index = table.indexOf(entry.getKey());
      return index >= 0 && Objects.equals(entry.getValue(), table.get(index, false));
    }

    @Override
    public Iterator<Entry<K, V>> iterator() {
      Cursor<K> keys = new Cursor<>(table, true);
      Cursor<V> values = new Cursor<>(table, false);
      return new Iterator<>() {
        @Override
        public boolean hasNext() {
          return keys.hasNext();
        }

        @Override
        public Entry<K, V> next() {
          return new SimpleImmutableEntry<>(keys.next(), values.next());
        }
      };
    }
  }
}
