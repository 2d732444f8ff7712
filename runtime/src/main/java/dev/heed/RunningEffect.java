package dev.heed;

import dev.heed.internal.graph.Effect;
import java.util.Objects;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** A user's effect. */
final class RunningEffect extends Effect implements Subscription {
  private RunningEffect(Runnable body, @Nullable Executor executor) {
    super(Objects.requireNonNull(body, "effect"), executor);
  }

  static Subscription start(Runnable body, @Nullable Executor executor) {
    RunningEffect effect = new RunningEffect(body, executor);
    effect.start();
    return effect;
  }
}
