package dev.heed.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.Heed;
import dev.heed.postgres.kit.Board;
import dev.heed.postgres.kit.Fixture;
import dev.heed.postgres.kit.ObservableBoard;
import dev.heed.postgres.kit.Todo;
import dev.heed.postgres.kit.Wire;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.postgresql.ds.PGSimpleDataSource;

class DocumentTest extends Fixture {
  private static final Todo MILK = new Todo(1, "milk", false);

  private final List<Throwable> errors = new CopyOnWriteArrayList<>();
  private final ObservableBoard mine = emptyBoard();
  private final ObservableBoard theirs = emptyBoard();
  private Consumer<? super Throwable> usualHandler;
  private Wire wire;
  private SharedDocument<ObservableBoard> me;
  private SharedDocument<ObservableBoard> them;

  @BeforeEach
  void openTwoClients() throws IOException {
    usualHandler = Heed.setErrorHandler(errors::add);
    wire = closing(new Wire());
    me = share(mine, wire.source());
    them = share(theirs, source);
  }

  @AfterEach
  void noErrorIsLeft() {
    Heed.setErrorHandler(usualHandler);
    assertThat(errors).isEmpty();
  }

  @Test
  void action_showsAtOnce_andItsFutureWaitsForTheCommit() {
    wire.down();

    var done = me.run(board -> board.count().increment());

    assertThat(mine.count().get()).isEqualTo(1);
    await(() -> me.status().get().error() != null);
    assertThat(me.status().get().pending()).isEqualTo(1);
    assertThat(me.status().get().fromRemote()).isFalse();
    assertThat(done).isNotDone();
    wire.up();
    join(done);
    assertThat(me.status().get().pending()).isZero();
    assertThat(sql("SELECT value ->> 'count' FROM heed_documents")).containsExactly("1");
    await(() -> theirs.count().get() == 1 && me.status().get().error() == null);
    assertThat(them.status().get().fromRemote()).isTrue();
  }

  @Test
  void open_loadsTheDocument_andOtherNamesAreApart() {
    join(me.run(board -> board.todos().add(MILK)));
    ObservableBoard late = ObservableBoard.of(new Board(9, List.of()));
    ObservableBoard apart = ObservableBoard.of(new Board(9, List.of()));

    share(late, source);
    closing(SharedDocument.open(apart, source, "another", options));

    assertThat(late.get()).isEqualTo(new Board(0, List.of(MILK)));
    assertThat(apart.count().get()).isEqualTo(9);
  }

  @Test
  void actionsThatLose_areRevertedNewestFirst_andRunAgainInOneChange() {
    List<String> log = new CopyOnWriteArrayList<>();
    List<Integer> heard = new CopyOnWriteArrayList<>();
    closing(mine.count().onChange(change -> heard.add(change.value())));
    wire.down();
    var plus =
        me.call(
            board -> {
              board.count().increment();
              return board.count().get();
            },
            () -> log.add("plus reverted at " + mine.count().get()));
    var twice = me.run(board -> board.count().update(n -> n * 2), () -> log.add("twice reverted"));
    join(them.run(board -> board.count().set(10)));

    wire.up();

    assertThat(join(plus)).isEqualTo(11);
    join(twice);
    assertThat(log).containsExactly("twice reverted", "plus reverted at 10");
    await(() -> theirs.count().get() == 22);
    poll(() -> heard.contains(22));
    assertThat(heard).containsExactly(1, 2, 22);
  }

  @Test
  void actionThatWasValidOnAnOldState_failsOnTheNew_andTheNextStillCommits() {
    join(me.run(board -> board.todos().add(MILK)));
    wire.down();
    var toggle = me.at(board -> board.todos().byKey(1L)).run(todo -> todo.done().toggle());
    var next = me.at(ObservableBoard::count).run(count -> count.increment());
    await(() -> theirs.todos().containsKey(1L));
    join(them.run(board -> board.todos().removeKey(1L)));

    wire.up();

    assertThatThrownBy(() -> join(toggle))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("todos[1]");
    join(next);
    assertThat(mine.get()).isEqualTo(new Board(1, List.of()));
  }

  @Test
  void actionThatOnlyReadsOrThrows_isJudgedOnTheLatestState_andWritesNothing() {
    wire.down();
    join(them.run(board -> board.count().set(5)));
    var read = me.call(board -> board.count().get());
    var picky =
        me.call(
            board -> {
              if (board.count().get() == 0) {
                board.count().set(-1);
                throw new IllegalStateException("None left");
              }
              return "some left";
            });
    assertThat(mine.count().get()).isZero();

    wire.up();

    assertThat(join(read)).isEqualTo(5);
    assertThat(join(picky)).isEqualTo("some left");
    assertThat(sql("SELECT revision FROM heed_documents")).containsExactly("1");
  }

  @Test
  void checkThenAct_neverOversells() {
    join(me.run(board -> board.count().set(30)));
    List<CompletableFuture<Boolean>> sales = new ArrayList<>();
    for (int i = 0; i < 50; i++) {
      sales.add(
          (i % 2 == 0 ? me : them)
              .call(
                  board -> {
                    boolean any = board.count().get() > 0;
                    board.count().increment(any ? -1 : 0);
                    return any;
                  }));
    }

    assertThat(sales.stream().filter(Fixture::join)).hasSize(30);
    await(() -> mine.count().get() == 0 && theirs.count().get() == 0);
  }

