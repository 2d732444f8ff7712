package dev.heed.internal.collect;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/*
 * Builds and edits trees of Nodes. An edit copies the path to one leaf. It may leave a node one
 * slot too wide or too narrow, which the parent mends on the way back up: a wide child is halved,
 * and a narrow one is joined to a neighbour, and halved again if that is too wide. The tree grows
 * and shrinks only at the root, so its depth always follows its size.
 *
 * Positions are checked by the callers. A label or key is ignored by a tree without that column.
 */
final class Trees {
  private Trees() {}

  /** Builds a tree of evenly filled nodes from copies of the given columns. */
  static Node build(@Nullable Object[] values, @Nullable Object[] keys, long[] labels) {
    Node level = Node.leaf(values, keys, labels);
    int width = values.length;
    while (width > Node.MAX_WIDTH) {
      int parts = (width - 1) / Node.MAX_WIDTH + 1;
      @Nullable Object[] nodes = new Object[parts];
      for (int i = 0; i < parts; i++) {
        nodes[i] = slice(level, (int) ((long) width * i / parts), (int) (width * (i + 1L) / parts));
      }
      level = Node.branch(nodes);
      width = parts;
    }
    return level.height == 0 ? slice(level, 0, width) : level;
  }

  /**
   * Replaces a value, and its key too if {@code rekey}. The label stays. Returns the same node if
   * that very value is there and the key stays.
   */
  static Node replace(
      Node node, int index, boolean rekey, @Nullable Object key, @Nullable Object value) {
    if (node.height == 0) {
      if (!rekey && node.slots[index] == value) {
        return node;
      }
      @Nullable Object[] keys = rekey ? Columns.with(node.keys, index, key) : node.keys;
      return Node.leaf(Columns.with(node.slots, index, value), keys, node.labels);
    }
    int slot = node.slotOfIndex(index);
    Node child = replace(node.child(slot), index - node.start(slot), rekey, key, value);
    if (child == node.slots[slot]) {
      return node;
    }
    return new Node(
        Columns.with(node.slots, slot, child), node.keys, node.labels, node.ends, node.height);
  }

  static Node insert(
      Node root, int index, long label, @Nullable Object key, @Nullable Object value) {
    Node grown = insertBelow(root, index, label, key, value);
    return grown.slots.length > Node.MAX_WIDTH
        ? replaceChildren(new Object[0], 0, 0, grown)
        : grown;
  }

  static Node remove(Node root, int index) {
    Node shrunk = removeBelow(root, index);
    return shrunk.height > 0 && shrunk.slots.length == 1 ? shrunk.child(0) : shrunk;
  }

  /** Gives new labels to the entries from {@code from}, which may lie before this node. */
  static Node relabel(Node node, int from, long[] labels) {
    int first = Math.max(from, 0);
    int end = Math.min(from + labels.length, node.size());
    if (node.height == 0) {
      long[] copy = node.labels.clone();
      System.arraycopy(labels, first - from, copy, first, end - first);
      return Node.leaf(node.slots, node.keys, copy);
    }
    @Nullable Object[] children = node.slots.clone();
    for (int slot = node.slotOfIndex(first); node.start(slot) < end; slot++) {
      children[slot] = relabel(node.child(slot), from - node.start(slot), labels);
    }
    return Node.branch(children);
  }

  private static Node insertBelow(
      Node node, int index, long label, @Nullable Object key, @Nullable Object value) {
    if (node.height > 0) {
      int slot = node.slotOfIndex(index);
      Node child = insertBelow(node.child(slot), index - node.start(slot), label, key, value);
      return child.slots.length > Node.MAX_WIDTH
          ? replaceChildren(node.slots, slot, 1, child)
          : resizeChild(node, slot, child, 1);
    }
    Node leaf = spliceLeaf(node, index, 0, 1);
    leaf.slots[index] = value;
    if (leaf.keys != Node.NO_KEYS) {
      leaf.keys[index] = key;
    }
    if (leaf.labels != Node.NO_LABELS) {
      leaf.labels[index] = label;
    }
    return leaf;
  }

  private static Node removeBelow(Node node, int index) {
    if (node.height == 0) {
      return spliceLeaf(node, index, 1, 0);
    }
    int slot = node.slotOfIndex(index);
    Node child = removeBelow(node.child(slot), index - node.start(slot));
    if (child.slots.length >= Node.MIN_WIDTH) {
      return resizeChild(node, slot, child, -1);
    }
    return slot == 0
        ? replaceChildren(node.slots, 0, 2, join(child, node.child(1)))
        : replaceChildren(node.slots, slot - 1, 2, join(node.child(slot - 1), child));
  }

  private static Node spliceLeaf(Node leaf, int at, int removed, int added) {
    return Node.leaf(
        Columns.splice(leaf.slots, at, removed, added),
        leaf.keys == Node.NO_KEYS ? leaf.keys : Columns.splice(leaf.keys, at, removed, added),
        leaf.labels == Node.NO_LABELS
            ? leaf.labels
            : Columns.splice(leaf.labels, at, removed, added));
  }

  /** Puts in a child that grew by {@code growth} entries, without reading its siblings. */
  private static Node resizeChild(Node node, int slot, Node child, int growth) {
    int[] ends = node.ends.clone();
    for (int i = slot; i < ends.length; i++) {
      ends[i] += growth;
    }
    long[] labels = node.labels;
    if (labels != Node.NO_LABELS && labels[slot] != child.labels[0]) {
      labels = labels.clone();
      labels[slot] = child.labels[0];
    }
    return new Node(Columns.with(node.slots, slot, child), node.keys, labels, ends, node.height);
  }

  /** Makes a branch in which {@code count} children give way to one, or to its halves. */
  private static Node replaceChildren(@Nullable Object[] children, int at, int count, Node child) {
    int width = child.slots.length;
    boolean halve = width > Node.MAX_WIDTH;
    @Nullable Object[] copy = Columns.splice(children, at, count, halve ? 2 : 1);
    if (halve) {
      copy[at] = slice(child, 0, width / 2);
      copy[at + 1] = slice(child, width / 2, width);
    } else {
      copy[at] = child;
    }
    return Node.branch(copy);
  }

  private static Node slice(Node node, int from, int to) {
    @Nullable Object[] slots = Columns.slice(node.slots, from, to);
    if (node.height > 0) {
      return Node.branch(slots);
    }
    return Node.leaf(
        slots,
        node.keys == Node.NO_KEYS ? node.keys : Columns.slice(node.keys, from, to),
        node.labels == Node.NO_LABELS ? node.labels : Arrays.copyOfRange(node.labels, from, to));
  }

  private static Node join(Node left, Node right) {
    @Nullable Object[] slots = Columns.concat(left.slots, right.slots);
    if (left.height > 0) {
      return Node.branch(slots);
    }
    return Node.leaf(
        slots,
        left.keys == Node.NO_KEYS ? left.keys : Columns.concat(left.keys, right.keys),
        left.labels == Node.NO_LABELS ? left.labels : Columns.concat(left.labels, right.labels));
  }
}
