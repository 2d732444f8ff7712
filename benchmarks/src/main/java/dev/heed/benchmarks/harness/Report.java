package dev.heed.benchmarks.harness;

import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.util.ListStatistics;

/** Prints results as Markdown. */
final class Report {
  /** Below this, a figure is JMH's own allocation, and its growth means nothing. */
  private static final double NO_BYTES = 0.5;

  private final Results results;
  private final PrintStream out;

  Report(Results results, PrintStream out) {
    this.results = results;
    this.out = out;
  }

  void targets(List<Target> targets) {
    header("Targets", "Work", "Target", "Heed", "Peer", "Heed / peer", "Verdict");
    for (Target target : targets) {
      Figure peer = target.peer();
      double judged = results.mean(target.heed()) / (peer == null ? 1 : results.mean(peer));
      row(
          target.heed().workload().describe(),
          target.text(),
          mean(target.heed()),
          peer == null ? "" : peer.library() + " " + mean(peer),
          peer == null ? "" : times(judged),
          verdict(judged, target.limit()));
    }
  }

  void growth(List<Workload> workloads, int factor) {
    header(
        "Growth",
        "Work",
        "Measure",
        "At this size",
        "At " + factor + "× the size",
        "Growth",
        "Growth of the job",
        "Verdict");
    for (Workload workload : workloads) {
      for (Metric metric : Metric.values()) {
        Figure small = Figure.of(workload, Figure.HEED, metric);
        if (results.all().containsKey(small)) {
          growth(
              small,
              Figure.of(workload.withSize(workload.size() * factor), Figure.HEED, metric),
              factor);
        }
      }
    }
  }

  private void growth(Figure small, Figure large, int factor) {
    double growth = results.mean(large) / results.mean(small);
    if (small.metric() == Metric.HEAP) {
      growth *= factor; // The figures are for one row.
    } else if (small.metric() == Metric.ALLOCATION && results.mean(large) < NO_BYTES) {
      growth = 1;
    }
    // Judged to one decimal, so that a few stray bytes do not turn linear growth into a miss.
    growth = Math.rint(growth * 10) / 10;
    String measure = small.metric().name().toLowerCase(Locale.ROOT);
    row(
        small.workload().describe(),
        measure,
        mean(small),
        mean(large),
        times(growth),
        factor + "×",
        verdict(growth, factor));
  }

  void figures() {
    header("All figures", "Work", "Library", "Mean", "Error", "Samples", "Allocated");
    results
        .all()
        .forEach(
            (figure, samples) -> {
              if (figure.metric() != Metric.ALLOCATION) {
                Figure allocation =
                    new Figure(
                        figure.workload(), figure.library(), figure.role(), Metric.ALLOCATION);
                row(
                    figure.workload().describe(),
                    figure.library() + (figure.role().isEmpty() ? "" : " (" + figure.role() + ")"),
                    mean(figure),
                    error(samples),
                    Long.toString(samples.getN()),
                    results.all().containsKey(allocation) ? mean(allocation) : "");
              }
            });
    out.println();
    out.println(
        "An error is half the 95% confidence interval; for two samples, half their distance.");
  }

  void list(String title, List<String> lines) {
    out.printf("%n## %s%n%n", title);
    lines.forEach(line -> out.println("- " + line));
  }

  private static String error(ListStatistics samples) {
    if (samples.getN() == 1) {
      return "";
    }
    double error =
        samples.getN() == 2
            ? (samples.getMax() - samples.getMin()) / 2
            : samples.getMeanErrorAt(0.95);
    return "± " + Metric.number(error);
  }

  private String mean(Figure figure) {
    double mean = results.mean(figure);
    return Double.isNaN(mean) ? "no figure" : figure.metric().format(mean);
  }

  private static String times(double ratio) {
    if (Double.isNaN(ratio)) {
      return "";
    }
    return (ratio < 0.3 ? String.format(Locale.ROOT, "%.3g", ratio) : Metric.number(ratio)) + "×";
  }

  private static String verdict(double value, double limit) {
    if (Double.isNaN(value)) {
      return "FAILED";
    }
    return value <= limit ? "met" : "MISSED";
  }

  private void header(String title, String... columns) {
    out.printf("%n## %s%n%n", title);
    row(columns);
    out.println("|" + "---|".repeat(columns.length));
  }

  private void row(String... cells) {
    out.println("| " + String.join(" | ", cells) + " |");
  }
}
