package dev.heed.benchmarks.workload;

import dev.heed.benchmarks.model.Row;
import dev.heed.benchmarks.model.Table;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import tools.jackson.databind.json.JsonMapper;

/**
 * Opens the file, loads it and closes it. Jackson binds the same rows from compact JSON in memory.
 */
public class SqliteLoad extends Stored {
  @Param({"heed", "jackson"})
  public String library = "";

  private byte[] json = {};
  private Table last = new Table(List.of());

  @Override
  void prepare(Table stored) {
    json = JsonMapper.shared().writeValueAsBytes(stored);
  }

  @Benchmark
  public void run() {
    last =
        switch (library) {
          case "heed" -> load();
          case "jackson" -> JsonMapper.shared().readValue(json, Table.class);
          default -> throw Counted.unknown(library);
        };
  }

  @Override
  void check() {
    if (!last.rows().equals(Row.list(size))) {
      throw new IllegalStateException("The rows that were loaded are not those that were stored.");
    }
  }
}
