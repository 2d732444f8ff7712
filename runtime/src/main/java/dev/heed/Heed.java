package dev.heed;

import dev.heed.codegen.Slot;
import dev.heed.internal.graph.Errors;
import dev.heed.internal.graph.Owner;
import dev.heed.internal.graph.Tracking;
import dev.heed.internal.graph.Transaction;
import dev.heed.internal.shape.LeafShape;
import dev.heed.internal.state.Root;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes observables, computeds and effects, and runs batches. The root of a model comes from its
 * generated wrapper instead: {@code ObservableApp.of(initial)}.
 *
 * <pre>{@code
 * var price = Heed.observable(3);
 * var count = Heed.observable(2);
 * var total = Heed.computed(() -> price.get() * count.get());
 * Heed.observe(() -> System.out.println(total.get()));   // 6
 * Heed.batch(() -> {
 *   price.set(4);
 *   count.increment();
 * });                                                    // 12, once
 * }</pre>
 *
 * <p>Any thread may call any of this. Batches, {@code update} functions and computeds run under one
 * lock that all writers share, so they should not block. Listeners and effects run under none.
 */
public final class Heed {
  private Heed() {}

  /**
   * A new root that holds any value, or null, as a leaf: it is not copied, and is compared with
   * {@code equals}. For a collection, use {@link #list}, {@link #map} or {@link #set}.
   */
  public static <T extends @Nullable Object> Observable<T> observable(T initial) {
    return new LeafWrapper<>(Root.create(Shapes.LEAF, initial, null));
  }

  /**
   * A new root that compares with {@code same} in place of {@code equals}, and drops a write of the
   * same value. The test is not asked about null, nor about one object and itself.
   *
   * <pre>{@code
   * Observable<Quote> quote = Heed.observable(first, (a, b) -> a.price() == b.price());
   * }</pre>
   */
  @SuppressWarnings("unchecked")
  public static <T extends @Nullable Object> Observable<T> observable(
      T initial, BiPredicate<? super T, ? super T> same) {
    Objects.requireNonNull(same, "same");
    // The root drops writes, so that the test holds for those through a wrap() too. Whoever read an
    // earlier value must still learn of any difference from the one that is stored.
    BiPredicate<Object, Object> test = (BiPredicate<Object, Object>) same;
    return new LeafWrapper<>(Root.create(new LeafShape(test.and(Object::equals)), initial, test));
  }

  /** A new root that holds a {@code boolean}. */
  public static ObservableBoolean observable(boolean initial) {
    return ObservableType.BOOLEAN.of(initial);
  }

  /** A new root that holds an {@code int}. */
  public static ObservableInt observable(int initial) {
    return ObservableType.INT.of(initial);
  }

  /** A new root that holds a {@code long}. */
  public static ObservableLong observable(long initial) {
    return ObservableType.LONG.of(initial);
  }

  /** A new root that holds a {@code double}. */
  public static ObservableDouble observable(double initial) {
    return ObservableType.DOUBLE.of(initial);
  }

  /** A new root that holds a {@code char}, which is not widened to an int. */
  public static Observable<Character> observable(char initial) {
    return ObservableType.<Character, Observable<Character>>required(Slot.LEAF).of(initial);
  }

  /** A new root that holds a {@code byte}, which is not widened to an int. */
  public static Observable<Byte> observable(byte initial) {
    return ObservableType.<Byte, Observable<Byte>>required(Slot.LEAF).of(initial);
  }

  /** A new root that holds a {@code short}, which is not widened to an int. */
  public static Observable<Short> observable(short initial) {
    return ObservableType.<Short, Observable<Short>>required(Slot.LEAF).of(initial);
  }

  /** A new root that holds a {@code float}, which is not widened to a double. */
  public static Observable<Float> observable(float initial) {
    return ObservableType.<Float, Observable<Float>>required(Slot.LEAF).of(initial);
  }

  /** A new root that holds a copy of a list, whose rows are leaves. */
  public static <E extends @Nullable Object> ObservableArray<E, Observable<E>> list(
      List<? extends E> initial) {
    return list(initial, ObservableType.<E>leaf());
  }

