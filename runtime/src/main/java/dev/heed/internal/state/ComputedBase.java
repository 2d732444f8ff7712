package dev.heed.internal.state;

import dev.heed.internal.graph.Computed;
import dev.heed.internal.graph.Node;
import dev.heed.internal.graph.Tracking;
import dev.heed.internal.graph.Transaction;
import dev.heed.internal.shape.ContainerShape;
import dev.heed.internal.shape.Shape;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Paths into the result of a computed, which may pass writes on. Marks cannot tell such paths
 * apart, as they are made before the computed runs; each observer's own check does.
 */
public final class ComputedBase extends Base {
  private final Computed computed;
  private final @Nullable Consumer<@Nullable Object> setter;
  final @Nullable Runnable deleter;

  private ComputedBase(
      Computed computed, @Nullable Consumer<@Nullable Object> setter, @Nullable Runnable deleter) {
    this.computed = computed;
    this.setter = setter;
    this.deleter = deleter;
  }

  /** The path of the whole result. Without a {@code deleter}, deleting sets null. */
  public static Path create(
      Computed computed,
      Shape shape,
      @Nullable Consumer<@Nullable Object> setter,
      @Nullable Runnable deleter) {
    return new Whole(new ComputedBase(computed, setter, deleter), shape);
  }

  @Override
  @Nullable Object current() {
    return computed.current();
  }

  @Override
  void store(@Nullable Object value, Path written, Transaction transaction) {
    if (setter == null) {
      throw new IllegalStateException(
          "Cannot set " + written + ": it is computed. Write to what it reads.");
    }
    // An effect that writes must not come to depend on what the setter reads on the way.
    Consumer<@Nullable Object> write = setter;
    Tracking.untracked(
        () -> {
          write.accept(value);
          return written;
        });
  }

  @Override
  Node node(Path path) {
    return computed.node();
  }

  @Override
  Node keysNode(Path path, ContainerShape shape) {
    return computed.node();
  }

  @Override
  Computed upstream() {
    return computed;
  }

  @Override
  public void name(String name) {
    computed.name(name);
  }

  @Override
  @Nullable String name() {
    return computed.name();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ComputedBase base && base.computed == computed;
  }

  @Override
  public int hashCode() {
    return computed.hashCode();
  }
}
