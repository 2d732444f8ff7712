package dev.heed.sync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.sync.kit.Bench;
import dev.heed.sync.kit.ObservableTodo;
import dev.heed.sync.kit.Todo;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Counts calls and writes to storage, which unlike time are the same on every machine. */
class ScaleTest extends Bench {
  @Test
  void oneEditAmong100000Rows_isOneSmallRequestAndAFewStoredRows() {
    server.cursors = true;
    serve(rows(100_000).toArray(Todo[]::new));
    open();
    calls.clear();
    long rows = disk.rowsWritten;
    long bytes = disk.bytesWritten;
    todos.byKey(54_321L).done().set(true);
    waitLong();

    assertThat(calls).containsExactly("update 54321 {done:true}");
    assertThat(status().pending()).isZero();
    assertThat(disk.rowsWritten - rows).isBetween(1L, 5L);
    assertThat(disk.bytesWritten - bytes).isLessThan(1000);
  }

  @ParameterizedTest
  @ValueSource(ints = {1_000, 10_000})
  void offlineEdits_drainWithOneRequestAndAFewStoredRowsEach(int count) {
    server.cursors = true;
    server.onChange = (before, after) -> server.announce();
    offline = true;
    open();
    rows(count).forEach(todos::add);
    sync.flush();
    long rows = disk.rowsWritten;
    long bytes = disk.bytesWritten;
    calls.clear();
    offline = false;
    waitLong();

    assertThat(server.rows()).isEqualTo(rows(count));
    assertThat(status().pending()).isZero();
    assertThat(writes()).hasSize(count);
    assertThat(calls.size() - count).as("reads").isLessThan(20);
    assertThat(disk.rowsWritten - rows).isLessThanOrEqualTo(4L * count);
    assertThat(disk.bytesWritten - bytes).isLessThan(300L * count);
  }

  @Test
  void storageThatWritesTheWholeState_isWaitedForOnlyAFewTimes() {
    todos = Heed.list(List.of(), ObservableTodo.TYPE);
    Duration never = Duration.ofDays(1);
    var options = this.<Todo>options().persist(persist().debounce(never, never));
    sync =
        running(Sync.open(todos, server.collection(this), disk.storage(false), "todos", options));
    todos.addAll(rows(10_000));
    run();

    assertThat(server.rows()).hasSize(10_000);
    assertThat(disk.writes).as("one for each doubling").isEqualTo(14);
  }

  private static List<Todo> rows(int count) {
    return IntStream.range(0, count).mapToObj(i -> new Todo(i, "row " + i, false)).toList();
  }
}
