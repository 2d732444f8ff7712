package dev.heed.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.postgres.kit.Fixture;
import dev.heed.postgres.kit.ObservableBoard;
import dev.heed.postgres.kit.Postgres;
import dev.heed.postgres.kit.Todo;
import dev.heed.postgres.kit.Wire;
import dev.heed.sync.remote.Read;
import dev.heed.sync.remote.RemoteException;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OutagesTest extends Fixture {
  @Test
  void fourClients_oneInAnotherJvm_countTo1000_whileTheirConnectionsAreKilled() throws Exception {
    Wire wire = closing(new Wire());
    int port = wire.port();
    List<Incrementer> here =
        Stream.of("0", "1", "2")
            .map(n -> closing(new Incrementer(port, schema, "counter" + n)))
            .toList();
    ObservableBoard watched = emptyBoard();
    share(watched, source);
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "--class-path=" + System.getProperty("java.class.path"),
                Incrementer.class.getName(),
                Integer.toString(port),
                schema,
                "counter3")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    closing(process::destroyForcibly);
    BufferedReader output = process.inputReader();
    assertThat(output.readLine()).isEqualTo("ready");
    // Ending a session seldom falls between its commit and the answer, and this often does.
    wire.loseAnswers(47);

    List<CompletableFuture<List<Integer>>> clients = new ArrayList<>();
    here.forEach(client -> clients.add(inThread(client::count)));
    clients.add(inThread(() -> output.lines().map(Integer::valueOf).toList()));
    List<String> killed = new ArrayList<>();
    for (int count = 0; count < Incrementer.TOTAL; count += 40) {
      int reached = count;
      await(() -> watched.count().get() >= reached);
      killed.addAll(
          sql(
              "SELECT application_name, pg_terminate_backend(pid) FROM pg_stat_activity"
                  + " WHERE application_name LIKE 'counter_'"));
    }

    List<Integer> values = new ArrayList<>();
    for (CompletableFuture<List<Integer>> client : clients) {
      List<Integer> seen = join(client);
      assertThat(seen).hasSize(Incrementer.INCREMENTS + 1).endsWith(1000).isSorted();
      values.addAll(seen.subList(0, Incrementer.INCREMENTS));
    }
    assertThat(values.stream().sorted()).isEqualTo(IntStream.rangeClosed(1, 1000).boxed().toList());
    assertThat(sql("SELECT value ->> 'count' FROM heed_documents")).containsExactly("1000");
    assertThat(killed).contains("counter0|t", "counter1|t", "counter2|t", "counter3|t");
  }

  @Test
  void clients_convergeAfterARestartOfTheServer() throws IOException {
    var table = todos();
    String cursor = join(table.list(new Read("", null, null))).cursor();
    var mine = noTodos();
    var theirs = noTodos();
    var sync = live(mine, table);
    live(theirs, todos(Postgres.source(Postgres.port(), schema)));
    ObservableBoard myBoard = emptyBoard();
    ObservableBoard theirBoard = emptyBoard();
    var me = share(myBoard, source);
    var them = share(theirBoard, Postgres.source(Postgres.port(), schema));
    List<CompletableFuture<?>> actions = new ArrayList<>();

    Postgres.restart(
        () -> {
          mine.add(new Todo(1, "mine", false));
          theirs.add(new Todo(2, "theirs", false));
          actions.add(me.run(board -> board.count().increment()));
          actions.add(them.run(board -> board.count().increment(10)));
          await(() -> sync.status().get().error() != null && them.status().get().error() != null);
        });

    actions.forEach(Fixture::join);
    await(() -> myBoard.count().get() == 11 && theirBoard.count().get() == 11);
    await(() -> mine.size() == 2 && theirs.size() == 2);
    sql("DELETE FROM todos WHERE id = 1");
    await(() -> mine.size() == 1 && theirs.size() == 1 && sync.status().get().error() == null);
    assertThat(join(table.list(new Read("", cursor, null))).full()).isTrue();
    assertThat(reports).isEmpty();
  }

  @Test
  void whatWasCommittedWhileNobodyListened_arrivesAfterTheReconnect() throws IOException {
    todos();
    Wire wire = closing(new Wire());
    var rows = noTodos();
    ObservableBoard board = emptyBoard();
    live(rows, todos(wire.source()));
    share(board, wire.source());
    wire.down();
    sql("INSERT INTO todos VALUES (1, 'milk', false)");
    join(share(emptyBoard(), source).run(it -> it.count().set(5)));

    wire.up();

    await(() -> rows.containsKey(1L) && board.count().get() == 5);
  }

  @Test
  void linkThatDiesSilently_isNoticed() throws IOException {
    var them = share(emptyBoard(), source);
    Wire wire = closing(new Wire());
    ObservableBoard board = emptyBoard();
    closing(
        SharedDocument.open(
            board, wire.source(), "board", options.timeout(Duration.ofMillis(1500))));
    poll(
        () ->
            !sql("SELECT 1 FROM pg_stat_activity WHERE application_name = 'wire' AND query = 'SELECT 1'")
                .isEmpty());

    wire.goSilent();
    join(them.run(it -> it.count().set(5)));

    await(() -> board.count().get() == 5);
  }

  @Test
  void open_withoutAServer_throws() throws IOException {
    Wire wire = closing(new Wire());
    wire.down();

    assertThatThrownBy(() -> share(emptyBoard(), wire.source()))
        .isInstanceOf(RemoteException.class)
        .hasMessageContaining("Cannot open \"board\"");
  }

  private static <V> CompletableFuture<V> inThread(Supplier<V> work) {
    return CompletableFuture.supplyAsync(work, task -> new Thread(task).start());
  }
}
