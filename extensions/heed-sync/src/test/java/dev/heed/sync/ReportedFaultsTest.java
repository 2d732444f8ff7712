package dev.heed.sync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.sync.kit.Bench;
import dev.heed.sync.kit.Todo;
import dev.heed.sync.remote.RemoteException;
import dev.heed.sync.remote.Write;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults that users of similar libraries report. */
class ReportedFaultsTest extends Bench {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void editWhileTheCreateIsInFlight_followsAsAnUpdate(boolean serverKeys) {
    server.assignsKeys = serverKeys;
    open();
    slow = true;
    todos.add(MILK);
    run();
    todos.byKey(1L).done().set(true);
    run();
    answer();

    long key = serverKeys ? 101 : 1;
    assertThat(writes()).containsExactly("create 1", "update " + key + " {done:true}");
    assertThat(server.rows()).containsExactly(new Todo(key, "milk", true));
    assertThat(todos.get()).containsExactly(new Todo(1, "milk", true));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void createThenDeleteOffline_tellsTheServerNothing(boolean restarts) {
    open();
    offline = true;
    todos.add(MILK);
    waitLong();
    if (restarts) {
      crash();
      open();
    }
    todos.removeKey(1L);
    calls.clear();
    offline = false;
    waitLong();

    assertThat(writes()).isEmpty();
    assertSettledOn();
  }

  @Test
  void deleteWhileTheCreateIsInFlight_doesNotBringTheRowBack() {
    open();
    slow = true;
    todos.add(MILK);
    run();
    todos.removeKey(1L);
    List<Object> heard = new ArrayList<>();
    todos.onChange(heard::add);
    answer();

    assertThat(writes()).containsExactly("create 1", "delete 1");
    assertThat(heard).isEmpty();
    assertSettledOn();
  }

  @Test
  void slowAnswerToAWrite_leavesANewerEdit_evenIfTheServerWinsConflicts() {
    serve(MILK);
    server.trigger = row -> new Todo(row.id(), row.title().trim(), row.done());
    open(this.<Todo>options().onConflict(Conflict::serverWins));
    slow = true;
    todos.byKey(1L).title().set("oat ");
    run();
    todos.byKey(1L).title().set("oat milk");
    answer();

    assertSettledOn(new Todo(1, "oat milk", false));
    assertThat(reports).isEmpty();
  }

  @Test
  void slowAnswerToARead_leavesANewerEdit() {
    serve(MILK, EGGS);
    open();
    slow = true;
    announce();
    todos.byKey(1L).done().set(true);
    todos.removeKey(2L);
    todos.add(new Todo(3, "tea", false));
    answer();

    assertSettledOn(new Todo(1, "milk", true), new Todo(3, "tea", false));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void valueChangedBackDuringASave_endsAsItBegan(int lostAnswers) {
    serve(MILK);
    open();
    slow = true;
    answersToLose = lostAnswers;
    todos.byKey(1L).done().set(true);
    run();
    assertThat(server.rows()).containsExactly(new Todo(1, "milk", true));
    todos.byKey(1L).done().set(false);
    answer();
    waitLong();

    assertSettledOn(MILK);
    assertThat(reports).isEmpty();
  }

  @Test
  void pendingEdits_surviveACrash_andAreClearedForGood() {
    serve(MILK, EGGS);
    open();
    offline = true;
    todos.byKey(1L).done().set(true);
    todos.removeKey(2L);
    todos.add(new Todo(3, "tea", false));
    sync.flush();
    crash();

    open();
    assertThat(todos.get()).containsExactly(new Todo(1, "milk", true), new Todo(3, "tea", false));
    assertThat(sync.pendingKeys()).containsExactly(1L, 2L, 3L);
    offline = false;
    waitLong();
    assertThat(writes()).containsExactly("update 1 {done:true}", "delete 2", "create 3");

    crash();
    calls.clear();
    open();
    assertThat(writes()).isEmpty();
    assertSettledOn(new Todo(1, "milk", true), new Todo(3, "tea", false));
  }

  @Test
  void retry_sendsTheNewestValue() {
    serve(MILK);
    open();
    failures.add(RemoteException.retry("busy", null));
    todos.byKey(1L).title().set("old");
    run();
    todos.byKey(1L).title().set("new");
    waitLong();

    assertThat(writes()).containsExactly("update 1 {title:old}", "update 1 {title:new}");
    assertThat(server.writes).extracting(Write::idempotencyKey).doesNotHaveDuplicates();
  }

  @Test
  void emptyChanges_leaveTheList() {
    server.cursors = true;
    serve(MILK);
    open();
    announce();

    assertThat(calls).containsExactly("list", "list");
    assertSettledOn(MILK);
  }

  @Test
  void emptyFullAnswer_emptiesTheList() {
    serve(MILK, EGGS);
    open();
    server.put(1, null);
    server.put(2, null);
    announce();

    assertSettledOn();
    assertThat(writes()).isEmpty();
  }

  @Test
  void failedSave_staysPending() {
    open();
    failures.add(new IllegalStateException("anything"));
    todos.add(MILK);
    var round = sync.sync();
    run();

    assertThat(round).isNotDone();
    assertThat(sync.isPending(1L)).isTrue();
    assertThat(status().error()).hasMessageContaining("anything");
    waitLong();
    assertThat(round).isCompleted();
    assertThat(status().error()).isNull();
    assertSettledOn(MILK);
  }

  @Test
  void close_endsRetriesPollsAndTheSubscription() {
    open(this.<Todo>options().poll(Duration.ofSeconds(5)));
    offline = true;
    todos.add(MILK);
    var round = sync.sync();
    time.advance(20_000);
    sync.close();
    calls.clear();
    todos.add(EGGS);

    assertThat(time.isIdle()).isTrue();
    waitLong();
    assertThat(calls).isEmpty();
    assertThat(server.watchers).isEmpty();
    assertThat(round).isCancelled();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void oneUsersEdits_waitForThatUser(boolean restarts) {
    Observable<String> user = Heed.observable("ann");
    server.target = user;
    open();
    offline = true;
    todos.add(MILK);
    run();
    user.set(null);
    todos.add(EGGS);
    if (restarts) {
      sync.close();
    }
    offline = false;
    calls.clear();
    user.set("bob");
    if (restarts) {
      open();
    }
    waitLong();
    assertThat(calls).containsExactly("list");
    assertSettledOn();

    user.set("ann");
    assertThat(todos.get()).containsExactly(MILK, EGGS);
    run();
    assertThat(server.writes).extracting(Write::target).containsOnly("ann");
    assertSettledOn(MILK, EGGS);
  }
}
