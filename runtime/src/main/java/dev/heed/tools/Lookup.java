package dev.heed.tools;

import dev.heed.Debug;
import dev.heed.Heed;
import dev.heed.ReadonlyObservable;
import dev.heed.internal.collect.WeakValues;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A computed for each key, made when it is first asked for.
 *
 * <pre>{@code
 * Lookup<String, Long> countByTag =
 *     Lookup.of(tag -> todos.get().stream().filter(t -> t.tags().contains(tag)).count());
 * countByTag.at("home").onChange(change -> badge.show(change.value()));
 * }</pre>
 *
 * <p>An entry that nobody holds or observes can be garbage-collected, and is made again if it is
 * asked for later. Keys are compared with {@code equals} and must not change.
 *
 * @param <K> the type of a key
 * @param <V> the type of a result
 */
public final class Lookup<K extends @Nullable Object, V extends @Nullable Object> {
  private final Function<? super K, ? extends V> function;
  private final WeakValues<K, Entry> entries = new WeakValues<>();

  private Lookup(Function<? super K, ? extends V> function) {
    this.function = function;
  }

  /** Caches {@code function}, which runs as a {@linkplain Heed#computed computed} does. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Lookup<K, V> of(
      Function<? super K, ? extends V> function) {
    return new Lookup<>(Objects.requireNonNull(function, "function"));
  }

  /** The computed for {@code key}. */
  public ReadonlyObservable<V> at(K key) {
    return entries.get(key, Entry::new).computed;
  }

  /** Its computed's own function, so that whatever keeps that alive keeps it in the table. */
  private final class Entry implements Supplier<V> {
    final ReadonlyObservable<V> computed = Heed.computed(this);
    private final K key;

    Entry(K key) {
      this.key = key;
      Debug.name(computed, "lookup[" + key + "]");
    }

    @Override
    public V get() {
      return function.apply(key);
    }
  }
}
