package dev.heed.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.heed.Heed;
import dev.heed.persist.PersistenceException;
import dev.heed.persist.Storage;
import dev.heed.sync.kit.Bench;
import dev.heed.sync.kit.ObservableTodo;
import dev.heed.sync.kit.Todo;
import dev.heed.sync.remote.RemoteException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class FailuresTest extends Bench {
  private final RemoteException forbidden = RemoteException.refused("forbidden", null);

  @Test
  void backoff_doublesWithJitter_upToTheLongest() {
    offline = true;
    open(this.<Todo>options().backoff(Duration.ofMillis(100), Duration.ofMillis(400)));
    List<Integer> waits = new ArrayList<>();
    while (waits.size() < 12) {
      int wait = 0;
      for (calls.clear(); calls.isEmpty(); wait++) {
        time.advance(1);
      }
      waits.add(wait);
    }

    assertThat(waits.get(0)).isBetween(50, 100);
    assertThat(waits.get(1)).isBetween(100, 200);
    assertThat(waits.subList(2, 12)).allMatch(wait -> wait >= 200 && wait <= 400);
    assertThat(Set.copyOf(waits)).hasSizeGreaterThan(8);
  }

  @Test
  void limitedAttempts_stop_andKeepTheEdit() {
    open(this.<Todo>options().maxAttempts(3));
    offline = true;
    calls.clear();
    todos.add(MILK);
    var round = sync.sync();
    waitLong();

    assertThat(round).isCompletedExceptionally();
    assertThat(calls).containsExactly("create 1", "list", "list", "list");
    assertThat(status().pending()).isOne();
    offline = false;
    todos.add(EGGS);
    run();
    assertSettledOn(MILK, EGGS);
  }

  @Test
  void leastDelay_holdsEvenAgainstSync() {
    open();
    failures.add(RemoteException.retry("slow down", null).notBefore(Duration.ofSeconds(90)));
    todos.add(MILK);
    run();
    calls.clear();
    var round = sync.sync();
    time.advance(89_999);
    assertThat(calls).isEmpty();

    time.advance(1);
    assertThat(round).isCompleted();
    assertSettledOn(MILK);
  }

  @Test
  void refusedWrite_isRolledBackAndReported_andBlocksNoOther() {
    serve(MILK);
    open();
    failures.add(forbidden);
    todos.byKey(1L).done().set(true);
    todos.add(EGGS);
    var round = sync.sync();
    run();

    assertSettledOn(MILK, EGGS);
    assertThat(round).isCompletedExceptionally();
    assertThat(reports)
        .extracting("kind", "local", "kept", "message")
        .containsExactly(tuple(Report.Kind.REFUSED, new Todo(1, "milk", true), MILK, "forbidden"));
  }

  @Test
  void rollback_sparesEditsMadeSince() {
    serve(MILK);
    open();
    server.trigger =
        row -> {
          if (row.done()) {
            todos.byKey(1L).title().set("oat");
            throw forbidden;
          }
          return row;
        };
    todos.byKey(1L).done().set(true);
    run();

    assertSettledOn(new Todo(1, "oat", false));
  }

  @Test
  void keptRefusal_isHeldAcrossARestart_untilItIsEdited() {
    SyncOptions<Todo, Todo> keeping = defaults();
    open(keeping);
    failures.add(forbidden);
    todos.addAll(List.of(MILK, EGGS));
    waitLong();
    crash();
    open(keeping);
    waitLong();
    assertThat(sync.isHeld(1L)).isTrue();
    assertThat(todos.get()).containsExactly(MILK, EGGS);
    assertThat(server.rows()).containsExactly(EGGS);

    todos.byKey(1L).title().set("oat");
    run();
    assertSettledOn(new Todo(1, "oat", false), EGGS);
  }

  @Test
  void boundedFailure_holdsThatRowAlone_andResendsItUnderItsKey() {
    open();
    for (int i = 0; i < 5; i++) {
      failures.add(
          i < 3
              ? RemoteException.retry("busy", null)
              : RemoteException.unknown("500", null).atMost(2));
    }
    todos.addAll(List.of(MILK, EGGS));
    waitLong();
    assertThat(writes()).hasSize(6);
    assertThat(server.rows()).containsExactly(EGGS);
    assertThat(reports)
        .extracting("kind", "local")
        .containsExactly(tuple(Report.Kind.FAILED, MILK));

    sync.resendAll();
    run();
    assertSettledOn(MILK, EGGS);
    assertThat(server.writes.get(6).idempotencyKey())
        .isEqualTo(server.writes.get(0).idempotencyKey());
  }

  @Test
  void discard_takesBackPendingEdits() {
    serve(MILK, EGGS);
    open(this.<Todo>options().debounce(Duration.ofSeconds(1), Duration.ofSeconds(1)));
    todos.set(List.of(new Todo(1, "oat", true), new Todo(3, "tea", false)));
    sync.discardAll();
    waitLong();

    assertSettledOn(MILK, EGGS);
    assertThat(writes()).isEmpty();
  }

  @Test
  void refusedRead_leavesTheState_andIsNotRepeated() {
    serve(MILK);
    open();
    readFailure = forbidden;
    var round = sync.sync();
    waitLong();

    assertThat(calls).hasSize(2);
    assertThat(round).isCompletedExceptionally();
    assertThat(status().error()).isSameAs(forbidden);
    assertSettledOn(MILK);
  }

  @Test
  void nothingIsSent_beforeItIsStored() {
    AtomicBoolean full = new AtomicBoolean();
    Storage storage =
        disk.storage(
            true,
            write -> {
              if (full.get()) {
                throw new PersistenceException("full");
              }
              write.run();
            });
    todos = Heed.list(List.of(), ObservableTodo.TYPE);
    sync = running(Sync.open(todos, server.collection(this), storage, "todos", options()));
    full.set(true);
    todos.add(MILK);
    waitLong();
    assertThat(writes()).isEmpty();
    assertThat(status().error()).hasMessage("full");

    full.set(false);
    waitLong();
    assertSettledOn(MILK);
    errors.removeIf(error -> error.getMessage().equals("full"));
  }

  @Test
  void answerThatCannotBeUsed_stillClearsTheEdit() {
    open(this.<Todo>options().onAnswer((sent, answer) -> null));
    todos.add(MILK);
    waitLong();

    assertThat(writes()).hasSize(1);
    assertThat(status().error()).hasMessageContaining("onAnswer");
    assertSettledOn(MILK);
  }
}
