package dev.heed.internal.state;

import dev.heed.codegen.Assignment;
import dev.heed.internal.graph.Failure;
import dev.heed.internal.graph.Transaction;
import dev.heed.internal.shape.OptionalShape;
import dev.heed.internal.shape.RecordShape;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The writes that every observable, or every model, has. */
public final class Writes {
  private Writes() {}

  /** Replaces the value with a caller's. */
  public static void set(Path path, @Nullable Object value) {
    Write write = setting(path, value);
    if (path.parent == null && path.base instanceof ComputedBase) {
      Transaction.batch(transaction -> setLinked(write, value, transaction));
    } else {
      write.run();
    }
  }

  /** Replaces the value with a caller's function of it. */
  public static <T extends @Nullable Object> void update(Path path, UnaryOperator<T> function) {
    Objects.requireNonNull(function, "function");
    new Write(path, "set") {
      @Override
      @SuppressWarnings("unchecked")
      @Nullable Object change(@Nullable Object current) {
        return path.shape.adopt(function.apply((T) path.shape.expose(current)), current);
      }
    }.run();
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
    Write check = present(path, "delete", UnaryOperator.identity());
    Transaction.batch(
        transaction -> {
          Path parent = path.parent;
          Object container;
          try {
            check.refuseInComputed(transaction);
            if (parent == null && path.base instanceof ComputedBase base && base.deleter != null) {
              base.deleter.run();
              return;
            }
            container = check.descend(path.base.current());
          } catch (RuntimeException error) {
            throw Tap.failed(path, true, error);
          }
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
            String reason = ": it cannot be null. Set it to a value, or declare it @Nullable.";
            throw Tap.failed(
                path, true, new IllegalStateException("Cannot delete " + path + reason));
          }
        });
  }

  /** Replaces a value that must be there with {@code change} of it, which is stored as it is. */
  static void changePresent(Path path, String verb, UnaryOperator<Object> change) {
    present(path, verb, change).run();
  }

  static IllegalStateException tooDeep(String attempt, StackOverflowError overflow) {
    return new IllegalStateException(
        attempt
            + ": the value nests too deeply for this thread's stack, or contains itself. Nothing"
            + " was changed. Flatten it, or use a thread with a larger stack.",
        overflow);
  }

  private static Write setting(Path path, @Nullable Object value) {
    return new Write(path, "set") {
      @Override
      @Nullable Object change(@Nullable Object current) {
        return path.shape.adopt(value, current);
      }
    };
  }

  private static Write present(Path path, String verb, UnaryOperator<Object> change) {
    return new Write(path, verb) {
      @Override
      Object change(@Nullable Object current) {
        if (current == null) {
          throw absent(path);
        }
        return change.apply(current);
      }
    };
  }

  /** A getter that throws must not keep its setter from putting things right. */
  private static void setLinked(Write write, @Nullable Object value, Transaction transaction) {
    write.refuseInComputed(transaction);
    Object current = write.path.base.current();
    if (current == null || current instanceof Failure) {
      write.path.base.store(value, write.path, transaction);
    } else {
      write.run();
    }
  }
}
