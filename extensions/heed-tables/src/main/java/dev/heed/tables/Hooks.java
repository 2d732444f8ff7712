package dev.heed.tables;

import dev.heed.Heed;
import dev.heed.ObservableBoolean;
import dev.heed.Scope;
import dev.heed.Subscription;
import dev.heed.spi.Commits;
import dev.heed.spi.Observation;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The hooks of one table. It watches the collection only while one of them needs that. */
final class Hooks<K, E> {
  enum Moment {
    BEFORE,
    AFTER,
    ERROR
  }

  private final class Hook {
    final Moment moment;
    final Operation operation;
    final Consumer<? super Access<K, E>> action;

    /** A reader that was refused depends on this, and so tries again once the hook is closed. */
    final ObservableBoolean open = Heed.observable(true);

    Hook(Moment moment, Operation operation, Consumer<? super Access<K, E>> action) {
      this.moment = moment;
      this.operation = Objects.requireNonNull(operation, "operation");
      this.action = Objects.requireNonNull(action, "hook");
    }

    void ask(Access<K, E> access) {
      if (operation == Operation.WRITE || operation == Operation.DELETE) {
        // An effect must not repeat a write because the reason for refusing it has gone.
        Observation.detached(() -> action.accept(access));
        return;
      }
      Observation.guard(
          () -> {
            if (open.get()) {
              action.accept(access);
            }
          });
    }
  }

  private final Source<E, ?> source;
  private final List<Hook> hooks = new CopyOnWriteArrayList<>();

  /** Known from the first hook on. */
  private volatile @Nullable Table<K, E, ?> table;

  /** Guarded by the write lock. */
  private @Nullable Subscription watch;

  Hooks(Source<E, ?> source) {
    this.source = source;
  }

  Subscription add(
      Table<K, E, ?> owner,
      Moment moment,
      Operation operation,
      Consumer<? super Access<K, E>> action) {
    Hook hook = new Hook(moment, operation, action);
    if (operation != Operation.QUERY && source.schema.isComputed()) {
      throw new IllegalArgumentException(
          "Cannot add a "
              + operation
              + " hook to the table of a computed or a link. Add it to a table of the stored rows.");
    }
    table = owner;
    change(owner, () -> hooks.add(hook));
    Scope lifetime = Scope.create();
    lifetime.own(
        () -> {
          change(owner, () -> hooks.remove(hook));
          Commits.outside(() -> hook.open.set(false));
        });
    return lifetime;
  }

  boolean has(Operation operation) {
    return !hooks.isEmpty() && hooks.stream().anyMatch(hook -> hook.operation == operation);
  }

  boolean has(Moment moment, Operation operation) {
    return hooks.stream().anyMatch(hook -> hook.moment == moment && hook.operation == operation);
  }

  /** Runs the hooks that may refuse {@code access}, up to the first that throws. */
  void before(Access<K, E> access) {
    for (Hook hook : hooks) {
      if (hook.moment == Moment.BEFORE && hook.operation == access.operation()) {
        hook.ask(access);
      }
    }
  }

  void after(Access<K, E> access) {
    tell(Moment.AFTER, access);
  }

  void failed(Access<K, E> access, RuntimeException error) {
    Commits.outside(() -> tell(Moment.ERROR, access.failed(error)));
  }

  <T> T aroundQuery(Supplier<T> work) {
    if (!has(Operation.QUERY)) {
      return work.get();
    }
    return reportingFailure(
        () -> {
          before(query());
          T result = work.get();
          after(query());
          return result;
        });
  }

  /** Runs a part of a query, of which only the hooks for errors learn. */
  <T> T reportingFailure(Supplier<T> work) {
    try {
      return work.get();
    } catch (RuntimeException error) {
      if (has(Operation.QUERY)) {
        failed(query(), error);
      }
      throw error;
    }
  }

  private Access<K, E> query() {
    return new Access<>(
        Objects.requireNonNull(table), Operation.QUERY, null, null, null, null, null);
  }

  private void tell(Moment moment, Access<K, E> access) {
    for (Hook hook : hooks) {
      if (hook.moment == moment && hook.operation == access.operation()) {
        try {
          Observation.detached(() -> hook.action.accept(access));
        } catch (RuntimeException error) {
          Observation.report(error);
        }
      }
    }
  }

  private void change(Table<K, E, ?> owner, Runnable edit) {
    Heed.batch(
        () -> {
          edit.run();
          boolean needed = hooks.stream().anyMatch(hook -> hook.operation != Operation.QUERY);
          if (needed && watch == null) {
            watch = Watch.start(owner, source.collection, this);
          } else if (!needed && watch != null) {
            watch.close();
            watch = null;
          }
        });
  }
}
