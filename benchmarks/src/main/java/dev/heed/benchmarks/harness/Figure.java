package dev.heed.benchmarks.harness;

/**
 * Names one measured quantity.
 *
 * @param role the threads that it is about, where threads do different things; else empty
 */
record Figure(Workload workload, String library, String role, Metric metric) {
  static final String HEED = "heed";

  static Figure of(Workload workload, String library, Metric metric) {
    return new Figure(workload, library, "", metric);
  }
}
