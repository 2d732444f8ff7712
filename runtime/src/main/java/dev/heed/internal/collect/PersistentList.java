package dev.heed.internal.collect;

import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** An immutable list. Reading or editing any one position takes logarithmic time. */
@SuppressWarnings("serial") // Only the result of writeReplace is written.
public final class PersistentList<E extends @Nullable Object> extends ReadonlyList<E> {
  private static final PersistentList<?> EMPTY =
      new PersistentList<>(Node.leaf(new Object[0], Node.NO_KEYS, Node.NO_LABELS));

  /** A branch, or only the array of a single leaf, which saves a short list a node. */
  private final Object content;

  private PersistentList(Node root) {
    content = root.height == 0 ? root.slots : root;
  }

  @SuppressWarnings("unchecked")
  public static <E extends @Nullable Object> PersistentList<E> empty() {
    return (PersistentList<E>) EMPTY;
  }

  /** Copies the elements. */
  public static <E extends @Nullable Object> PersistentList<E> ofArray(
      @Nullable Object[] elements) {
    return elements.length == 0
        ? empty()
        : new PersistentList<>(Trees.build(elements, Node.NO_KEYS, Node.NO_LABELS));
  }

  @Override
  Node root() {
    return content instanceof Node root
        ? root
        : Node.leaf((Object[]) content, Node.NO_KEYS, Node.NO_LABELS);
  }

  @Override
  public int size() {
    return content instanceof Node root ? root.size() : ((Object[]) content).length;
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // Null only if E admits it.
  public E get(int index) {
    Objects.checkIndex(index, size());
    return (E)
        (content instanceof Node root ? root.get(index, false) : ((Object[]) content)[index]);
  }

  /** Replaces an element; returns this list if that very element is there. */
  public PersistentList<E> with(int index, @Nullable E element) {
    Node root = root();
    Node edited = Trees.replace(root, Objects.checkIndex(index, size()), false, null, element);
    return edited == root ? this : new PersistentList<>(edited);
  }

  /** Inserts before {@code index}, which may be the size. */
  public PersistentList<E> inserting(int index, @Nullable E element) {
    return new PersistentList<>(Trees.insert(root(), checkPosition(index), 0, null, element));
  }

  public PersistentList<E> removing(int index) {
    return new PersistentList<>(Trees.remove(root(), Objects.checkIndex(index, size())));
  }

  /**
   * Visits, in ascending order, each index of both lists at which they hold different references,
   * skipping what they share at the same offset.
   *
   * @return false as soon as the visitor does, else true
   */
  public boolean forEachMismatch(PersistentList<?> other, IntPredicate visitor) {
    return PositionDiff.forEachMismatch(root(), other.root(), visitor);
  }

  /** Counts the identical references with which both lists begin. */
  public int sharedPrefix(PersistentList<?> other) {
    return PositionDiff.sharedRun(root(), other.root(), false);
  }

  /** Counts the identical references with which both lists end. They may overlap the prefix. */
  public int sharedSuffix(PersistentList<?> other) {
    return PositionDiff.sharedRun(root(), other.root(), true);
  }
}