  /** A new root that holds a copy of a list: {@code Heed.list(notes, ObservableNote.TYPE)}. */
  @SuppressWarnings("unchecked")
  public static <E extends @Nullable Object, O> ObservableArray<E, O> list(
      List<? extends E> initial, ObservableType<E, O> rows) {
    return ObservableType.list(rows).of((List<E>) initial);
  }

  /**
   * A new root that holds a copy of a keyed list: {@code Heed.list(todos, ObservableTodo.TYPE)}.
   */
  @SuppressWarnings("unchecked")
  public static <K, E, O> ObservableKeyedArray<K, E, O> list(
      List<? extends E> initial, ObservableType.Keyed<K, E, O> rows) {
    return ObservableType.list(rows).of((List<E>) initial);
  }

  /** A new root that holds a copy of a map, whose values are leaves. */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      ObservableMap<K, V, Observable<V>> map(Map<? extends K, ? extends V> initial) {
    return map(initial, ObservableType.<V>leaf());
  }

  /** A new root that holds a copy of a map: {@code Heed.map(stock, ObservableType.INT)}. */
  @SuppressWarnings("unchecked")
  public static <K extends @Nullable Object, V extends @Nullable Object, O>
      ObservableMap<K, V, O> map(
          Map<? extends K, ? extends V> initial, ObservableType<V, O> values) {
    return ObservableType.<K, V, O>map(values).of((Map<K, V>) initial);
  }

  /** A new root that holds a copy of a set. */
  @SuppressWarnings("unchecked")
  public static <E extends @Nullable Object> ObservableSet<E> set(Set<? extends E> initial) {
    return ObservableType.<E>set().of((Set<E>) initial);
  }

  /**
   * A value that never changes, for a parameter that takes an observable.
   *
   * <pre>{@code
   * Pager(ReadonlyObservable<Integer> pageSize) { ... }
   * new Pager(Heed.constant(50));
   * new Pager(settings.pageSize());
   * }</pre>
   */
  public static <T extends @Nullable Object> ReadonlyObservable<T> constant(T value) {
    return new LeafView<>(Root.create(Shapes.LEAF, value, null));
  }

  /**
   * A cached function of the observables that it reads.
   *
   * <p>It runs when it is read or observed, at most once for each change of its inputs, and always
   * on one state across all roots. A result that {@code equals} the last one notifies nobody. What
   * it throws is thrown to every reader until an input changes. It needs no closing: unobserved, it
   * can be garbage-collected.
   *
   * <p>The function runs under the write lock. If it writes, or reads its own result, it gets an
   * {@link IllegalStateException}.
   */
  public static <T extends @Nullable Object> ReadonlyObservable<T> computed(
      Supplier<? extends T> function) {
    return ComputedView.of(function, null);
  }

  /**
   * A computed that keeps its last result while {@code same} holds for that and the new one. The
   * test is not asked about null, nor about one object and itself.
   *
   * <pre>{@code
   * var query = Heed.computed(() -> input.get().strip(), String::equalsIgnoreCase);
   * }</pre>
   */
  public static <T extends @Nullable Object> ReadonlyObservable<T> computed(
      Supplier<? extends T> function, BiPredicate<? super T, ? super T> same) {
    return ComputedView.of(function, Objects.requireNonNull(same, "same"));
  }

  /**
   * A computed that can be written. Each write calls {@code setter} inside a batch.
   *
   * <pre>{@code
   * Observable<Double> fahrenheit =
   *     Heed.linked(() -> celsius.get() * 1.8 + 32, f -> celsius.set((f - 32) / 1.8));
   * }</pre>
   */
  public static <T extends @Nullable Object> Observable<T> linked(
      Supplier<? extends T> getter, Consumer<? super T> setter) {
    return Links.of(getter, setter);
  }

  /**
   * Stands for whichever observable {@code chooser} picks, and follows that choice as a computed
   * would. While it picks null, the link is absent and refuses writes.
   *
   * <pre>{@code
   * ObservableTodo selected = ObservableTodo.wrap(Heed.linkTo(() -> todos.byKey(selectedId.get())));
   * selected.done().toggle();
   * }</pre>
   */
  public static <T extends @Nullable Object> Observable<T> linkTo(
      Supplier<? extends @Nullable Observable<T>> chooser) {
    return Links.to(chooser);
  }

