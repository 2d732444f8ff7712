package dev.heed.benchmarks.harness;

import java.util.Locale;

/**
 * One job at one size.
 *
 * @param name the simple name of its JMH class, and its name in the Node modules
 * @param title its description, with a format specifier for the size if it has one
 * @param size its number of rows, computeds or records; 0 if it has none
 */
record Workload(String name, Kind kind, String title, int size) {
  /** How a workload is measured. */
  enum Kind {
    TIMED,
    HEAP,
    COMPILE
  }

  Workload withSize(int other) {
    return new Workload(name, kind, title, other);
  }

  String describe() {
    return String.format(Locale.ROOT, title, size);
  }
}
