package dev.heed.postgres;

import com.zaxxer.hikari.HikariDataSource;
import dev.heed.postgres.kit.Board;
import dev.heed.postgres.kit.Fixture;
import dev.heed.postgres.kit.ObservableBoard;
import dev.heed.postgres.kit.Postgres;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** One client of the shared counter, which can also run as a program. */
final class Incrementer implements AutoCloseable {
  static final int INCREMENTS = 250;
  static final int TOTAL = 4 * INCREMENTS;
  private static final int AT_ONCE = 2;

  private final ObservableBoard board = ObservableBoard.of(Board.EMPTY);
  private final HikariDataSource pool;
  private final SharedDocument<ObservableBoard> shared;

  /** Its connections show as {@code name}. */
  Incrementer(int port, String schema, String name) {
    pool = Fixture.poolOf(Postgres.source(port, name));
    var options =
        PostgresOptions.defaults()
            .schema(schema)
            .backoff(Fixture.FIRST_RETRY, Fixture.LONGEST_RETRY);
    shared = SharedDocument.open(board, pool, "board", options);
  }

  public static void main(String[] args) {
    try (var client = new Incrementer(Integer.parseInt(args[0]), args[1], args[2])) {
      System.out.println("ready");
      client.count().forEach(System.out::println);
    }
  }

  /** Returns the value after each increment, and then the one that it ends on. */
  List<Integer> count() {
    List<CompletableFuture<Integer>> made = new ArrayList<>();
    for (int i = 0; i < INCREMENTS; i++) {
      if (i >= AT_ONCE) {
        Fixture.join(made.get(i - AT_ONCE));
      }
      made.add(
          shared.call(
              it -> {
                it.count().increment();
                return it.count().get();
              }));
    }
    List<Integer> values = new ArrayList<>(made.stream().map(Fixture::join).toList());
    Fixture.await(() -> board.count().get() >= TOTAL);
    values.add(board.count().get());
    return values;
  }

  @Override
  public void close() {
    shared.close();
    pool.close();
  }
}
