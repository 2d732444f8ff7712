package dev.heed.benchmarks.harness;

import java.util.Locale;

/** What a figure measures. */
enum Metric {
  TIME("ns"),
  ALLOCATION("B/op"),
  HEAP("B/row"),
  COMPILATION("s");

  final String unit;

  Metric(String unit) {
    this.unit = unit;
  }

  String format(double value) {
    return number(value) + " " + unit;
  }

  static String number(double value) {
    return String.format(
        Locale.ROOT, value >= 100 ? "%,.0f" : value >= 10 ? "%.1f" : "%.2f", value);
  }
}
