package dev.heed.sync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.sync.kit.Bench;
import dev.heed.sync.kit.ObservableTodo;
import dev.heed.sync.kit.Server;
import dev.heed.sync.kit.Todo;
import dev.heed.sync.remote.Write;
import java.util.List;
import org.junit.jupiter.api.Test;

class TransformTest extends Bench {
  record Sealed(long id, String cipher, boolean completed) {}

  private final Server<Sealed> vault = new Server<>(Sealed.class);
  private int nonce;

  @Test
  void fieldsAreRenamedAndEncrypted_andOnlyTheChangedOneIsSent() {
    vault.put(1, seal(MILK));
    openVault();
    assertThat(todos.get()).containsExactly(MILK);
    todos.byKey(1L).done().set(true);
    run();
    todos.byKey(1L).title().set("oat");
    run();

    assertThat(vault.writes)
        .extracting(write -> List.copyOf(write.changes().propertyNames()))
        .containsExactly(List.of("completed"), List.of("cipher"));
    assertThat(vault.rows().get(0).cipher()).endsWith(":tao");
  }

  @Test
  void resendAfterARestart_hasTheSameCiphertext() {
    openVault();
    answersToLose = 1;
    todos.add(MILK);
    run();
    crash();
    openVault();

    assertThat(vault.writes).hasSize(2).extracting(Write::value).containsOnly(vault.rows().get(0));
    assertThat(reports).isEmpty();
  }

  @Test
  void rowThatCannotBeDecrypted_isAnError_andLeavesTheState() {
    vault.put(1, seal(MILK));
    openVault();
    vault.put(2, new Sealed(2, "garbage", false));
    vault.announce();
    run();

    assertThat(todos.get()).containsExactly(MILK);
    assertThat(status().error()).isInstanceOf(IndexOutOfBoundsException.class);
  }

  private void openVault() {
    todos = Heed.list(List.of(), ObservableTodo.TYPE);
    var options = this.<Todo>options().transform(Sealed.class, this::seal, TransformTest::unseal);
    sync = running(Sync.open(todos, vault.collection(this), storage(), "todos", options));
  }

  /** Never the same twice, as with a real cipher. */
  private Sealed seal(Todo todo) {
    return new Sealed(
        todo.id(), ++nonce + ":" + new StringBuilder(todo.title()).reverse(), todo.done());
  }

  private static Todo unseal(Sealed row) {
    String title = new StringBuilder(row.cipher().split(":", -1)[1]).reverse().toString();
    return new Todo(row.id(), title, row.completed());
  }
}
