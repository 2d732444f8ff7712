package dev.heed.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.postgres.kit.Fixture;
import dev.heed.postgres.kit.ObservableBoard;
import dev.heed.postgres.kit.Todo;
import dev.heed.postgres.kit.Wire;
import dev.heed.sync.remote.RemoteException;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The connection dies with the commit on its way, and the client cannot know what became of it. */
class ExactlyOnceTest extends Fixture {
  private static final String DOCUMENT_COMMIT = "WITH moved";

  private final ObservableBoard board = emptyBoard();
  private Wire wire;

  @BeforeEach
  void layWire() throws IOException {
    wire = closing(new Wire());
  }

  @ParameterizedTest
  @CsvSource({"true,true", "true,false", "false,true", "false,false"})
  void action_countsOnce(boolean arrives, boolean overtaken) throws IOException {
    var shared = share(board, wire.source());
    AtomicInteger reverts = new AtomicInteger();
    var cut = wire.cutAt(DOCUMENT_COMMIT);
    var first = shared.run(it -> it.count().increment(), reverts::incrementAndGet);
    if (arrives) {
      join(cut).deliver();
    } else {
      join(cut).lose();
    }
    var second = shared.run(it -> it.count().increment(10));
    if (overtaken) {
      join(share(emptyBoard(), source).run(it -> it.count().increment(100)));
    }
    assertThat(first).isNotDone();

    wire.up();
    join(CompletableFuture.allOf(first, second));

    assertThat(board.count().get()).isEqualTo(overtaken ? 111 : 11);
    assertThat(count()).isEqualTo(board.count().get());
    assertThat(reverts).hasValue(overtaken && !arrives ? 1 : 0);
  }

  @Test
  void commitThatArrivesAfterItsResend_doesNothing() throws IOException {
    var shared = share(board, wire.source());
    var cut = wire.cutAt(DOCUMENT_COMMIT);
    var done = shared.run(it -> it.count().increment());
    Wire.Request late = join(cut);
    wire.up();
    join(done);
    join(shared.run(it -> it.count().increment()));

    late.deliver();

    assertThat(count()).isEqualTo(2);
  }

  @Test
  void commitWhoseReceiptHasExpired_failsAsUnknown_andIsNotRepeated() throws IOException {
    var shared = share(board, wire.source());
    var cut = wire.cutAt(DOCUMENT_COMMIT);
    var done = shared.run(it -> it.count().increment());
    join(cut).deliver();
    sql("UPDATE heed_commits SET at = now() - interval '31 days'");
    share(emptyBoard(), source);
    var later = shared.run(it -> it.count().increment(10));

    wire.up();

    assertUnknown(done);
    join(later);
    assertThat(count()).isEqualTo(11);
  }

  @Test
  void closeWithoutAServer_tellsWhatIsInDoubtFromWhatNeverLeft() {
    share(emptyBoard(), source);
    var shared =
        SharedDocument.open(board, wire.source(), "board", options.timeout(Duration.ofSeconds(2)));
    var cut = wire.cutAt(DOCUMENT_COMMIT);
    var sent = shared.run(it -> it.count().increment());
    join(cut).lose();
    var unsent = shared.run(it -> it.count().increment());

    shared.close();

    assertUnknown(sent);
    assertThat(unsent).isCancelled();
    assertThat(board.count().get()).isZero();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void createWithAServersKey_makesOneRow(boolean arrives) throws IOException {
    sql("CREATE TABLE todos (id bigserial PRIMARY KEY, title text, done bool)");
    var table = todos(wire.source()).serverKeys();
    table.setUp();
    var rows = noTodos();
    var sync = live(rows, table);
    var cut = wire.cutAt("COMMIT\0");
    rows.add(new Todo(-1, "milk", false));
    if (arrives) {
      join(cut).deliver();
    } else {
      join(cut).lose();
    }

    wire.up();
    rows.byKey(-1L).done().toggle();
    join(sync.sync());

    assertThat(sql("SELECT title, done FROM todos")).containsExactly("milk|t");
    assertThat(rows.get()).containsExactly(new Todo(-1, "milk", true));
    assertThat(reports).isEmpty();
  }

  @Test
  void resend_waitsForTheTransactionThatIsStillOpen() throws IOException {
    todos();
    var rows = noTodos();
    var sync = live(rows, todos(wire.source()));
    var cut = wire.cutAt("COMMIT\0");
    rows.add(new Todo(1, "milk", false));
    Wire.Request late = join(cut);
    wire.up();
    poll(() -> !sql("SELECT 1 FROM pg_locks WHERE NOT granted").isEmpty());

    late.deliver();
    join(sync.sync());

    assertThat(sql("SELECT * FROM todos")).containsExactly("1|milk|f");
    assertThat(reports).isEmpty();
  }

  @Test
  void transactionOfAVanishedClient_isEndedByTheServer() {
    todos();
    var hasty = options.timeout(Duration.ofSeconds(1));
    var rows = noTodos();
    var sync = live(rows, PostgresTable.of(wire.source(), "todos", Long.class, Todo.class, hasty));
    var cut = wire.cutAt("COMMIT\0");
    rows.add(new Todo(1, "milk", false));
    assertThat(join(cut)).isNotNull();

    wire.up();
    join(sync.sync());

    assertThat(sql("SELECT * FROM todos")).containsExactly("1|milk|f");
  }

  @Test
  void resend_doesNotRedoWhatAnotherProgramHasUndone() throws IOException {
    todos();
    sql("INSERT INTO todos VALUES (1, 'milk', false)");
    var rows = noTodos();
    var sync = live(rows, todos(wire.source()));

    var cut = wire.cutAt("COMMIT\0");
    rows.byKey(1L).done().toggle();
    join(cut).deliver();
    assertThat(sql("UPDATE todos SET done = false WHERE done RETURNING id")).hasSize(1);
    wire.up();
    join(sync.sync());

    cut = wire.cutAt("COMMIT\0");
    rows.add(new Todo(2, "tea", false));
    join(cut).deliver();
    assertThat(sql("DELETE FROM todos WHERE id = 2 RETURNING id")).hasSize(1);
    wire.up();
    join(sync.sync());

    assertThat(sql("SELECT * FROM todos")).containsExactly("1|milk|f");
    assertThat(rows.get()).containsExactly(new Todo(1, "milk", false));
  }

  private int count() {
    return Integer.parseInt(sql("SELECT value ->> 'count' FROM heed_documents").get(0));
  }

  private static void assertUnknown(CompletableFuture<?> future) {
    assertThatThrownBy(() -> join(future))
        .isInstanceOfSatisfying(
            RemoteException.class,
            it -> assertThat(it.kind()).isEqualTo(RemoteException.Kind.UNKNOWN));
  }
}
