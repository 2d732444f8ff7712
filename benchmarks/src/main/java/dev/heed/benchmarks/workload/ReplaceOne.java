package dev.heed.benchmarks.workload;

import dev.heed.benchmarks.model.Row;
import java.util.List;

/** Replaces all rows with fresh ones, of which the middle one differs. */
public class ReplaceOne extends ReplaceEqual {
  @Override
  List<Row> copy(int turn) {
    List<Row> rows = Row.list(size);
    rows.set(size / 2, Row.of(size / 2).withCount(turn + 1));
    return rows;
  }

  @Override
  int notificationsPerOperation() {
    return 1;
  }
}
