package dev.heed.internal.state;

import dev.heed.codegen.Assignment;
import dev.heed.internal.graph.Failure;
import dev.heed.internal.graph.Transaction;
import dev.heed.internal.shape.KeyedListShape;
import dev.heed.internal.shape.MapShape;
import dev.heed.internal.shape.OptionalShape;
import dev.heed.internal.shape.RecordShape;
import dev.heed.internal.shape.Refusal;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Every write: walk down to the value, change it, and rebuild each parent on the way back up. */
public final class Writes {
  private Writes() {}

  /** Gives the stored value that is to replace {@code current}, or that itself for no change. */
  interface Change {
    @Nullable Object apply(@Nullable Object current);
  }

  /** The same, for a value that must be there. */
  interface PresentChange {
    Object apply(Object current);
  }

  /** Replaces the value with a caller's. */
  public static void set(Path path, @Nullable Object value) {
    if (path.parent == null && path.base instanceof ComputedBase) {
      Transaction.batch(transaction -> setLinked(path, value, transaction));
    } else {
      change(path, "set", current -> path.shape.adopt(value, current));
    }
  }

  /** Replaces the value with a caller's function of it. */
  @SuppressWarnings("unchecked")
  public static <T extends @Nullable Object> void update(Path path, UnaryOperator<T> function) {
    Objects.requireNonNull(function, "function");
    change(
        path,
        "set",
        current -> path.shape.adopt(function.apply((T) path.shape.expose(current)), current));
  }

  /** Replaces the components that {@code changes} names in {@code patch}. */
  public static <P extends Assignment> void assign(
      Path path, P patch, Consumer<? super P> changes) {
    changePresent(
        path,
        "assign to",
        current -> {
          changes.accept(patch);
          return ((RecordShape) path.shape).assign(current, patch);
        });
  }

  /** Takes out a row or entry, empties an Optional, or sets null. */
  public static void delete(Path path) {
    Transaction.batch(
        transaction -> {
          refuseInComputed(path, "delete", transaction);
          Path parent = path.parent;
          if (parent == null && path.base instanceof ComputedBase base && base.deleter != null) {
            base.deleter.run();
            return;
          }
          Object container = descend(path, "delete", path.base.current())[path.depth];
          if (parent != null && path instanceof Entry entry) {
            changePresent(
                parent,
                "delete from",
                c -> entry.container.has(c, entry.key) ? entry.container.remove(c, entry.key) : c);
          } else if (parent != null && path instanceof Member member && member.isVariant()) {
            delete(parent);
          } else if (path.shape instanceof OptionalShape || container instanceof Optional) {
            set(path, Optional.empty());
          } else if (path.shape.nullable()) {
            set(path, null);
          } else {
            throw new IllegalStateException(
                "Cannot delete "
                    + path
                    + ": it cannot be null. Set it to a value, or declare it @Nullable.");
          }
        });
  }

  static void changePresent(Path path, String verb, PresentChange change) {
    change(
        path,
        verb,
        current -> {
          if (current == null) {
            throw absent(path, verb, path);
          }
          return change.apply(current);
        });
  }

  static void change(Path path, String verb, Change change) {
    try {
      Transaction.batch(transaction -> write(path, verb, change, transaction));
    } catch (StackOverflowError overflow) {
      throw tooDeep("Cannot " + verb + " " + path, overflow);
    }
  }

  static IllegalStateException tooDeep(String attempt, StackOverflowError overflow) {
    return new IllegalStateException(
        attempt
            + ": the value nests too deeply for this thread's stack, or contains itself. Nothing"
            + " was changed. Flatten it, or use a thread with a larger stack.",
        overflow);
  }

  private static void write(Path path, String verb, Change change, Transaction transaction) {
    refuseInComputed(path, verb, transaction);
    Object whole = path.base.current();
    @Nullable Object[] values = descend(path, verb, whole);
    Object current = values[path.depth];
    Path at = path;
    try {
      Object value = change.apply(current);
      if (path.base.current() != whole) {
        // The caller's function wrote elsewhere in this root, which must not be lost.
        whole = path.base.current();
        values = descend(path, verb, whole);
        if (!path.shape.same(current, values[path.depth])) {
          throw wroteMeanwhile(path, verb);
        }
      }
      if (value == current && (value != null || !isMissingEntry(path, values))) {
        return;
      }
      while (at.parent != null) {
        Path child = at;
        at = at.parent;
        value = child.put(Objects.requireNonNull(values[at.depth]), value);
      }
      if (path.base.current() != whole) {
        throw wroteMeanwhile(path, verb);
      }
      path.base.store(value, path, transaction);
    } catch (Refusal refusal) {
      String place = at + refusal.below();
      throw refusal.explain("Cannot " + verb + " " + path, place);
    }
  }

  /** A getter that throws must not keep its setter from putting things right. */
  private static void setLinked(Path path, @Nullable Object value, Transaction transaction) {
    refuseInComputed(path, "set", transaction);
    Object current = path.base.current();
    if (current == null || current instanceof Failure) {
      path.base.store(value, path, transaction);
    } else {
      change(path, "set", stored -> path.shape.adopt(value, stored));
    }
  }

  /** The values from the whole down to {@code path}, all but the last of which are there. */
  private static @Nullable Object[] descend(Path path, String verb, @Nullable Object whole) {
    @Nullable Object[] values = new Object[path.depth + 1];
    for (Path step = path; step.parent != null; step = step.parent) {
      values[step.depth] = step;
    }
    Object value = Failure.unwrap(whole);
    values[0] = value;
    for (int depth = 1; depth < values.length; depth++) {
      Path step = (Path) Objects.requireNonNull(values[depth]);
      if (value == null) {
        throw absent(path, verb, Objects.requireNonNull(step.parent));
      }
      Object parentValue = value;
      value = step.step(parentValue);
      if (value == null && !step.accepts(parentValue)) {
        throw absent(path, verb, step);
      }
      values[depth] = value;
    }
    return values;
  }

  private static boolean isMissingEntry(Path path, @Nullable Object[] values) {
    return path instanceof Entry entry
        && !entry.container.has(Objects.requireNonNull(values[path.depth - 1]), entry.key);
  }

  private static void refuseInComputed(Path path, String verb, Transaction transaction) {
    if (transaction.isComputing()) {
      throw new IllegalStateException(
          "Cannot " + verb + " " + path + " inside a computed. Write from an effect or listener.");
    }
  }

  private static IllegalStateException wroteMeanwhile(Path path, String verb) {
    return new IllegalStateException(
        "Cannot "
            + verb
            + " "
            + path
            + ": a function or constructor that this write runs wrote there too, and one of the two"
            + " would be lost. Return the new value, or make both writes in a batch.");
  }

  private static IllegalStateException absent(Path path, String verb, Path missing) {
    String reason = missing + " is null. Set " + missing + " first.";
    Object parentValue = missing.parent == null ? null : missing.parent.peek();
    if (missing instanceof Member member && member.isVariant()) {
      reason = missing.parent + " holds another variant. Set " + missing.parent + " first.";
    } else if (missing instanceof Entry entry
        && parentValue != null
        && !entry.container.has(parentValue, entry.key)) {
      if (entry.container instanceof OptionalShape) {
        reason = missing + " is empty. Set its value() first.";
      } else if (entry.container instanceof MapShape) {
        reason = missing + " is missing. Put that entry first.";
      } else if (entry.container instanceof KeyedListShape) {
        reason = missing + " is missing. Add that row first.";
      } else {
        reason = missing + " is out of range. Add a row first.";
      }
    }
    return new IllegalStateException("Cannot " + verb + " " + path + ": " + reason);
  }
}
