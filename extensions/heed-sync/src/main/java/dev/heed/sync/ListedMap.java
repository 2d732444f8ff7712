package dev.heed.sync;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Entries with distinct keys, as a map that is only to be copied. It spares hashing them twice. */
final class ListedMap<K, V> extends AbstractMap<K, V> {
  private final List<Map.Entry<K, V>> entries;

  ListedMap(List<Map.Entry<K, V>> entries) {
    this.entries = entries;
  }

  @Override
  public Set<Map.Entry<K, V>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<Map.Entry<K, V>> iterator() {
        return entries.iterator();
      }

      @Override
      public int size() {
        return entries.size();
      }
    };
  }
}
