package dev.heed.sync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;
import dev.heed.sync.kit.Bench;
import dev.heed.sync.kit.ObservableTodo;
import dev.heed.sync.kit.Server;
import dev.heed.sync.kit.Todo;
import dev.heed.sync.remote.LambdaCollection;
import dev.heed.sync.remote.LambdaDocument;
import dev.heed.sync.remote.Page;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ModelsTest extends Bench {
  /** A {@link Todo} as an earlier program had it. */
  @Observable(name = "ObservableOldTodo")
  record OldTodo(@Key long id, String title) {}

  @Observable(name = "ObservableShape")
  sealed interface Shape {
    record Circle(int size) implements Shape {}

    record Square(int size) implements Shape {}

    record Label(String text) implements Shape {}
  }

  private final Server<OldTodo> oldServer = new Server<>(OldTodo.class);

  @Test
  void rowsThatGainAComponent_areReadInFull_despiteTheCursor() {
    oldServer.cursors = true;
    oldServer.put(1, new OldTodo(1, "milk"));
    var old = Heed.list(List.of(), ObservableOldTodo.TYPE);
    running(Sync.open(old, oldServer.collection(this), storage(), "todos", options())).close();
    server.cursors = true;
    serve(new Todo(1, "milk", true));
    open(this.<Todo>options().persist(persist().rowDefault(MILK)));

    assertSettledOn(new Todo(1, "milk", true));
  }

  @Test
  void documentThatGainsAComponent_doesNotWriteItsDefaultOverTheServers() {
    oldServer.put(Server.DOCUMENT, new OldTodo(1, "milk"));
    var old = ObservableOldTodo.of(new OldTodo(1, ""));
    running(Sync.open(old, oldServer.document(this), storage(), "todo", options())).close();
    server.put(Server.DOCUMENT, new Todo(1, "milk", true));
    var todo = ObservableTodo.of(MILK);
    offline = true;
    running(Sync.open(todo, server.document(this), storage(), "todo", options()));
    todo.title().set("oat milk");
    run();
    crash();
    offline = false;
    running(
        Sync.open(ObservableTodo.of(MILK), server.document(this), storage(), "todo", options()));

    assertThat(server.rows()).containsExactly(new Todo(1, "oat milk", true));
  }

  @Test
  void unchangedModel_keepsItsCursor() {
    server.cursors = true;
    serve(MILK);
    open();
    crash();
    List<String> cursors = new ArrayList<>();
    var remote =
        LambdaCollection.keyedBy(Todo::id)
            .onPage(
                query -> {
                  cursors.add(query.cursor());
                  return Page.changes(List.of(), List.of());
                });
    running(Sync.open(todos, remote, storage(), "todos", options()));

    assertThat(cursors).containsExactly("1");
  }

  @Test
  void changeOfVariant_isAmongTheChangedFields() {
    List<String> sent = new ArrayList<>();
    var remote =
        LambdaDocument.<Shape>create()
            .onLoad(query -> new Shape.Circle(1))
            .onSave(
                write -> {
                  sent.add(write.changes().toString().replace("\"", ""));
                  return null;
                });
    var shape = ObservableShape.of(new Shape.Circle(1));
    running(Sync.open(shape, remote, storage(), "shape", options()));
    shape.set(new Shape.Square(1));
    run();
    shape.set(new Shape.Label("x"));
    run();

    assertThat(sent).containsExactly("{@type:Square}", "{@type:Label,text:x,size:null}");
  }
}
