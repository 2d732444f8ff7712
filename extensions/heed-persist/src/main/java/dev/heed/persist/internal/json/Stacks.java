package dev.heed.persist.internal.json;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import tools.jackson.databind.JsonNode;

/** Reading takes more stack than writing, and whatever could be saved must load again. */
final class Stacks {
  private static final int SAFE_DEPTH = 64;
  private static final long BYTES_PER_LEVEL = 32 * 1024;

  private Stacks() {}

  /** Runs {@code work}, which recurses into {@code tree}: if that is deep, on a larger stack. */
  static <R> R fitting(JsonNode tree, Supplier<R> work) {
    int depth = depthOf(tree);
    if (depth <= SAFE_DEPTH) {
      return work.get();
    }
    try {
      return CompletableFuture.supplyAsync(
              work, task -> new Thread(null, task, "heed-load", depth * BYTES_PER_LEVEL).start())
          .join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    }
  }

  private static int depthOf(JsonNode tree) {
    int depth = 0;
    for (List<JsonNode> level = List.of(tree); !level.isEmpty(); depth++) {
      List<JsonNode> next = new ArrayList<>();
      for (JsonNode node : level) {
        for (JsonNode child : node) {
          if (child.isContainer()) {
            next.add(child);
          }
        }
      }
      level = next;
    }
    return depth;
  }
}
