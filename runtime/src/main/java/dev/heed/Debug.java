package dev.heed;

import dev.heed.internal.graph.Computed;
import dev.heed.internal.graph.Effect;
import dev.heed.internal.graph.Errors;
import dev.heed.internal.graph.Listener;
import dev.heed.internal.graph.Source;
import dev.heed.internal.state.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Answers "why did this run?" and "why did it not?".
 *
 * <pre>{@code
 * var app = Debug.name(ObservableApp.of(initial), "app");
 * var effect = Heed.observe(() -> render(app.todos().size()));
 * app.todos().add(todo);
 * Debug.dependencies(effect);   // [app.todos.size()]
 * Debug.whyRan(effect);         // Optional[app.todos.size()]
 * }</pre>
 *
 * <p>The strings are for people. Their form may change.
 */
public final class Debug {
  private Debug() {}

  /**
   * Names a root or a computed, and returns it. Its paths then start with that name, in messages
   * and in {@code toString()}.
   *
   * @throws IllegalArgumentException if {@code observable} is a path into one
   */
  public static <O extends ReadonlyObservable<?>> O name(O observable, String name) {
    Path path = Wrappers.pathOf(observable, "observable");
    if (!path.isWhole()) {
      throw new IllegalArgumentException(
          "Cannot name " + path + ": it is named by its path. Name its root.");
    }
    path.base().name(Objects.requireNonNull(name, "name"));
    return observable;
  }

  /**
   * Names an effect, and returns it.
   *
   * @throws IllegalArgumentException if {@code effect} is not from {@link Heed#observe}
   */
  public static Subscription name(Subscription effect, String name) {
    asEffect(effect).name(Objects.requireNonNull(name, "name"));
    return effect;
  }

  /** What an effect read in its last run, in order; for a listener, what it listens to. */
  public static List<String> dependencies(Subscription subscription) {
    return subscription instanceof Listener listener
        ? List.of(listener.source().toString())
        : names(asEffect(subscription).inputs());
  }

  /** What a computed read in its last run, in order; nothing for stored state. */
  public static List<String> dependencies(ReadonlyObservable<?> observable) {
    Computed computed = Wrappers.pathOf(observable, "observable").upstream();
    return computed == null ? List.of() : names(computed.inputs());
  }

  /**
   * The first dependency that was found changed before the current or last run of an effect. It is
   * empty for the first run.
   */
  public static Optional<String> whyRan(Subscription effect) {
    return Optional.ofNullable(asEffect(effect).cause()).map(Source::toString);
  }

  /**
   * Turns on or off, for the whole program, a warning about each effect or computed that read no
   * observable and so can never run again. It goes to the {@code System.Logger} "dev.heed".
   */
  public static void warnIfNothingRead(boolean enabled) {
    Errors.warnOnNoInputs(enabled);
  }

  private static Effect asEffect(Subscription subscription) {
    if (subscription instanceof Effect effect) {
      return effect;
    }
    throw new IllegalArgumentException(
        subscription + " is not an effect. Pass what Heed.observe returned.");
  }

  private static List<String> names(List<Source> sources) {
    return sources.stream().map(Source::toString).toList();
  }
}
