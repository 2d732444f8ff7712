package dev.heed.benchmarks.workload;

import dev.heed.benchmarks.model.ObservableTable;
import dev.heed.benchmarks.model.Row;
import dev.heed.benchmarks.model.Table;
import dev.heed.persist.Persistence;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/**
 * Edits one row, inserts one and removes one, so that the size stays, and flushes. The time
 * includes the sync of the disk.
 */
@SuppressWarnings("NullAway.Init") // JMH calls setUp.
public class SqliteEdit extends Stored {
  /** A prime, so that the edits are spread over the whole table. */
  private static final int STRIDE = 7919;

  @Param("heed")
  public String library = "";

  private final ObservableTable table = ObservableTable.of(new Table(List.of()));
  private Persistence saved;
  private long operations;

  @Override
  void prepare(Table stored) {
    saved = open(table);
  }

  @Benchmark
  public void run() {
    int index = (int) (operations * STRIDE % size);
    table.rows().at(index).count().increment();
    table.rows().removeAt((index + size / 2) % size);
    table.rows().add(index, Row.of(size + operations++));
    saved.flush();
  }

  @Override
  void check() {
    saved.close();
    if (!load().equals(table.get())) {
      throw new IllegalStateException("The file does not hold the edits.");
    }
  }
}
