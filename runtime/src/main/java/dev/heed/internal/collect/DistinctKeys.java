package dev.heed.internal.collect;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gathers the keys of a bulk build in order, hashing each once and noticing repeats. */
final class DistinctKeys {
  private final @Nullable Object[] keys;
  private final int[] hashes;

  /** An open-addressed table, under half full, of positions plus one. */
  private final int[] cells;

  private int count;

  DistinctKeys(int capacity) {
    keys = new Object[capacity];
    hashes = new int[capacity];
    cells = new int[2 * capacity + 1];
  }

  /** Returns false, and adds nothing, if an equal key was added before. */
  boolean add(@Nullable Object key) {
    int hash = HashTrie.hash(key);
    int cell = (int) ((Integer.toUnsignedLong(hash) * cells.length) >>> 32);
    while (cells[cell] != 0) {
      int earlier = cells[cell] - 1;
      if (hashes[earlier] == hash && Objects.equals(key, keys[earlier])) {
        return false;
      }
      cell = cell + 1 == cells.length ? 0 : cell + 1;
    }
    keys[count] = key;
    hashes[count] = hash;
    cells[cell] = ++count;
    return true;
  }

  @Nullable Object[] keys() {
    return count == keys.length ? keys : Arrays.copyOf(keys, count);
  }

  int[] hashes() {
    return count == hashes.length ? hashes : Arrays.copyOf(hashes, count);
  }
}
