package dev.heed.internal.state;

import dev.heed.internal.graph.Node;
import dev.heed.internal.graph.Transaction;
import dev.heed.internal.shape.ContainerShape;
import dev.heed.internal.shape.Shape;
import org.jspecify.annotations.Nullable;

/**
 * One observed place in a root, or one on the way to such a place.
 *
 * <p>The watches of a root form a tree that holds exactly the observed paths. After a write it is
 * walked beside the old and the new snapshot, turning back wherever the two share a value. So a
 * write costs its depth and the observers that it affects, and one rule covers changes at, above
 * and below an observer, and those that a constructor made on the side.
 */
class Watch extends Node {
  final @Nullable Watch parent;

  /** The step from the parent: a member. Null at the top, and for what a container looks up. */
  private final @Nullable Member step;

  private @Nullable Watch firstChild;
  private @Nullable Watch nextSibling;

  Watch(@Nullable Watch parent, @Nullable Member step) {
    this.parent = parent;
    this.step = step;
  }

  static Watch top() {
    return new Watch(null, null);
  }

  /** The watch of {@code path}, made if need be. Called on the top. */
  final Watch at(Path path) {
    Watch watch = this;
    for (Path next : path.lineage()) {
      watch =
          next instanceof Entry entry
              ? watch.keys(entry.container).entry(entry.key)
              : watch.member((Member) next);
    }
    return watch;
  }

  /** The watch of the keys of the container here, made if need be. */
  final KeysWatch keys(ContainerShape shape) {
    for (Watch child = firstChild; child != null; child = child.nextSibling) {
      if (child instanceof KeysWatch keys && keys.shape.getClass() == shape.getClass()) {
        return keys;
      }
    }
    return adopt(new KeysWatch(this, shape));
  }

  /** Marks this and all below it that differs. The two values here are known not to be shared. */
  void markChanges(@Nullable Object before, @Nullable Object after, Transaction transaction) {
    mark(transaction, after);
    for (Watch child = firstChild; child != null; child = child.nextSibling) {
      Member member = child.step;
      if (member == null) {
        child.markChanges(before, after, transaction);
        continue;
      }
      Object left = before == null ? null : member.step(before);
      Object right = after == null ? null : member.step(after);
      // An accessor boxes a primitive afresh each time.
      if (left != right
          && !(member.shape.nulls() == Shape.Nulls.PRIMITIVE && member.shape.same(left, right))) {
        child.markChanges(left, right, transaction);
      }
    }
  }

  @Override
  protected final void abandoned() {
    for (Watch watch = this; watch.parent != null && watch.isUnused(); watch = watch.parent) {
      watch.parent.drop(watch);
    }
  }

  boolean isUnused() {
    return !isObserved() && firstChild == null;
  }

  void drop(Watch child) {
    if (firstChild == child) {
      firstChild = child.nextSibling;
      return;
    }
    for (Watch sibling = firstChild; sibling != null; sibling = sibling.nextSibling) {
      if (sibling.nextSibling == child) {
        sibling.nextSibling = child.nextSibling;
        return;
      }
    }
  }

  private Watch member(Member member) {
    for (Watch child = firstChild; child != null; child = child.nextSibling) {
      if (child.step != null && child.step.sameStep(member)) {
        return child;
      }
    }
    return adopt(new Watch(this, member));
  }

  private <W extends Watch> W adopt(W child) {
    ((Watch) child).nextSibling = firstChild;
    firstChild = child;
    return child;
  }
}
