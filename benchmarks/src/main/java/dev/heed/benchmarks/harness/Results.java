package dev.heed.benchmarks.harness;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.openjdk.jmh.util.ListStatistics;

/** The samples of a run, in the order of their first appearance. */
final class Results {
  private final Map<Figure, ListStatistics> samples = new LinkedHashMap<>();

  void add(Figure figure, double sample) {
    samples.computeIfAbsent(figure, unused -> new ListStatistics()).addValue(sample);
  }

  Map<Figure, ListStatistics> all() {
    return Collections.unmodifiableMap(samples);
  }

  /** Returns the mean, or NaN if the figure was not measured. */
  double mean(Figure figure) {
    ListStatistics statistics = samples.get(figure);
    return statistics == null ? Double.NaN : statistics.getMean();
  }
}
