package dev.heed.sync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.ObservableBoolean;
import dev.heed.spi.Commits;
import dev.heed.sync.kit.Bench;
import dev.heed.sync.kit.Todo;
import dev.heed.sync.remote.Remote;
import dev.heed.sync.remote.RemoteException;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModesTest extends Bench {
  @Test
  void manual_callsOnlyDuringSync() {
    serve(MILK);
    open(this.<Todo>options().manual().poll(Duration.ofSeconds(1)));
    todos.add(EGGS);
    waitLong();
    assertThat(calls).isEmpty();

    var round = sync.sync();
    run();
    assertThat(round).isCompleted();
    assertSettledOn(MILK, EGGS);
    todos.clear();
    waitLong();
    assertThat(calls).containsExactly("list", "create 2");
    assertThat(server.watchers).isEmpty();
  }

  @Test
  void poll_readsAtItsInterval() {
    open(this.<Todo>options().poll(Duration.ofSeconds(10)));
    serve(MILK);
    time.advance(9_999);
    assertThat(todos.get()).isEmpty();
    time.advance(20_001);

    assertThat(calls).hasSize(4);
    assertSettledOn(MILK);
  }

  @Test
  void debounce_waitsForQuiet_butNotPastTheLongest() {
    serve(MILK);
    open(this.<Todo>options().debounce(Duration.ofMillis(100), Duration.ofMillis(250)));
    for (int i = 1; i <= 5; i++) {
      todos.byKey(1L).title().set("v" + i);
      time.advance(90);
    }
    assertThat(writes()).containsExactly("update 1 {title:v3}");
    time.advance(10);
    assertThat(writes()).containsExactly("update 1 {title:v3}", "update 1 {title:v5}");
  }

  @Test
  void condition_holdsAllCalls_andCatchesUp() {
    ObservableBoolean signedIn = Heed.observable(false);
    open(this.<Todo>options().onlyWhile(signedIn));
    todos.add(MILK);
    waitLong();
    assertThat(calls).isEmpty();

    signedIn.set(true);
    run();
    signedIn.set(false);
    run();
    assertThat(server.watchers).isEmpty();
    serve(EGGS);
    signedIn.set(true);
    run();
    assertSettledOn(MILK, EGGS);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void startOnFirstUse_waitsForAReadOrAnEdit(boolean edits) {
    serve(MILK);
    open(this.<Todo>options().startOnFirstUse());
    assertThat(todos.peek()).isEmpty();
    waitLong();
    assertThat(calls).isEmpty();

    if (edits) {
      todos.add(EGGS);
    } else {
      assertThat(Heed.computed(todos.byKey(1L).title()::isPresent).get()).isFalse();
    }
    run();
    assertThat(todos.get()).contains(MILK);
  }

  @Test
  void pages_areAppliedInOneCommit() {
    server.pageSize = 1;
    open();
    List<List<Todo>> heard = new ArrayList<>();
    todos.onChange(change -> heard.add(change.value()));
    serve(MILK, EGGS);
    calls.clear();
    announce();

    assertThat(calls).hasSize(3);
    assertThat(heard).containsExactly(List.of(MILK, EGGS));
  }

  @Test
  void cursor_survivesARestart_andBringsDeletes() {
    server.cursors = true;
    server.pageSize = 1;
    serve(MILK, EGGS, new Todo(3, "tea", false));
    open();
    crash();
    server.put(3, null);
    calls.clear();
    open();

    assertThat(calls).hasSize(1);
    assertSettledOn(MILK, EGGS);
  }

  @Test
  void deadSubscription_isMadeAgain_andCaughtUpOn() {
    open();
    Remote.Watcher first = server.watchers.get(0);
    first.failed(new IOException("reset"));
    run();
    assertThat(server.watchers).isEmpty();
    assertThat(status().error()).hasMessage("reset");
    serve(MILK);
    waitLong();

    assertThat(server.watchers).hasSize(1).doesNotContain(first);
    assertSettledOn(MILK);
  }

  @Test
  void readOnly_refusesEdits() {
    server.writable = false;
    serve(MILK);
    open();
    todos.clear();
    run();

    assertThat(writes()).isEmpty();
    assertThat(reports).extracting("kind").containsExactly(Report.Kind.REFUSED);
    assertSettledOn(MILK);
  }

  @Test
  void writeOnly_neverReads() {
    server.readable = false;
    open(this.<Todo>options().poll(Duration.ofSeconds(1)));
    failures.add(RemoteException.retry("busy", null));
    todos.add(MILK);
    waitLong();

    assertThat(calls).containsExactly("create 1", "create 1");
    assertSettledOn(MILK);
  }

  @Test
  void status_followsALoadAndASave() {
    slow = true;
    open();
    assertThat(status()).isEqualTo(new Standing(false, true, 0, 0, null, null, false));
    List<Boolean> pending = new ArrayList<>();
    Heed.observe(() -> pending.add(sync.isPending(1L)));
    todos.add(MILK);
    assertThat(status().pending()).isOne();
    time.advance(7);
    answer();

    assertThat(status())
        .isEqualTo(new Standing(true, false, 0, 0, Instant.ofEpochMilli(7), null, false));
    assertThat(pending).containsExactly(false, true, false);
  }

  @Test
  void remoteChange_canBeToldFromALocalOne_andIsNotEchoed() {
    open();
    List<Boolean> listener = new ArrayList<>();
    List<Boolean> observer = new ArrayList<>();
    todos.onChange(change -> listener.add(sync.status().peek().fromRemote()));
    Commits.observe(todos, commit -> observer.add(Sync.cameFromRemote(commit)));
    serve(MILK, EGGS);
    announce();
    todos.move(0, 1);
    waitLong();

    assertThat(listener).containsExactly(true, false).isEqualTo(observer);
    assertThat(writes()).isEmpty();
  }

  @Test
  void listenersWriteInAnswerToARemoteChange_isAnEdit() {
    open();
    todos.onChange(change -> todos.byKey(1L).done().set(true));
    serve(MILK);
    announce();

    assertSettledOn(new Todo(1, "milk", true));
  }

  @Test
  void answerHook_picksWhatIsMergedIn() {
    server.trigger = row -> new Todo(row.id(), "stamped", true);
    open(this.<Todo>options().onAnswer((sent, answer) -> new Todo(1, sent.title(), answer.done())));
    todos.add(MILK);
    waitLong();

    assertThat(todos.get()).containsExactly(new Todo(1, "milk", true));
    assertThat(writes()).hasSize(1);
  }

  @Test
  void softDelete_isAnUpdate_andSoIsItsUndoing() {
    serve(MILK, new Todo(2, "eggs", true));
    open(this.<Todo>options().softDelete(Todo::done, row -> new Todo(row.id(), row.title(), true)));
    assertThat(todos.get()).containsExactly(MILK);
    todos.clear();
    run();
    assertThat(writes()).containsExactly("update 1 {done:true}");
    assertThat(todos.get()).isEmpty();

    todos.add(MILK);
    run();
    assertThat(server.rows()).containsExactly(MILK, new Todo(2, "eggs", true));
    assertThat(reports).isEmpty();
  }
}
