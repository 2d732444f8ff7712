package dev.heed.javafx;

import dev.heed.Heed;
import dev.heed.ReadonlyObservable;
import dev.heed.spi.Schema;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/**
 * What a part of a view takes for granted: that its row exists, or that its branch is the chosen
 * one.
 *
 * <p>A part is taken down a moment after its premise fails. Until then its bindings would read the
 * fields of a missing row, so they are not run. Each binding notes the premise under which it is
 * made.
 */
final class Premise {
  private static final Premise NONE = new Premise(null, () -> true, true);

  /** Used on the JavaFX thread only. */
  private static Premise current = NONE;

  private final @Nullable Premise outer;
  private final BooleanSupplier condition;

  /** If false, bindings run whatever the condition says, which then only excuses a failure. */
  private final boolean certain;

  private Premise(@Nullable Premise outer, BooleanSupplier condition, boolean certain) {
    this.outer = outer;
    this.condition = condition;
    this.certain = certain;
  }

  static Premise current() {
    return Platform.isFxApplicationThread() ? current : NONE;
  }

  static Premise none() {
    return NONE;
  }

  /** Adds a condition that is too dear to check for each run, and so only excuses a failure. */
  Premise andProbably(BooleanSupplier next) {
    return new Premise(this, next, false);
  }

  Premise and(BooleanSupplier next) {
    return new Premise(this, next, true);
  }

  /** Adds that {@code item}, if it is the wrapper of a row, is present. */
  Premise andExists(@Nullable Object item) {
    if (!(item instanceof ReadonlyObservable<?> row)) {
      return this;
    }
    // An unkeyed row that is absent may be there all the same, and hold null.
    Schema schema = Schema.of(row);
    return new Premise(this, row::isPresent, schema != null && schema.isKeyed());
  }

  /** Calls {@code work}, so that the bindings which it makes stand on this premise. */
  <T extends @Nullable Object> T assume(Supplier<T> work) {
    Premise before = current;
    current = this;
    try {
      return work.get();
    } finally {
      current = before;
    }
  }

  /** Builds a part of a view on this premise. */
  void build(Runnable work) {
    attempt(() -> Building.run(work));
  }

  /** One run of an effect, unless the premise fails. The effect then waits for it to hold again. */
  void run(Runnable effect) {
    if (holds(true)) {
      attempt(effect);
    }
  }

  private void attempt(Runnable work) {
    try {
      assume(
          () -> {
            work.run();
            return this;
          });
    } catch (RuntimeException error) {
      // Another thread may take the row away at any moment.
      if (holds(false)) {
        throw error;
      }
    }
  }

  /** Tracks only a condition that fails, so that a binding depends on no more than it reads. */
  private boolean holds(boolean onlyIfCertain) {
    return outer == null
        || (outer.holds(onlyIfCertain)
            && ((onlyIfCertain && !certain)
                || Heed.untracked(condition::getAsBoolean)
                || condition.getAsBoolean()));
  }
}