  /**
   * Runs {@code effect} now, and again after each commit that changed what it last read. Inside a
   * batch, the first run comes when the batch ends.
   *
   * <p>It runs on the writing thread, under no lock, and never twice at once. It may write; that is
   * announced after it returns. What it throws goes to the {@linkplain #setErrorHandler error
   * handler}. Listeners, effects and scopes that one run makes are closed before the next.
   *
   * <p>Two reads in one run can straddle another thread's commit; the effect then runs again. To
   * see several values from one instant, read them through one computed.
   */
  public static Subscription observe(Runnable effect) {
    return RunningEffect.start(effect, null);
  }

  /**
   * The same as {@link #observe(Runnable)}, with every run on {@code executor}, the first too. At
   * most one task is queued there. A rejection goes to the error handler.
   */
  public static Subscription observe(Executor executor, Runnable effect) {
    return RunningEffect.start(effect, Objects.requireNonNull(executor, "executor"));
  }

  /**
   * Runs {@code cleanUp} before the running effect runs again and when it is closed; or, inside a
   * {@link Scope}, when that is closed.
   *
   * <pre>{@code
   * Heed.observe(() -> {
   *   Connection room = chat.join(roomId.get());
   *   Heed.onCleanUp(room::leave);
   * });
   * }</pre>
   *
   * @throws IllegalStateException outside any effect or scope
   */
  public static void onCleanUp(Runnable cleanUp) {
    Objects.requireNonNull(cleanUp, "cleanUp");
    Owner owner = Owner.current();
    if (owner == null) {
      throw new IllegalStateException(
          "Nothing would ever run this clean-up. Call onCleanUp inside Heed.observe or Scope.run.");
    }
    owner.add(cleanUp::run);
  }

  /**
   * Runs {@code writes} as one transaction over any number of roots.
   *
   * <p>Reads and computeds inside it see its writes; other threads see all of them at once, at the
   * end, and each observer hears once. If it throws, its writes are undone, nobody hears, and the
   * exception reaches the caller. A batch inside another undoes only its own.
   */
  public static void batch(Runnable writes) {
    Objects.requireNonNull(writes, "writes");
    Transaction.batch(transaction -> writes.run());
  }

  /** Calls {@code read} without making the running computed or effect depend on what it reads. */
  public static <T extends @Nullable Object> T untracked(Supplier<T> read) {
    return Tracking.untracked(read);
  }

  /**
   * Completes when {@code condition} holds, which may be at once. It is evaluated as a computed is,
   * and fails the future if it throws. Cancelling the future stops the watching; closing the scope
   * or effect inside which it was made cancels it.
   */
  @SuppressWarnings("NullAway") // The only value of Void is null.
  public static CompletableFuture<Void> when(BooleanSupplier condition) {
    return When.<Boolean, Void>of(condition::getAsBoolean, holds -> holds, holds -> null);
  }

  /**
   * Completes with the first value that {@code condition} accepts, as {@link
   * #when(BooleanSupplier)} does.
   *
   * <pre>{@code
   * CompletableFuture<User> signedIn = Heed.when(app.user(), Objects::nonNull);
   * }</pre>
   */
  public static <T extends @Nullable Object> CompletableFuture<T> when(
      Supplier<? extends T> value, Predicate<? super T> condition) {
    Objects.requireNonNull(value, "value");
    Objects.requireNonNull(condition, "condition");
    return When.<T, T>of(value, condition, found -> found);
  }

  /**
   * Sets, for the whole program, who gets what listeners, effects and clean-ups throw. It is called
   * on their thread. The default logs to the {@code System.Logger} "dev.heed".
   *
   * @return the handler that was replaced, so that a test can put it back
   */
  public static Consumer<? super Throwable> setErrorHandler(Consumer<? super Throwable> handler) {
    return Errors.setHandler(Objects.requireNonNull(handler, "handler"));
  }
}
