package dev.heed.internal.state;

import dev.heed.internal.collect.Keyed;
import dev.heed.internal.graph.Failure;
import dev.heed.internal.graph.Transaction;
import dev.heed.internal.shape.KeyedListShape;
import dev.heed.internal.shape.MapShape;
import dev.heed.internal.shape.OptionalShape;
import dev.heed.internal.shape.Refusal;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One write: walk down to the value, change it, and rebuild each parent on the way back up. */
abstract class Write implements Consumer<Transaction> {
  private static final Object[] NONE = {};

  final Path path;
  private final String verb;

  /** The values between the whole and the path's own, both left out. None of them is null. */
  private Object[] between = NONE;

  Write(Path path, String verb) {
    this.path = path;
    this.verb = verb;
  }

  /** Gives the stored value that is to replace {@code current}, or that itself for no change. */
  abstract @Nullable Object change(@Nullable Object current);

  final void run() {
    try {
      Transaction.batch(this);
    } catch (StackOverflowError overflow) {
      throw Writes.tooDeep(attempt(), overflow);
    } catch (RuntimeException error) {
      boolean deleting = verb.startsWith("delete") || verb.startsWith("remove");
      throw Tap.failed(path, deleting || verb.equals("clear"), error);
    }
  }

  @Override
  public void accept(Transaction transaction) {
    refuseInComputed(transaction);
    Object whole = path.base.current();
    Object current = descend(whole);
    Path at = path;
    try {
      Object value = change(current);
      if (path.base.current() != whole) {
        // The caller's function wrote elsewhere in this root, which must not be lost.
        whole = path.base.current();
        if (!path.shape.same(current, descend(whole))) {
          throw wroteMeanwhile();
        }
      }
      if (value == current && (value != null || !isMissingEntry(whole))) {
        return;
      }
      Replacement hint = null;
      while (at.parent != null) {
        Path child = at;
        at = at.parent;
        Object parent = valueAt(at.depth, whole);
        Object next = child.put(parent, value);
        if (child instanceof Entry entry && next instanceof Keyed) {
          hint = new Replacement(parent, next, entry.key, current, value, hint);
        }
        current = parent;
        value = next;
      }
      Tap.check(path.base, whole, value);
      transaction.hint = hint;
      if (path.base.current() != whole) {
        throw wroteMeanwhile();
      }
      path.base.store(value, path, transaction);
    } catch (Refusal refusal) {
      throw refusal.explain(attempt(), at + refusal.below());
    }
  }

  /** Returns the value at the path, if all above it is there. */
  final @Nullable Object descend(@Nullable Object whole) {
    Object value = Failure.unwrap(whole);
    if (path.depth > 1) {
      // Paths link upwards only, so the array holds the steps until their values replace them.
      Object[] steps = new Object[path.depth - 1];
      for (Path step = path.parent; step != null && step.depth > 0; step = step.parent) {
        steps[step.depth - 1] = step;
      }
      for (int i = 0; i < steps.length; i++) {
        Path step = (Path) steps[i];
        value = take(step, value);
        if (value == null) {
          throw absent(step);
        }
        steps[i] = value;
      }
      between = steps;
    }
    return path.depth == 0 ? value : take(path, value);
  }

  final void refuseInComputed(Transaction transaction) {
    if (transaction.isComputing()) {
      throw new IllegalStateException(
          attempt() + " inside a computed. Write from an effect or listener.");
    }
  }

  final IllegalStateException absent(Path missing) {
    String reason = missing + " is null. Set " + missing + " first.";
    Object parentValue = missing.parent == null ? null : missing.parent.peek();
    boolean deleting = missing.depth == path.depth && verb.equals("delete");
    if (missing.parent == null && missing.upstream() != null) {
      reason = "what " + missing + " stands for is absent. Choose or add that first.";
    } else if (missing instanceof Member member && member.isVariant()) {
      reason = missing.parent + " holds another variant. Set " + missing.parent + " first.";
    } else if (missing instanceof Entry entry
        && parentValue != null
        && !entry.container.has(parentValue, entry.key)) {
      if (entry.container instanceof OptionalShape) {
        reason = missing + " is empty. Set its value() first.";
      } else if (entry.container instanceof MapShape) {
        reason = missing + " is missing. Put that entry first.";
      } else if (entry.container instanceof KeyedListShape) {
        reason =
            missing
                + " is missing. "
                + (deleting ? "Use removeKey() if it may be." : "Add that row first.");
      } else {
        reason =
            missing
                + " is out of range. "
                + (deleting
                    ? "Rows shift, so remove several with removeIf()."
                    : "Add a row first.");
      }
    }
    return new IllegalStateException(attempt() + ": " + reason);
  }

  private @Nullable Object take(Path step, @Nullable Object parentValue) {
    if (parentValue == null) {
      throw absent(Objects.requireNonNull(step.parent));
    }
    Object value = step.step(parentValue);
    if (value == null && !step.accepts(parentValue)) {
      throw absent(step);
    }
    return value;
  }

  private Object valueAt(int depth, @Nullable Object whole) {
    return depth == 0 ? Objects.requireNonNull(whole) : between[depth - 1];
  }

  private boolean isMissingEntry(@Nullable Object whole) {
    return path instanceof Entry entry
        && !entry.container.has(valueAt(path.depth - 1, whole), entry.key);
  }

  private IllegalStateException wroteMeanwhile() {
    return new IllegalStateException(
        attempt()
            + ": a function, constructor or hook that this write runs wrote to the same root, and"
            + " one of the two would be lost. Return the new value, make both writes in a batch, or"
            + " use a hook that runs after the write.");
  }

  private String attempt() {
    return "Cannot " + verb + " " + path;
  }
}
