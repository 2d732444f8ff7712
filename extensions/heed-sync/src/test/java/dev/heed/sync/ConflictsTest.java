package dev.heed.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.heed.sync.kit.Bench;
import dev.heed.sync.kit.Todo;
import dev.heed.sync.remote.RemoteException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConflictsTest extends Bench {
  private static final Todo MINE = new Todo(1, "oat", true);
  private static final Todo THEIRS = new Todo(1, "soy", false);

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void editsToDifferentFields_bothSurvive(boolean tellsCurrent) {
    server.tellsCurrent = tellsCurrent;
    server.cursors = true;
    serve(MILK);
    open();
    serve(THEIRS);
    todos.byKey(1L).done().set(true);
    run();

    assertSettledOn(new Todo(1, "soy", true));
    assertThat(reports).isEmpty();
  }

  @Test
  void sameField_goesToTheClient_andIsReported() {
    clash(options(), MINE, THEIRS);

    assertSettledOn(MINE);
    assertThat(reports)
        .extracting("kind", "key", "local", "remote", "kept", "fields")
        .containsExactly(tuple(Report.Kind.CONFLICT, 1L, MINE, THEIRS, MINE, List.of("title")));
  }

  @Test
  void serverWins_onlyTheFieldInConflict() {
    clash(this.<Todo>options().onConflict(Conflict::serverWins), MINE, THEIRS);

    assertSettledOn(new Todo(1, "soy", true));
    assertThat(reports).hasSize(1);
  }

  @Test
  void usersFunction_decides() {
    Function<Conflict<Todo>, Todo> join =
        it -> new Todo(1, it.base().title() + it.local().title() + it.remote().title(), false);
    clash(this.<Todo>options().onConflict(join), MINE, THEIRS);

    assertSettledOn(new Todo(1, "milkoatsoy", false));
  }

  @Test
  void usersFunctionThatThrows_leavesTheClientsEdit() {
    clash(
        this.<Todo>options().onConflict(it -> it.fields().get(9).isEmpty() ? null : MILK),
        MINE,
        THEIRS);

    assertSettledOn(MINE);
    assertThat(errors.remove(0)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void editAgainstARemoteDelete(boolean clientWins) {
    clash(winner(clientWins), MINE, null);

    assertSettledOn(clientWins ? new Todo[] {MINE} : new Todo[0]);
    assertThat(reports).extracting("local", "remote").containsExactly(tuple(MINE, null));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void deleteAgainstARemoteEdit(boolean clientWins) {
    clash(winner(clientWins), null, THEIRS);

    assertSettledOn(clientWins ? new Todo[0] : new Todo[] {THEIRS});
    assertThat(reports).extracting("local", "remote").containsExactly(tuple(null, THEIRS));
  }

  @Test
  void bothDelete_isNoConflict() {
    clash(options(), null, null);

    assertSettledOn();
    assertThat(reports).isEmpty();
  }

  @Test
  void withoutVersions_offlineEditsStillMerge() {
    server.versions = false;
    serve(MILK);
    open();
    offline = true;
    todos.put(MINE);
    run();
    serve(THEIRS);
    offline = false;
    waitLong();

    assertSettledOn(MINE);
    assertThat(reports).extracting("remote").containsExactly(THEIRS);
  }

  @Test
  void conflictThatBringsNoNews_endsAsARefusal() {
    open();
    for (int i = 0; i < 9; i++) {
      failures.add(RemoteException.conflict("the title is taken", null));
    }
    todos.add(MILK);
    var round = sync.sync();
    waitLong();

    assertThat(writes()).hasSize(3);
    assertThat(reports)
        .extracting("kind", "local", "message")
        .containsExactly(tuple(Report.Kind.REFUSED, MILK, "the title is taken"));
    assertThat(round).isCompletedExceptionally();
    assertSettledOn();
  }

  @Test
  void reportThatACrashInterrupts_comesAgain() {
    Consumer<Report<Todo>> dies =
        report -> {
          sync.flush();
          crash();
        };
    clash(this.<Todo>options().onReport(dies), MINE, THEIRS);
    open();
    assertThat(reports).extracting("remote").containsExactly(THEIRS);

    crash();
    open();
    assertThat(reports).hasSize(1);
  }

  private SyncOptions<Todo, Todo> winner(boolean client) {
    return this.<Todo>options().onConflict(client ? Conflict::clientWins : Conflict::serverWins);
  }

  private void clash(SyncOptions<Todo, Todo> options, Todo mine, Todo theirs) {
    serve(MILK);
    open(options);
    server.put(1, theirs);
    todos.set(mine == null ? List.of() : List.of(mine));
    run();
  }
}
