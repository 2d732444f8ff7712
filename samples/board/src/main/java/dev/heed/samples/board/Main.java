package dev.heed.samples.board;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Two clients share a board, on a PostgreSQL that lives as long as this program. */
public final class Main {
  private static final int VOTES_EACH = 50;

  private Main() {}

  /** Takes no arguments. */
  public static void main(String[] args) throws IOException {
    try (var server = EmbeddedPostgres.builder().setPGStartupWait(Duration.ofMinutes(1)).start();
        var laptop = new Client("Laptop", server.getJdbcUrl("postgres", "postgres"));
        var phone = new Client("Phone", server.getJdbcUrl("postgres", "postgres"))) {
      CompletableFuture.allOf(laptop.add("Write"), laptop.add("Review")).join();
      phone.printWhen(cards -> cards.size() == 2);

      // Both vote at once, and no vote is lost.
      List<CompletableFuture<?>> votes = new ArrayList<>();
      for (int i = 0; i < VOTES_EACH; i++) {
        votes.add(laptop.vote("Review"));
        votes.add(phone.vote("Review"));
      }
      votes.forEach(CompletableFuture::join);
      laptop.printWhen(cards -> cards.get(1).votes() == 2 * VOTES_EACH);

      // Both reach for the same card. Whoever comes second gets the next.
      CompletableFuture<String> onLaptop = laptop.takeNext();
      CompletableFuture<String> onPhone = phone.takeNext();
      System.out.println("Laptop took " + onLaptop.join() + ", and Phone took " + onPhone.join());
      for (Client client : List.of(laptop, phone)) {
        client.printWhen(cards -> cards.stream().allMatch(card -> card.owner().isPresent()));
      }
    }
  }
}
