package dev.heed.internal.collect;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/*
 * A node of a counted B-tree. All leaves are at one depth, and every node but the root has from
 * MIN_WIDTH to MAX_WIDTH slots. A branch keeps running totals of its children's sizes, which lead
 * to a position. In a labelled tree every entry also has a label, ascending with position, and a
 * branch keeps each child's first label, which leads to a label.
 *
 * Each column is an array of its own, of exact length and never written once it is in a tree, so an
 * edit copies only the columns it changes, on one path. Edits are in Trees.
 */
class Node {
  static final int MAX_WIDTH = 32;

  /** Well under half the maximum, so that adding and removing in turn does not split and merge. */
  static final int MIN_WIDTH = 8;

  // Stand-ins for the columns that a node does not have, told by identity.
  static final @Nullable Object[] NO_KEYS = {};
  static final long[] NO_LABELS = {};
  private static final int[] NO_ENDS = {};

  /** A leaf's values or a branch's children. */
  final @Nullable Object[] slots;

  /** A leaf's keys; absent in a list, and in a set, whose values are its keys. */
  final @Nullable Object[] keys;

  final long[] labels;

  /** For each child of a branch, the number of entries up to and including it. */
  final int[] ends;

  /** Zero for a leaf. */
  final byte height;

  Node(@Nullable Object[] slots, @Nullable Object[] keys, long[] labels, int[] ends, int height) {
    this.slots = slots;
    this.keys = keys;
    this.labels = labels;
    this.ends = ends;
    this.height = (byte) height;
  }

  static Node leaf(@Nullable Object[] values, @Nullable Object[] keys, long[] labels) {
    return new Node(values, keys, labels, NO_ENDS, 0);
  }

  static Node branch(@Nullable Object[] children) {
    Node first = (Node) children[0];
    long[] labels = first.labels == NO_LABELS ? NO_LABELS : new long[children.length];
    int[] ends = new int[children.length];
    int total = 0;
    for (int i = 0; i < children.length; i++) {
      Node child = (Node) children[i];
      total += child.size();
      ends[i] = total;
      if (labels != NO_LABELS) {
        labels[i] = child.labels[0];
      }
    }
    return new Node(children, NO_KEYS, labels, ends, first.height + 1);
  }

  final int size() {
    return height == 0 ? slots.length : ends[ends.length - 1];
  }

  final Node child(int slot) {
    return (Node) slots[slot];
  }

  /** Returns the number of entries before a child. */
  final int start(int slot) {
    return slot == 0 ? 0 : ends[slot - 1];
  }

  /** Returns a leaf's keys or its values. */
  final @Nullable Object[] column(boolean ofKeys) {
    return ofKeys && keys != NO_KEYS ? keys : slots;
  }

  /** Returns the child that holds a position; the last one for the position after the end. */
  final int slotOfIndex(int index) {
    // Children are of like size, so a proportional guess beats a binary search.
    int last = ends.length - 1;
    int slot = Math.min(last, (int) ((float) index * ends.length / ends[last]));
    while (slot < last && ends[slot] <= index) {
      slot++;
    }
    while (slot > 0 && ends[slot - 1] > index) {
      slot--;
    }
    return slot;
  }

  /** Returns the last slot whose label is at most the given one, or 0 if there is none. */
  final int slotOfLabel(long label) {
    int last = labels.length - 1;
    if (last < 0 || label <= labels[0]) {
      return 0;
    }
    if (label >= labels[last]) {
      return last;
    }
    int slot = (int) ((float) (label - labels[0]) * last / (float) (labels[last] - labels[0]));
    while (labels[slot] > label) {
      slot--;
    }
    while (labels[slot + 1] <= label) {
      slot++;
    }
    return slot;
  }

  /** Returns the key or the value at a position, which the caller has checked. */
  final @Nullable Object get(int index, boolean key) {
    Node node = this;
    while (node.height > 0) {
      int slot = node.slotOfIndex(index);
      index -= node.start(slot);
      node = node.child(slot);
    }
    return node.column(key)[index];
  }

  final long labelAt(int index) {
    Node node = this;
    while (node.height > 0) {
      int slot = node.slotOfIndex(index);
      index -= node.start(slot);
      node = node.child(slot);
    }
    return node.labels[index];
  }

  /** Returns the number of entries whose label is less than the given one. */
  final int countBelow(long label) {
    int slot = slotOfLabel(label);
    if (height > 0) {
      return start(slot) + child(slot).countBelow(label);
    }
    return slot < labels.length && labels[slot] < label ? slot + 1 : slot;
  }

  /** Returns the position of the entry that the label leads to if it has this key, else -1. */
  final int indexOfEntry(long label, @Nullable Object key) {
    Node node = this;
    int offset = 0;
    int slot = slotOfLabel(label);
    while (node.height > 0) {
      offset += node.start(slot);
      Node child = node.child(slot);
      if (node.height == 1 && slot + 1 < node.labels.length) {
        // A leaf of a large tree is not in the cache, and a good guess spares reading its labels.
        int count = node.ends[slot] - node.start(slot);
        float share =
            (float) (label - node.labels[slot]) / (node.labels[slot + 1] - node.labels[slot]);
        int guess = Math.max(0, Math.min(count - 1, (int) (share * count + 0.5f)));
        if (Objects.equals(key, child.column(true)[guess])) {
          return offset + guess;
        }
      }
      node = child;
      slot = node.slotOfLabel(label);
    }
    return Objects.equals(key, node.column(true)[slot]) ? offset + slot : -1;
  }
}
