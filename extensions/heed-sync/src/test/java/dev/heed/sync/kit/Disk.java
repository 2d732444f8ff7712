package dev.heed.sync.kit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.persist.Storage;
import dev.heed.persist.spi.RowStore;
import dev.heed.persist.spi.Store;
import dev.heed.persist.spi.Stored;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** One stored value in memory, whole or by row, which counts what is written to it. */
public final class Disk {
  public int writes;
  public long rowsWritten;
  public long bytesWritten;

  private int version;
  private byte[] head;
  private final Map<String, Table> tables = new LinkedHashMap<>();

  /** A linked list, so that each edit takes constant time. The key null comes before all. */
  private static final class Table {
    final Map<String, byte[]> rows = new HashMap<>();
    final Map<String, String> next = new HashMap<>();
    final Map<String, String> previous = new HashMap<>();

    void insert(String after, RowStore.Row row) {
      assertThat(rows.put(row.key(), row.value())).isNull();
      link(row.key(), next.get(after));
      link(after, row.key());
    }

    void remove(String key) {
      assertThat(rows.remove(key)).isNotNull();
      link(previous.remove(key), next.remove(key));
    }

    void link(String first, String second) {
      next.put(first, second);
      previous.put(second, first);
    }

    Stored.Rows joined() {
      List<String> all = new ArrayList<>();
      for (String key = next.get(null); key != null; key = next.get(key)) {
        all.add(new String(rows.get(key), UTF_8));
      }
      return new Stored.Rows(all.size(), String.join(",", all).getBytes(UTF_8));
    }
  }

  /** Each write is handed to {@code gate}, which may run it, drop it or throw. */
  public Storage storage(boolean byRow, Consumer<Runnable> gate) {
    return name -> byRow ? new ByRow(gate) : new Whole(gate);
  }

  public Storage storage(boolean byRow) {
    return storage(byRow, Runnable::run);
  }

  public void loseTable(String name) {
    tables.remove(name);
  }

  private class Whole implements Store {
    final Consumer<Runnable> gate;

    Whole(Consumer<Runnable> gate) {
      this.gate = gate;
    }

    @Override
    public String place() {
      return "the test's disk";
    }

    @Override
    public Stored read(int maxBytes) {
      Map<String, Stored.Rows> rows = new LinkedHashMap<>();
      tables.forEach((name, table) -> rows.put(name, table.joined()));
      rows.values().removeIf(table -> table.count() == 0);
      return head == null ? null : new Stored(version, head, rows);
    }

    @Override
    public void write(int newVersion, byte[] value) {
      replace(newVersion, value, Map.of());
    }

    final void replace(int newVersion, byte[] value, Map<String, List<RowStore.Row>> rows) {
      gate.accept(
          () -> {
            version = newVersion;
            tables.clear();
            List<RowStore.Edit> edits = new ArrayList<>();
            rows.forEach(
                (name, all) -> {
                  for (int i = all.size() - 1; i >= 0; i--) {
                    edits.add(new RowStore.Insert(name, null, all.get(i)));
                  }
                });
            apply(value, edits);
          });
    }

    @Override
    public String backUp(String reason) {
      return "nowhere";
    }

    @Override
    public void clear() {
      head = null;
      tables.clear();
    }

    @Override
    public void close() {}
  }

  private final class ByRow extends Whole implements RowStore {
    ByRow(Consumer<Runnable> gate) {
      super(gate);
    }

    @Override
    public void write(int newVersion, byte[] value, Map<String, List<RowStore.Row>> rows) {
      replace(newVersion, value, rows);
    }

    @Override
    public boolean patch(byte[] value, List<RowStore.Edit> edits) {
      gate.accept(() -> apply(value, edits));
      return true;
    }
  }

  private void apply(byte[] value, List<RowStore.Edit> edits) {
    writes++;
    rowsWritten += edits.size();
    if (value != null) {
      head = value;
      bytesWritten += value.length;
    }
    for (RowStore.Edit edit : edits) {
      Table table = tables.computeIfAbsent(edit.table(), name -> new Table());
      if (edit instanceof RowStore.Insert insert) {
        table.insert(insert.after(), insert.row());
        bytesWritten += insert.row().value().length;
      } else if (edit instanceof RowStore.Update update) {
        assertThat(table.rows.put(update.row().key(), update.row().value())).isNotNull();
        bytesWritten += update.row().value().length;
      } else if (edit instanceof RowStore.Remove remove) {
        table.remove(remove.key());
      } else {
        tables.remove(edit.table());
      }
    }
  }
}
