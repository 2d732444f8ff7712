package dev.heed.benchmarks.workload;

import dev.heed.benchmarks.model.ObservableTable;
import dev.heed.benchmarks.model.Row;
import dev.heed.benchmarks.model.Table;
import dev.heed.persist.PersistOptions;
import dev.heed.persist.Persistence;
import dev.heed.sqlite.SqliteStorage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** A workload on a SQLite file that holds {@code size} rows. */
@State(Scope.Thread)
@Warmup(iterations = 4, time = 1)
@SuppressWarnings("NullAway.Init") // JMH calls setUp.
public abstract class Stored extends Defaults {
  /** Only a flush saves, so all the work is on the thread that is timed. */
  private static final PersistOptions ON_FLUSH =
      PersistOptions.defaults().scheduler((delay, task) -> () -> {});

  @Param("100000")
  public int size;

  private Path directory;

  abstract void prepare(Table stored);

  /** Throws unless the operations did their work. */
  abstract void check();

  @Setup
  public final void setUp() throws IOException {
    directory = Files.createTempDirectory("heed-benchmark");
    // As in a program, the initial state is small and the rows come later.
    ObservableTable table = ObservableTable.of(new Table(List.of()));
    Persistence saved = open(table);
    table.rows().set(Row.list(size));
    saved.close();
    prepare(table.get());
    tenure();
  }

  @TearDown
  public final void tearDown() throws IOException {
    check();
    try (Stream<Path> files = Files.list(directory)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(directory);
  }

  final Persistence open(ObservableTable table) {
    return Persistence.open(table, SqliteStorage.open(directory.resolve("a.db")), "a", ON_FLUSH);
  }

  final Table load() {
    ObservableTable table = ObservableTable.of(new Table(List.of()));
    open(table).close();
    return table.get();
  }
}
