package dev.heed.sync.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.sync.kit.Server;
import dev.heed.sync.kit.Time;
import dev.heed.sync.remote.RemoteException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Three clients and a server in bad weather. All that happens follows from one seed. */
final class World {
  enum Mode {
    CLIENT_AND_IDEMPOTENCY_KEYS,
    SERVER_AND_IDEMPOTENCY_KEYS,
    CLIENT_KEYS_AND_SOFT_DELETES,
    SERVER_KEYS,
    DOCUMENT
  }

  /** Each has the effect of a bug in the engine. */
  enum Fault {
    A_RESEND_GETS_A_NEW_KEY,
    PENDING_EDITS_ARE_NOT_STORED,
    VERSIONS_ARE_NOT_SENT
  }

  final Random random;
  final Mode mode;
  final Fault fault;
  final Time time = new Time();
  final Auditor auditor = new Auditor();
  final Server<Card> cards = new Server<>(Card.class);
  final Server<Board> boards = new Server<>(Board.class);

  private final List<Supplier<String>> events = new ArrayList<>();
  private final List<Client> clients = new ArrayList<>();
  private boolean stormy;
  private long serial;

  /** {@code fault} is null for none. */
  World(int seed, Fault fault) {
    this.fault = fault;
    random = new Random(new SplittableRandom(seed).nextLong());
    mode = List.of(Mode.values()).get(seed % Mode.values().length);
    cards.assignsKeys = mode == Mode.SERVER_KEYS || mode == Mode.SERVER_AND_IDEMPOTENCY_KEYS;
    cards.honoursKeys = mode.name().endsWith("IDEMPOTENCY_KEYS");
    boards.honoursKeys = true;
    cards.cursors = random.nextBoolean();
    cards.pageSize = 2 + random.nextInt(8);
    cards.trigger =
        card -> {
          if (card.shared().endsWith("7") && card.a().equals("on")) {
            throw RemoteException.refused("against the rules", null);
          }
          return card;
        };
    for (Server<?> server : List.of(cards, boards)) {
      server.tellsCurrent = random.nextBoolean();
      server.onChange =
          (before, after) -> {
            auditor.serverChanged(before, after);
            if (random.nextBoolean()) {
              server.announce();
            }
          };
    }
  }

  void run() {
    try {
      while (clients.size() < 3) {
        clients.add(new Client(this, clients.size()));
      }
      stormy = true;
      for (int step = 0; step < 30; step++) {
        step(clients.get(random.nextInt(3)));
        time.advance(random.nextInt(random.nextBoolean() ? 10 : 150));
      }
      stormy = false;
      settle();
      List<Card> truth =
          Stream.concat(cards.rows().stream(), boards.rows().stream())
              .flatMap(value -> Card.in(value).stream())
              .toList();
      for (Client client : clients) {
        assertThat(client.finish())
            .as("a client's rows")
            .containsExactlyInAnyOrderElementsOf(truth);
      }
      auditor.check(truth);
    } finally {
      clients.forEach(Client::close);
    }
  }

  private void step(Client client) {
    if (happens(30)) {
      client.crash();
    } else if (happens(client.partitioned ? 300 : 60)) {
      client.partitioned = !client.partitioned;
    } else {
      client.act();
    }
  }

  /** Lets late messages arrive and all edits out, and then has everyone read. */
  private void settle() {
    clients.forEach(client -> client.partitioned = false);
    for (int round = 0; round < 4; round++) {
      List<CompletableFuture<?>> syncs = new ArrayList<>();
      clients.forEach(client -> syncs.add(client.settle()));
      time.advance(round == 0 ? 1500 : 0);
      for (int waits = 0; !syncs.stream().allMatch(CompletableFuture::isDone); waits++) {
        assertThat(waits).as("waits for a sync to end").isLessThan(1000);
        time.advance(50);
      }
    }
  }

  boolean happens(int perThousand) {
    return stormy && random.nextInt(1000) < perThousand;
  }

  String token() {
    return "t" + ++serial;
  }

  long newKey() {
    return - ++serial;
  }

  /** The parts are immutable, so they are made into text only if that is wanted. */
  void log(Object... parts) {
    long now = time.millis();
    events.add(
        () -> now + " " + Stream.of(parts).map(String::valueOf).collect(Collectors.joining(" ")));
  }

  List<String> trace() {
    return events.stream().map(Supplier::get).toList();
  }
}
