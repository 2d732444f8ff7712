package dev.heed;

import dev.heed.codegen.Declared;
import dev.heed.codegen.Location;
import dev.heed.internal.state.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The superclass of every generated wrapper and view. Two that stand for one path of one root are
 * equal.
 *
 * @param <T> the model
 */
public abstract class ReadonlyObject<T> extends Wrapper<T> {
  /** Keeps the derived values that were asked for cached as long as this wrapper lives. */
  private volatile @Nullable Map<String, ReadonlyObservable<?>> derived;

  /** For generated code. */
  protected ReadonlyObject(Location location) {
    super((Path) location);
  }

  /** For generated code: the read-only wrapper of a component or variant. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  protected final <O> O readonlyChild(int index) {
    return (O) Wrappers.readonly(Wrappers.pathOf(this).member(index));
  }

  /** For generated code: a component as a plain read-only observable, whatever its type. */
  protected final <K extends @Nullable Object> ReadonlyObservable<K> keyChild(int index) {
    return new LeafView<>(Wrappers.pathOf(this).member(index));
  }

  /** For generated code: a cached function of the model, which is null while that is absent. */
  @SuppressWarnings("unchecked")
  protected final <R extends @Nullable Object> ReadonlyObservable<R> derived(
      String name, Function<? super T, ? extends R> function) {
    Map<String, ReadonlyObservable<?>> known = derived;
    ReadonlyObservable<?> result = known == null ? null : known.get(name);
    if (result == null) {
      result = new ComputedView<>(Wrappers.pathOf(this).derived(name, m -> function.apply((T) m)));
      Map<String, ReadonlyObservable<?>> more = new HashMap<>(known == null ? Map.of() : known);
      more.put(name, result);
      derived = more;
    }
    return (ReadonlyObservable<R>) result;
  }

  /** For generated code: gives each reader of {@code source} its own copies of the beans there. */
  protected static <R extends @Nullable Object> ReadonlyObservable<R> copying(
      Declared type, ReadonlyObservable<R> source) {
    return new LeafView<>(Wrappers.pathOf((Wrapper<?>) source).as(Shapes.of(type)));
  }
}
