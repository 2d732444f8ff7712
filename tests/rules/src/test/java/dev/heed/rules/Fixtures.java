package dev.heed.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.heed.Heed;
import dev.heed.ReadonlyObservable;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** The state that most tests start from, and ways to record who hears of it. */
final class Fixtures {
  private Fixtures() {}

  static ObservableApp newApp() {
    Map<String, Integer> cart = new LinkedHashMap<>();
    cart.put("tea", 1);
    cart.put("jam", 2);
    return ObservableApp.of(
        new App(
            new Settings("light", 12),
            List.of(todo(1), todo(2), todo(3)),
            List.of("a", "b", "c"),
            cart,
            Set.of("red"),
            Optional.empty(),
            null));
  }

  static Todo todo(long id) {
    return new Todo(id, "todo " + id, false);
  }

  static List<Long> ids(ReadonlyObservable<List<Todo>> todos) {
    return todos.get().stream().map(Todo::id).toList();
  }

  /** The values that a new listener hears from now on. */
  static <T> List<T> heard(ReadonlyObservable<T> observable) {
    List<T> values = Collections.synchronizedList(new ArrayList<>());
    observable.onChange(change -> values.add(change.value()));
    return values;
  }

  /** What each run of a new effect reads, the first run too. */
  static <T> List<T> seen(Supplier<T> read) {
    List<T> values = Collections.synchronizedList(new ArrayList<>());
    Heed.observe(() -> values.add(read.get()));
    return values;
  }

  /** Runs {@code writes} in a batch that then fails. */
  static void rollBack(Runnable writes) {
    RuntimeException failure = new RuntimeException("roll back");
    Throwable thrown =
        catchThrowable(
            () ->
                Heed.batch(
                    () -> {
                      writes.run();
                      throw failure;
                    }));
    if (thrown != failure) {
      throw new AssertionError("The batch did not end with its own exception", thrown);
    }
  }

  static void assertCollected(WeakReference<?> reference) {
    for (int i = 0; i < 10 && !reference.refersTo(null); i++) {
      System.gc();
    }
    assertThat(reference.refersTo(null)).as("collected").isTrue();
  }
}
