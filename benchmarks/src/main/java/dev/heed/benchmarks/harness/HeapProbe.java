package dev.heed.benchmarks.harness;

import dev.heed.benchmarks.model.FxRow;
import dev.heed.benchmarks.model.ObservableRow;
import dev.heed.benchmarks.model.ObservableTable;
import dev.heed.benchmarks.model.Row;
import dev.heed.benchmarks.model.Table;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * Weighs a state as the growth of all live objects, so that rows, titles, indexes, wrappers and
 * listeners all count. The class histogram is exact, where the used heap counts whole regions.
 */
final class HeapProbe {
  private static final Pattern TOTAL = Pattern.compile("Total\\s+\\d+\\s+(\\d+)");

  private final int size;
  private final boolean observed;
  private int heard;

  private HeapProbe(int size, boolean observed) {
    this.size = size;
    this.observed = observed;
  }

  static List<String> libraries(Workload workload) {
    return isObserved(workload) ? List.of("heed", "javafx") : List.of("heed", "plain", "javafx");
  }

  static void measure(Workload workload, String library, Results results) throws JMException {
    // Loaded classes and linked lambdas are no part of the state.
    new HeapProbe(100, isObserved(workload)).build(library);
    liveBytes();

    long before = liveBytes();
    Object state = new HeapProbe(workload.size(), isObserved(workload)).build(library);
    try {
      double perRow = (liveBytes() - before) / (double) workload.size();
      results.add(Figure.of(workload, library, Metric.HEAP), perRow);
    } finally {
      Reference.reachabilityFence(state);
    }
  }

  private static boolean isObserved(Workload workload) {
    return workload.name().equals("HeapObserved");
  }

  private Object build(String library) {
    Object state =
        switch (library) {
          case "heed" -> heed();
          case "javafx" -> javafx();
          case "plain" -> Row.list(size);
          default -> throw new IllegalArgumentException("There is no heap probe for " + library);
        };
    if (heard != (observed ? 1 : 0)) {
      throw new IllegalStateException(
          "One write to " + library + " gave " + heard + " notifications.");
    }
    return state;
  }

  private Object heed() {
    ObservableTable table = ObservableTable.of(new Table(Row.list(size)));
    if (observed) {
      for (ObservableRow row : table.rows()) {
        row.onChange(change -> heard++);
      }
    }
    // After a write by key, whatever is built on first use is there to be counted.
    table.rows().byKey(size / 2L).count().set(1);
    return table;
  }

  private Object javafx() {
    ObservableList<FxRow> rows =
        FXCollections.observableArrayList(Row.list(size).stream().map(FxRow::of).toList());
    if (observed) {
      rows.forEach(row -> row.count().addListener((property, previous, value) -> heard++));
    }
    rows.get(size / 2).count().set(1);
    return rows;
  }

  private static long liveBytes() throws JMException {
    Object histogram =
        ManagementFactory.getPlatformMBeanServer()
            .invoke(
                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                "gcClassHistogram",
                new Object[] {new String[0]},
                new String[] {String[].class.getName()});
    Matcher total = TOTAL.matcher(histogram.toString());
    if (!total.find()) {
      throw new IllegalStateException("This JVM's class histogram has no total. Run on HotSpot.");
    }
    return Long.parseLong(total.group(1));
  }
}