  @Test
  void distantClient_isNotStarvedByABusyOne() {
    @SuppressWarnings("serial")
    var distant =
        new PGSimpleDataSource() {
          @Override
          public Connection getConnection() throws SQLException {
            join(
                them.run(it -> it.count().increment())
                    .completeOnTimeout(null, 100, TimeUnit.MILLISECONDS));
            return source.getConnection();
          }
        };

    join(share(emptyBoard(), distant).run(board -> board.todos().add(MILK)));

    await(() -> theirs.todos().containsKey(1L));
  }

  @Test
  void claimOfAClientThatIsGone_runsOut() {
    sql("UPDATE heed_documents SET claimant = gen_random_uuid(), claimed_until = now() + '0.3 s'");

    join(them.run(board -> board.count().increment()));

    assertThat(sql("SELECT at > claimed_until FROM heed_commits, heed_documents"))
        .containsExactly("t");
  }

  @Test
  void writeOutsideAnAction_isRefused() {
    assertThatThrownBy(() -> mine.count().set(7))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("Cannot write count of \"board\" outside an action");

    assertThat(mine.count().get()).isZero();
  }

  @Test
  void observableThatIsSharedAlready_isRefused_untilThatIsClosed() {
    assertThatThrownBy(() -> SharedDocument.open(mine, source, "another", options))
        .hasMessageContaining("is shared as \"board\"");
    join(me.run(board -> board.count().increment()));
    assertThat(sql("SELECT name FROM heed_documents")).containsExactly("board");

    me.close();

    join(share(mine, source).run(board -> board.count().increment()));
  }

  @Test
  void subtree_isSharedAlone() {
    ObservableBoard one = emptyBoard();
    ObservableBoard two = emptyBoard();
    var shared = closing(SharedDocument.open(one.todos(), source, "todos", options));
    closing(SharedDocument.open(two.todos(), source, "todos", options));

    one.count().set(7);
    join(shared.run(todos -> todos.add(MILK)));

    await(() -> two.get().equals(new Board(0, List.of(MILK))));
    assertThatThrownBy(() -> one.set(Board.EMPTY)).hasMessageContaining("outside an action");
  }

  @Test
  void hookThatWritesTheDocument_isUndoneAndReported() {
    wire.down();
    var done = me.run(board -> board.count().increment(), () -> mine.count().set(100));
    join(them.run(board -> board.count().set(10)));
    wire.up();
    join(done);

    assertThat(mine.count().get()).isEqualTo(11);
    poll(() -> !errors.isEmpty());
    assertThat(errors.remove(0)).hasMessageContaining("in onRevert");
  }

  @Test
  void actionInsideABatchOrAnAction_isRefused() {
    assertThatThrownBy(() -> Heed.batch(() -> join(me.run(board -> {}))))
        .hasMessageContaining("inside a batch");
    assertThatThrownBy(() -> join(me.run(board -> join(me.run(inner -> {})))))
        .hasMessageContaining("an action");
  }

  @Test
  void listenerOrCallback_mayWaitForAnAction() {
    CompletableFuture<Void> answered = new CompletableFuture<>();
    closing(
        mine.count()
            .onChange(change -> answered.complete(join(me.run(board -> board.todos().add(MILK))))));

    join(them.run(board -> board.count().set(1)).thenRun(() -> join(them.run(board -> {}))));

    join(answered);
    await(() -> theirs.todos().containsKey(1L));
  }

  @Test
  void close_waitsForTheActions_andRefusesLaterOnes() {
    var done = me.run(board -> board.count().increment());

    me.close();

    assertThat(done).isCompleted();
    assertThatThrownBy(() -> join(me.run(board -> {}))).hasMessageContaining("is closed");
    mine.count().set(7);
    assertThat(mine.count().get()).isEqualTo(7);
  }

  @Test
  void roleThatOnlyReads_follows_andItsActionsAreRefusedAndReverted() {
    ObservableBoard seen = emptyBoard();
    var reader = share(seen, role("SELECT ON heed_documents, heed_commits"));
    AtomicInteger reverts = new AtomicInteger();

    assertThatThrownBy(() -> join(reader.run(it -> it.count().set(9), reverts::incrementAndGet)))
        .hasMessageContaining("permission denied");

    assertThat(seen.count().get()).isZero();
    assertThat(reverts).hasValue(1);
    join(me.run(board -> board.count().set(3)));
    await(() -> seen.count().get() == 3);
  }

  @Test
  void editByHand_isNotOverwritten() {
    sql("UPDATE heed_documents SET value = '{\"count\": 40, \"todos\": []}'");

    join(me.run(board -> board.count().increment()));

    assertThat(mine.count().get()).isEqualTo(41);
  }

  @Test
  void documentThatWasDeleted_startsAfresh() {
    join(me.run(board -> board.count().set(40)));
    sql("DELETE FROM heed_documents");

    join(me.run(board -> board.count().increment()));

    await(() -> theirs.count().get() == 1);
  }
}
