package dev.heed.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.heed.sync.kit.Bench;
import dev.heed.sync.kit.Todo;
import dev.heed.sync.remote.RemoteException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeysTest extends Bench {
  private static final Todo NEW = new Todo(-1, "tea", false);
  private static final Todo MADE = new Todo(101, "tea", false);

  @Test
  void wrapperOfANewRow_survivesTheServersKey_andARestart() {
    server.assignsKeys = true;
    server.trigger = row -> new Todo(row.id(), row.title().trim(), row.done());
    open();
    todos.add(new Todo(-1, " tea ", false));
    var selected = todos.byKey(-1L);
    run();
    assertThat(selected.get()).isEqualTo(NEW);
    assertThat(sync.remoteKey(-1L)).isEqualTo(101);

    serve(new Todo(101, "tea", true));
    crash();
    open();
    assertThat(todos.get()).containsExactly(new Todo(-1, "tea", true));
    todos.clear();
    run();
    assertThat(writes()).containsExactly("create -1", "delete 101");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void resentCreate_makesOneRow(boolean serverKeys) {
    server.assignsKeys = serverKeys;
    server.honoursKeys = serverKeys;
    open();
    answersToLose = 1;
    todos.add(NEW);
    run();
    todos.byKey(-1L).done().set(true);
    sync.flush();
    crash();
    open();
    waitLong();

    assertThat(server.rows()).containsExactly(new Todo(serverKeys ? 101 : -1, "tea", true));
    assertThat(todos.get()).containsExactly(new Todo(-1, "tea", true));
    assertThat(server.writes.get(1))
        .extracting("idempotencyKey", "value", "resent")
        .containsExactly(server.writes.get(0).idempotencyKey(), NEW, true);
    assertThat(reports).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void unansweredCreate_thatCouldDouble_isReportedAndNotResent(boolean crashes) {
    server.assignsKeys = true;
    open();
    slow = crashes;
    answersToLose = crashes ? 0 : 1;
    todos.add(NEW);
    run();
    if (crashes) {
      crash();
      open();
    }
    waitLong();

    assertThat(writes()).containsExactly("create -1");
    assertThat(reports)
        .extracting("kind", "local")
        .containsExactly(tuple(Report.Kind.UNKNOWN_OUTCOME, NEW));
    assertThat(todos.get()).containsExactly(NEW, MADE);
    sync.discard(-1L);
    assertSettledOn(MADE);
  }

  @Test
  void createOfUnknownOutcome_isResentOnRequest() {
    server.assignsKeys = true;
    open();
    failures.add(RemoteException.unknown("timed out", null));
    todos.add(NEW);
    waitLong();
    assertThat(sync.isHeld(-1L)).isTrue();
    sync.resend(-1L);
    run();

    assertThat(server.rows()).containsExactly(MADE);
    assertThat(todos.get()).containsExactly(NEW);
  }

  @Test
  void createThatNeverLeft_isRetriedWithoutAReport() {
    server.assignsKeys = true;
    open();
    offline = true;
    todos.add(NEW);
    waitLong();
    crash();
    offline = false;
    open();

    assertThat(server.rows()).containsExactly(MADE);
    assertThat(reports).isEmpty();
  }

  @Test
  void heldCreateThatAReadHasBrought_leavesOneRow() {
    server.assignsKeys = true;
    server.honoursKeys = true;
    open();
    answersToLose = 1;
    failures.add(RemoteException.retry("busy", null));
    todos.add(NEW);
    run();
    while (answersToLose > 0) {
      time.advance(10);
    }
    failures.add(RemoteException.unknown("500", null).atMost(1));
    waitLong();
    assertThat(todos.get()).containsExactly(NEW, MADE);
    sync.resend(-1L);
    run();

    assertSettledOn(MADE);
  }

  @Test
  void provisionalKeyThatTheServerUses_isAnError_andOverwritesNothing() {
    server.assignsKeys = true;
    open();
    serve(MILK, EGGS);
    todos.add(new Todo(1, "tea", false));
    run();
    announce();

    assertThat(server.rows()).containsExactly(MILK, EGGS, MADE);
    assertThat(todos.get()).containsExactly(new Todo(1, "tea", false), EGGS);
    assertThat(status().error()).hasMessageContaining("row 1 is left out");
  }
}
