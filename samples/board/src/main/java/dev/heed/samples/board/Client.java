package dev.heed.samples.board;

import com.zaxxer.hikari.HikariDataSource;
import dev.heed.Heed;
import dev.heed.postgres.SharedDocument;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;

/** One user's program. It has nothing in common with another but the database. */
final class Client implements AutoCloseable {
  private final String name;
  private final HikariDataSource pool = new HikariDataSource();
  private final ObservableBoard board = ObservableBoard.of(new Board(List.of()));
  private final SharedDocument<ObservableBoard> shared;

  Client(String name, String url) {
    this.name = name;
    pool.setJdbcUrl(url);
    pool.setMaximumPoolSize(2);
    shared = SharedDocument.open(board, pool, "board");
  }

  CompletableFuture<?> add(String title) {
    return shared.run(it -> it.cards().add(Card.titled(title)));
  }

  CompletableFuture<?> vote(String title) {
    return shared.at(it -> it.cards().byKey(title)).run(card -> card.votes().increment());
  }

  /** Takes the first open card. If another client got there first, this runs again. */
  CompletableFuture<String> takeNext() {
    return shared.call(
        it -> {
          ObservableCard open = it.cards().find(card -> card.owner().isEmpty()).orElseThrow();
          open.owner().value().set(name);
          return open.title().get();
        });
  }

  /** Prints this client's board as soon as {@code condition} holds for it. */
  void printWhen(Predicate<List<Card>> condition) {
    System.out.println(name + " sees " + Heed.when(board.cards(), condition).join());
  }

  @Override
  public void close() {
    shared.close();
    pool.close();
  }
}
