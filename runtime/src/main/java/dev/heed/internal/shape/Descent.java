package dev.heed.internal.shape;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Adopts a model that can contain itself, on a bounded stack.
 *
 * <p>The value is cut into layers. A pass over one layer leaves the models below it as they are. If
 * it met any, its result is dropped, they are adopted first, and a second pass picks up their
 * results. So a value of one layer takes one pass, and any other at most two.
 */
final class Descent {
  private static final int LAYER = 50;
  private static final int MOST_LEVELS = 10_000;
  private static final ThreadLocal<@Nullable Descent> CURRENT = new ThreadLocal<>();

  /** The models from the top of the layer down to the one in hand. */
  private final List<Object> chain = new ArrayList<>();

  private final List<Part> below = new ArrayList<>();
  private final Map<Part, Object> resultsAndRefusals = new HashMap<>();

  private Descent() {}

  static Object adopt(RecordShape shape, Object incoming, @Nullable Object current) {
    Descent running = CURRENT.get();
    if (running != null) {
      return running.enter(shape, incoming, current);
    }
    Descent descent = new Descent();
    CURRENT.set(descent);
    try {
      return descent.run(new Part(shape, incoming, current));
    } finally {
      CURRENT.set(null);
    }
  }

  private Object run(Part whole) {
    ArrayDeque<Part> waiting = new ArrayDeque<>(List.of(whole));
    while (true) {
      Part part = waiting.element();
      Object outcome;
      below.clear();
      try {
        outcome = enter(part.shape, part.incoming, part.current);
      } catch (Refusal refusal) {
        // The pass over the layer above throws it again, and so completes its path.
        outcome = refusal;
        below.clear();
      }
      if (below.isEmpty()) {
        waiting.pop();
        if (waiting.isEmpty()) {
          return unwrap(outcome);
        }
        resultsAndRefusals.put(part, outcome);
      } else if (part.passed || part.level + LAYER > MOST_LEVELS) {
        // A second pass meets new models only if accessors make them afresh.
        throw tooDeep(part.shape);
      }
      part.passed = true;
      for (Part next : below) {
        next.level = part.level + LAYER;
        waiting.push(next);
      }
    }
  }

  private Object enter(RecordShape shape, Object incoming, @Nullable Object current) {
    if (chain.size() < LAYER) {
      chain.add(incoming);
      try {
        return shape.adoptComponents(incoming, current);
      } finally {
        chain.remove(chain.size() - 1);
      }
    }
    for (Object above : chain) {
      if (above == incoming) {
        throw tooDeep(shape);
      }
    }
    Part part = new Part(shape, incoming, current);
    Object outcome = resultsAndRefusals.get(part);
    if (outcome == null) {
      below.add(part);
    }
    return unwrap(Objects.requireNonNullElse(outcome, incoming));
  }

  private static Object unwrap(Object outcome) {
    if (outcome instanceof Refusal refusal) {
      throw refusal;
    }
    return outcome;
  }

  private static IllegalStateException tooDeep(RecordShape shape) {
    return new IllegalStateException(
        "Cannot store this "
            + shape.model.type().getSimpleName()
            + ": the value nests too deeply, past "
            + MOST_LEVELS
            + " models, or contains itself. Nothing was changed. Flatten it.");
  }

  /** The top of a layer. Its values are compared by identity. */
  private static final class Part {
    final RecordShape shape;
    final Object incoming;
    final @Nullable Object current;
    int level;
    boolean passed;

    Part(RecordShape shape, Object incoming, @Nullable Object current) {
      this.shape = shape;
      this.incoming = incoming;
      this.current = current;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Part part
          && part.shape == shape
          && part.incoming == incoming
          && part.current == current;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(incoming);
    }
  }
}
