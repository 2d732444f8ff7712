package dev.heed.internal.state;

import dev.heed.internal.graph.Cell;
import dev.heed.internal.graph.Computed;
import dev.heed.internal.graph.Node;
import dev.heed.internal.graph.Transaction;
import dev.heed.internal.shape.ContainerShape;
import dev.heed.internal.shape.Refusal;
import dev.heed.internal.shape.Shape;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Holds one snapshot, and the tree of the paths into it that are observed. */
public final class Root extends Base {
  final Cell cell;
  private final Watch watches = Watch.top();
  private final @Nullable BiPredicate<Object, Object> same;
  private volatile @Nullable String name;

  private Root(@Nullable Object initial, @Nullable BiPredicate<Object, Object> same) {
    this.same = same;
    cell =
        new Cell(initial) {
          @Override
          protected void markChanges(
              @Nullable Object before, @Nullable Object after, Transaction transaction) {
            try {
              watches.markChanges(before, after, transaction);
            } catch (StackOverflowError overflow) {
              throw Writes.tooDeep("Cannot announce a write", overflow);
            }
          }
        };
  }

  /** The path of a new root, which drops a write if {@code same} holds for it. */
  public static Path create(
      Shape shape, @Nullable Object initial, @Nullable BiPredicate<Object, Object> same) {
    try {
      return new Whole(new Root(shape.adopt(initial, null), same), shape);
    } catch (Refusal refusal) {
      throw refusal.explain("Cannot make an observable", Whole.label(shape) + refusal.below());
    } catch (StackOverflowError overflow) {
      throw Writes.tooDeep("Cannot make an observable", overflow);
    }
  }

  @Override
  @Nullable Object current() {
    return cell.value();
  }

  @Override
  void store(@Nullable Object value, Path written, Transaction transaction) {
    if (same == null) {
      transaction.write(cell, value, written);
      return;
    }
    Object before = cell.value();
    Object committed = cell.committed();
    if (!ignores(before, value)) {
      // A batch that comes back to the same value is dropped as a whole.
      boolean back = before != committed && ignores(committed, value);
      transaction.write(cell, back ? committed : value, written);
    }
  }

  @Override
  Node node(Path path) {
    return watches.at(path);
  }

  @Override
  Node keysNode(Path path, ContainerShape shape) {
    return watches.at(path).keys(shape);
  }

  @Override
  @Nullable Computed upstream() {
    return null;
  }

  @Override
  public void name(String name) {
    this.name = name;
  }

  @Override
  @Nullable String name() {
    return name;
  }

  private boolean ignores(@Nullable Object a, @Nullable Object b) {
    return a == b || (a != null && b != null && same != null && same.test(a, b));
  }
}
