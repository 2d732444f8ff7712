package dev.heed.internal.collect;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/*
 * Leads from a key's hash to its label. It holds no keys: a match is confirmed in the tree, where a
 * look-up must go anyway, so colliding keys are merely entries with one hash.
 *
 * A trie is a branch, an Object[] indexed by the next bits of the hash, or a bucket, an int[] of n
 * hashes followed by the two halves of each of n labels. Buckets spare a node for every few keys,
 * which keeps an entry near its 12 bytes. A full bucket bursts into a branch, unless the hash is
 * used up, and a branch that removals have thinned collapses into a bucket.
 */
final class HashTrie {
  private static final int BITS = 3;
  private static final int FANOUT = 1 << BITS;
  private static final int MAX_BUCKET = 32;
  private static final int[] EMPTY = {};

  private HashTrie() {}

  /** Mixes a key's hash code into the high bits, which are used first. */
  static int hash(@Nullable Object key) {
    int code = Objects.hashCode(key);
    return (code ^ (code >>> 16)) * 0x9E3779B9;
  }

  static Object build(int[] hashes, long[] labels) {
    return build(hashes, labels, 0);
  }

  /** Returns the position of a key in the tree that the trie indexes, or -1. */
  static int find(Object trie, int hash, @Nullable Object key, Node tree) {
    for (int used = 0; !(trie instanceof int[]); used += BITS) {
      trie = ((Object[]) trie)[digit(hash, used)];
    }
    int[] bucket = (int[]) trie;
    int count = bucket.length / 3;
    for (int i = 0; i < count; i++) {
      if (bucket[i] == hash) {
        int index = tree.indexOfEntry(label(bucket, i), key);
        if (index >= 0) {
          return index;
        }
      }
    }
    return -1;
  }

  static Object add(Object trie, int hash, long label) {
    return edit(trie, 0, hash, -1, label);
  }

  static Object remove(Object trie, int hash, long label) {
    return edit(trie, 0, hash, label, -1);
  }

  static Object relabel(Object trie, int hash, long oldLabel, long newLabel) {
    return edit(trie, 0, hash, oldLabel, newLabel);
  }

  /** Exchanges one label for another; -1 stands for none. */
  private static Object edit(Object trie, int used, int hash, long oldLabel, long newLabel) {
    if (trie instanceof int[] bucket) {
      return oldLabel < 0
          ? addToBucket(bucket, used, hash, newLabel)
          : editBucket(bucket, hash, oldLabel, newLabel);
    }
    Object[] branch = (Object[]) trie;
    int digit = digit(hash, used);
    Object child = edit(branch[digit], used + BITS, hash, oldLabel, newLabel);
    Object[] copy = Columns.with(branch, digit, child);
    boolean thinned = newLabel < 0 && child instanceof int[] bucket && bucket.length / 3 <= 1;
    return thinned ? collapse(copy) : copy;
  }

  private static Object addToBucket(int[] bucket, int used, int hash, long label) {
    int count = bucket.length / 3;
    int[] grown = new int[bucket.length + 3];
    copy(bucket, 0, grown, 0, count);
    put(grown, count, hash, label);
    if (fitsBucket(count + 1, used)) {
      return grown;
    }
    long[] labels = new long[count + 1];
    for (int i = 0; i <= count; i++) {
      labels[i] = label(grown, i);
    }
    return build(Arrays.copyOf(grown, count + 1), labels, used);
  }

  private static int[] editBucket(int[] bucket, int hash, long oldLabel, long newLabel) {
    int count = bucket.length / 3;
    for (int i = 0; i < count; i++) {
      if (bucket[i] == hash && label(bucket, i) == oldLabel) {
        if (newLabel >= 0) {
          int[] relabelled = bucket.clone();
          put(relabelled, i, hash, newLabel);
          return relabelled;
        }
        int[] shrunk = count == 1 ? EMPTY : new int[bucket.length - 3];
        copy(bucket, 0, shrunk, 0, i);
        copy(bucket, i + 1, shrunk, i, count - i - 1);
        return shrunk;
      }
    }
    // The key's hash code has changed. As in a HashMap, it is lost to look-ups and the rest stand.
    return bucket.clone();
  }

  private static Object collapse(Object[] branch) {
    int length = 0;
    for (Object child : branch) {
      if (!(child instanceof int[] bucket)) {
        return branch;
      }
      length += bucket.length;
    }
    if (length / 3 > MAX_BUCKET / 2) {
      return branch;
    }
    int[] merged = new int[length];
    int filled = 0;
    for (Object child : branch) {
      int[] bucket = (int[]) child;
      copy(bucket, 0, merged, filled, bucket.length / 3);
      filled += bucket.length / 3;
    }
    return merged;
  }

  private static Object build(int[] hashes, long[] labels, int used) {
    int count = hashes.length;
    long[] entries = new long[count];
    for (int i = 0; i < count; i++) {
      entries[i] = (long) i << 32 | Integer.toUnsignedLong(hashes[i]);
    }
    return build(entries, new long[count], 0, count, labels, used);
  }

  /** A radix sort of entries, each an index into {@code labels} above a hash. */
  private static Object build(
      long[] entries, long[] spare, int from, int to, long[] labels, int used) {
    if (fitsBucket(to - from, used)) {
      int[] bucket = from == to ? EMPTY : new int[3 * (to - from)];
      for (int i = from; i < to; i++) {
        put(bucket, i - from, (int) entries[i], labels[(int) (entries[i] >>> 32)]);
      }
      return bucket;
    }
    int[] bounds = new int[FANOUT + 1];
    bounds[0] = from;
    for (int i = from; i < to; i++) {
      bounds[digit((int) entries[i], used)]++;
    }
    for (int digit = 1; digit <= FANOUT; digit++) {
      bounds[digit] += bounds[digit - 1];
    }
    for (int i = from; i < to; i++) {
      spare[--bounds[digit((int) entries[i], used)]] = entries[i];
    }
    Object[] branch = new Object[FANOUT];
    for (int digit = 0; digit < FANOUT; digit++) {
      branch[digit] =
          build(
              /* entries= */ spare,
              /* spare= */ entries,
              bounds[digit],
              bounds[digit + 1],
              labels,
              used + BITS);
    }
    return branch;
  }

  private static boolean fitsBucket(int count, int used) {
    return count <= MAX_BUCKET || used >= Integer.SIZE;
  }

  private static int digit(int hash, int used) {
    return (hash << used) >>> (Integer.SIZE - BITS);
  }

  private static long label(int[] bucket, int entry) {
    int at = bucket.length / 3 + 2 * entry;
    return (long) bucket[at] << 32 | Integer.toUnsignedLong(bucket[at + 1]);
  }

  private static void put(int[] bucket, int entry, int hash, long label) {
    int at = bucket.length / 3 + 2 * entry;
    bucket[entry] = hash;
    bucket[at] = (int) (label >>> 32);
    bucket[at + 1] = (int) label;
  }

  private static void copy(int[] source, int from, int[] target, int at, int count) {
    System.arraycopy(source, from, target, at, count);
    System.arraycopy(
        source, source.length / 3 + 2 * from, target, target.length / 3 + 2 * at, 2 * count);
  }
}
