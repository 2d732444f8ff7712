package dev.heed.javafx;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The items that a lambda gives. */
final class ComputedList<T extends @Nullable Object> extends ListAdapter<T> {
  private final Premise premise = Premise.current();
  private final Supplier<? extends @Nullable Collection<? extends T>> function;

  ComputedList(Supplier<? extends @Nullable Collection<? extends T>> function) {
    this.function = function;
    new Anchor<>(this).observe(ComputedList::refresh);
  }

  private void refresh() {
    premise.run(
        () -> {
          Collection<? extends T> next = function.get();
          become(next == null ? List.of() : new ArrayList<>(next));
        });
  }
}
