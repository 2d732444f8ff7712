package dev.heed;

import dev.heed.codegen.Declared;
import dev.heed.codegen.Slot;
import dev.heed.internal.shape.Shape;
import dev.heed.internal.state.Path;
import dev.heed.internal.state.Root;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A type of value together with its wrapper. It gives a list or a map typed rows when that is a
 * root, and not a component of a model. Every generated wrapper has one, named {@code TYPE}.
 *
 * <pre>{@code
 * var todos = Heed.list(List.of(), ObservableTodo.TYPE);
 * var byDay = Heed.map(Map.<LocalDate, List<Todo>>of(), ObservableType.list(ObservableTodo.TYPE));
 * }</pre>
 *
 * <p>Only {@link #leaf()} takes null.
 *
 * @param <T> the type of the value
 * @param <O> its wrapper
 */
public sealed class ObservableType<T extends @Nullable Object, O> implements Declared {
  /** Values with {@code toggle()}. */
  public static final ObservableType<Boolean, ObservableBoolean> BOOLEAN = required(Slot.BOOLEAN);

  /** Integers with {@code increment()}. */
  public static final ObservableType<Integer, ObservableInt> INT = required(Slot.INT);

  /** Longs with {@code increment()}. */
  public static final ObservableType<Long, ObservableLong> LONG = required(Slot.LONG);

  /** Doubles with {@code increment()}. */
  public static final ObservableType<Double, ObservableDouble> DOUBLE = required(Slot.DOUBLE);

  final Shape shape;

  ObservableType(Shape shape) {
    this.shape = shape;
  }

  /** Values that are replaced whole and compared with {@code equals}. */
  public static <T extends @Nullable Object> ObservableType<T, Observable<T>> leaf() {
    return new ObservableType<>(Shapes.LEAF);
  }

  /** Lists of {@code rows}. */
  public static <E extends @Nullable Object, O> ObservableType<List<E>, ObservableArray<E, O>> list(
      ObservableType<E, O> rows) {
    return required(Slot.list(rows.asPart()));
  }

  /** Keyed lists of {@code rows}. */
  public static <K, E, O> ObservableType<List<E>, ObservableKeyedArray<K, E, O>> list(
      Keyed<K, E, O> rows) {
    return required(Slot.list(rows.asPart()));
  }

  /** Maps to {@code values}. */
  public static <K extends @Nullable Object, V extends @Nullable Object, O>
      ObservableType<Map<K, V>, ObservableMap<K, V, O>> map(ObservableType<V, O> values) {
    return required(Slot.map(Slot.LEAF, values.asPart()));
  }

  /** Sets. */
  public static <E extends @Nullable Object> ObservableType<Set<E>, ObservableSet<E>> set() {
    return required(Slot.set(Slot.LEAF));
  }

  /** Optionals of {@code content}. */
  public static <E, O> ObservableType<Optional<E>, ObservableOptional<E, O>> optional(
      ObservableType<E, O> content) {
    return required(Slot.optional(content));
  }

  /** A new root that holds a copy of {@code initial}. */
  @SuppressWarnings("unchecked")
  public O of(T initial) {
    return (O) Wrappers.writable(Root.create(shape, initial, null));
  }

  /**
   * A new root that drops a write if {@code same} holds for its old and new value. The test is not
   * asked about null, nor about a value that is equal anyway.
   */
  @SuppressWarnings("unchecked")
  public O of(T initial, BiPredicate<? super T, ? super T> same) {
    Objects.requireNonNull(same, "same");
    return (O) Wrappers.writable(Root.create(shape, initial, (BiPredicate<Object, Object>) same));
  }

  /** The same state as {@code source}, with this type's paths and methods. */
  @SuppressWarnings("unchecked")
  public O wrap(Observable<T> source) {
    return (O) Wrappers.writable(locate(source));
  }

  Path locate(ReadonlyObservable<?> source) {
    return Wrappers.pathOf(source, "source").as(shape);
  }

  Declared asPart() {
    return shape.nullable() ? this : Slot.required(this);
  }

  static <T, O> ObservableType<T, O> required(Declared slot) {
    return new ObservableType<>(Shapes.of(Slot.required(slot)));
  }

  /**
   * The type of a model that has a {@code @Key}.
   *
   * @param <K> the type of the key
   * @param <T> the model
   * @param <O> its wrapper
   */
  @SuppressWarnings("UnusedTypeParameter") // K types byKey() in the lists that are made of this.
  public static final class Keyed<K, T, O> extends ObservableType<T, O> {
    Keyed(Shape shape) {
      super(shape);
    }
  }
}
