package dev.heed.sync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.sync.kit.Bench;
import dev.heed.sync.kit.ObservableTodo;
import dev.heed.sync.kit.Todo;
import dev.heed.tools.Undo;
import java.util.List;
import org.junit.jupiter.api.Test;

class BesideUndoTest extends Bench {
  @Test
  void firstRead_isNoStep() {
    serve(MILK, EGGS);
    todos = Heed.list(List.of(), ObservableTodo.TYPE);
    var undo = Undo.of(todos);
    sync = running(Sync.open(todos, server.collection(this), storage(), "todos", options()));

    assertThat(undo.undo()).isFalse();
    run();
    assertSettledOn(MILK, EGGS);
  }

  @Test
  void loadFromStorage_isNoStep() {
    serve(MILK);
    open();
    crash();
    todos = Heed.list(List.of(), ObservableTodo.TYPE);
    var undo = Undo.of(todos);
    sync = running(Sync.open(todos, server.collection(this), storage(), "todos", options()));

    assertThat(undo.canUndo().get()).isFalse();
    assertSettledOn(MILK);
  }

  @Test
  void undoAndRedo_leaveAnotherClientsRowsAndFields() {
    serve(MILK);
    open();
    var undo = Undo.of(todos);
    todos.byKey(1L).done().set(true);
    run();
    serve(new Todo(1, "oat milk", true), EGGS);
    announce();

    undo.undo();
    run();
    assertSettledOn(new Todo(1, "oat milk", false), EGGS);
    assertThat(undo.canUndo().get()).isFalse();

    server.put(2, null);
    announce();
    undo.redo();
    run();
    assertSettledOn(new Todo(1, "oat milk", true));
  }

  @Test
  void rowThatTheAnswerAltered_canStillBeTakenBack() {
    server.trigger = row -> new Todo(row.id(), row.title() + "!", row.done());
    open();
    var undo = Undo.of(todos);
    todos.add(MILK);
    run();
    assertSettledOn(new Todo(1, "milk!", false));

    undo.undo();
    run();
    assertSettledOn();
  }

  @Test
  void newUser_cannotUndoTheLastOnesSteps_evenIfTheStateLooksTheSame() {
    var user = Heed.observable("ann");
    server.target = user;
    open();
    var undo = Undo.of(todos);
    todos.add(MILK);
    todos.clear();
    run();
    assertThat(undo.canUndo().get()).isTrue();
    user.set("bob");

    assertThat(undo.undo()).isFalse();
  }

  @Test
  void forget_endsAllSteps() {
    open();
    var undo = Undo.of(todos);
    todos.add(MILK);
    run();
    sync.forget();

    assertThat(undo.canUndo().get()).isFalse();
  }
}
