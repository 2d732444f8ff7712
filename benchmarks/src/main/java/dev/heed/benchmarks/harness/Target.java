package dev.heed.benchmarks.harness;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A bound on one of Heed's figures.
 *
 * @param peer the figure that Heed's is divided by, or null if the bound is absolute
 */
record Target(String text, Figure heed, @Nullable Figure peer, double limit) {
  static Target ratio(Workload workload, Metric metric, String peer, double limit, String text) {
    return new Target(
        text, Figure.of(workload, Figure.HEED, metric), Figure.of(workload, peer, metric), limit);
  }

  static Target absolute(Workload workload, Metric metric, double limit, String text) {
    return new Target(text, Figure.of(workload, Figure.HEED, metric), null, limit);
  }

  Stream<Figure> figures() {
    return peer == null ? Stream.of(heed) : Stream.of(heed, peer);
  }
}
