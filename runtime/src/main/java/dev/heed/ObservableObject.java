package dev.heed;

import dev.heed.codegen.Assignment;
import dev.heed.codegen.Location;
import dev.heed.codegen.Model;
import dev.heed.internal.state.Writes;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * The superclass of every generated wrapper, which adds an accessor for each component, {@code
 * assign}, {@code toPlain()}, and the static {@code of}, {@code wrap} and {@code view}.
 *
 * @param <T> the model
 */
public abstract class ObservableObject<T> extends ReadonlyObject<T> implements Observable<T> {
  /** For generated code. */
  protected ObservableObject(Location location) {
    super(location);
  }

  @Override
  public final void set(T value) {
    Writes.set(Wrappers.pathOf(this), value);
  }

  @Override
  public final void update(UnaryOperator<T> function) {
    Writes.update(Wrappers.pathOf(this), function);
  }

  @Override
  public final void delete() {
    Writes.delete(Wrappers.pathOf(this));
  }

  /** For generated code: the wrapper of a component or variant. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  protected final <O> O child(int index) {
    return (O) Wrappers.writable(Wrappers.pathOf(this).member(index));
  }

  /** For generated code: lets {@code changes} fill {@code patch}, and writes that at once. */
  protected final <P extends Assignment> void assign(P patch, Consumer<? super P> changes) {
    Writes.assign(Wrappers.pathOf(this), patch, changes);
  }

  /** For generated code: the {@code TYPE} of a model without a key. */
  protected static <T, O> ObservableType<T, O> type(Model<T> model) {
    return new ObservableType<>(Shapes.of(model, false));
  }

  /** For generated code: the {@code TYPE} of a model with a key. */
  protected static <K, T, O> ObservableType.Keyed<K, T, O> keyedType(Model<T> model) {
    return new ObservableType.Keyed<>(Shapes.of(model, true));
  }

  /** For generated code: where a view of {@code source} as {@code type} stands. */
  protected static Location locate(ObservableType<?, ?> type, ReadonlyObservable<?> source) {
    return type.locate(source);
  }
}
