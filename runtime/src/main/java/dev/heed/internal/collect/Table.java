package dev.heed.internal.collect;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/*
 * The ordered entries behind a keyed list, a map or a set. A key leads through the hash trie to a
 * label, and the label through the tree to a position and a value. The trie holds labels rather than
 * positions so that an insertion or removal changes one entry of it, and replacing a value none.
 *
 * Tiny tables are common, so a table is its own root node, and up to MAX_SCANNED keys it has no
 * trie and is searched from end to end. Trees always copies the root, so no table ends up as a
 * child, where it would keep an old trie alive.
 */
final class Table extends Node {
  private static final int MAX_SCANNED = 8;

  /** The labels that tiny tables share, by size, until they are reordered. */
  private static final long[][] FRESH_LABELS = new long[MAX_SCANNED + 1][];

  static {
    for (int size = 0; size <= MAX_SCANNED; size++) {
      FRESH_LABELS[size] = Labels.fresh(size);
    }
  }

  private final @Nullable Object trie;

  /** Where the latest insertion was, and the run that it ended: hints for {@link Labels}. */
  private final int lastInsertion;

  private final short run;

  private Table(Node root, @Nullable Object trie, int lastInsertion, int run) {
    super(root.slots, root.keys, shared(root.labels), root.ends, root.height);
    this.trie = trie;
    this.lastInsertion = lastInsertion;
    this.run = (short) Math.max(-Short.MAX_VALUE, Math.min(Short.MAX_VALUE, run));
  }

  private static long[] shared(long[] labels) {
    int count = labels.length;
    return count <= MAX_SCANNED && Arrays.equals(labels, FRESH_LABELS[count])
        ? FRESH_LABELS[count]
        : labels;
  }

  /** Copies the entries, refusing the first key that repeats. */
  static Table of(@Nullable Object[] keys, @Nullable Object[] values) {
    DistinctKeys distinct = new DistinctKeys(keys.length);
    for (Object key : keys) {
      if (!distinct.add(key)) {
        throw new DuplicateKeyException(key);
      }
    }
    return build(values, distinct.keys(), distinct.hashes());
  }

  /** Makes a table whose values are their own keys, keeping the first of equal ones. */
  static Table ofDistinct(@Nullable Object[] elements) {
    DistinctKeys distinct = new DistinctKeys(elements.length);
    for (Object element : elements) {
      distinct.add(element);
    }
    return build(distinct.keys(), NO_KEYS, distinct.hashes());
  }

  private static Table build(@Nullable Object[] values, @Nullable Object[] keys, int[] hashes) {
    long[] labels = Labels.fresh(values.length);
    Object trie = values.length > MAX_SCANNED ? HashTrie.build(hashes, labels) : null;
    return new Table(Trees.build(values, keys, labels), trie, -1, 0);
  }

  int indexOf(@Nullable Object key) {
    if (trie != null) {
      return HashTrie.find(trie, HashTrie.hash(key), key, this);
    }
    @Nullable Object[] all = column(true);
    for (int i = 0; i < all.length; i++) {
      if (Objects.equals(key, all[i])) {
        return i;
      }
    }
    return -1;
  }

  @Nullable Object keyAt(int index) {
    return get(Objects.checkIndex(index, size()), true);
  }

  @Nullable Object valueOf(@Nullable Object key) {
    int index = indexOf(key);
    return index < 0 ? null : get(index, false);
  }

  boolean hasSameKeys(Table other) {
    // Every edit but the replacement of a value makes a new trie.
    return (trie != null && trie == other.trie) || PositionDiff.haveEqualKeys(this, other);
  }

  /** Replaces the key's value, or appends; returns this if it has that very value. */
  Table putting(@Nullable Object key, @Nullable Object value) {
    int index = indexOf(key);
    if (index < 0) {
      return inserting(size(), key, value);
    }
    Node root = Trees.replace(this, index, false, null, value);
    return root == this ? this : new Table(root, trie, lastInsertion, run);
  }

  /** Inserts a key that the caller knows to be missing. */
  Table inserting(int index, @Nullable Object key, @Nullable Object value) {
    int newRun = 0;
    if (index == lastInsertion + 1) {
      newRun = Math.max(run, 0) + 1;
    } else if (index == lastInsertion) {
      newRun = Math.min(run, 0) - 1;
    }
    long label = Labels.forInsertion(this, index, newRun);
    if (label < 0) {
      return relabelled(Labels.makeRoom(this, index)).inserting(index, key, value);
    }
    Node root = Trees.insert(this, index, label, key, value);
    Object newTrie = null;
    if (trie != null) {
      newTrie = HashTrie.add(trie, HashTrie.hash(key), label);
    } else if (root.size() > MAX_SCANNED) {
      newTrie = trieOf(root);
    }
    return new Table(root, newTrie, index, newRun);
  }

  Table removingKey(@Nullable Object key) {
    int index = indexOf(key);
    return index < 0 ? this : removing(index, key);
  }

  Table moving(int from, int to) {
    Object key = get(from, true);
    return removing(from, key).inserting(to, key, get(from, false));
  }

  /** The two entries exchange labels, so the tree keeps its shape. */
  Table swapping(int i, int j) {
    Object keyI = get(i, true);
    Object keyJ = get(j, true);
    Node root = Trees.replace(this, i, true, keyJ, get(j, false));
    root = Trees.replace(root, j, true, keyI, get(i, false));
    Object newTrie = trie;
    if (newTrie != null) {
      long labelI = labelAt(i);
      long labelJ = labelAt(j);
      newTrie = HashTrie.relabel(newTrie, HashTrie.hash(keyI), labelI, labelJ);
      newTrie = HashTrie.relabel(newTrie, HashTrie.hash(keyJ), labelJ, labelI);
    }
    return new Table(root, newTrie, lastInsertion, run);
  }

  private Table removing(int index, @Nullable Object key) {
    Node root = Trees.remove(this, index);
    Object newTrie =
        trie == null || root.size() <= MAX_SCANNED
            ? null
            : HashTrie.remove(trie, HashTrie.hash(key), labelAt(index));
    return new Table(root, newTrie, index < lastInsertion ? lastInsertion - 1 : lastInsertion, run);
  }

  private Table relabelled(Labels.Spread spread) {
    Object newTrie = trie;
    if (newTrie != null) {
      // Midway, two colliding keys may have one label. Their entries are then interchangeable.
      for (int i = 0; i < spread.labels.length; i++) {
        int index = spread.from + i;
        int hash = HashTrie.hash(get(index, true));
        newTrie = HashTrie.relabel(newTrie, hash, labelAt(index), spread.labels[i]);
      }
    }
    return new Table(Trees.relabel(this, spread.from, spread.labels), newTrie, lastInsertion, run);
  }

  private static Object trieOf(Node leaf) {
    @Nullable Object[] keys = leaf.column(true);
    int[] hashes = new int[keys.length];
    for (int i = 0; i < keys.length; i++) {
      hashes[i] = HashTrie.hash(keys[i]);
    }
    return HashTrie.build(hashes, leaf.labels);
  }
}
