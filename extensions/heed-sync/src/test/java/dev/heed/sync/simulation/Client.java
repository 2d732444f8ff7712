package dev.heed.sync.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.ObservableKeyedArray;
import dev.heed.Scheduler;
import dev.heed.Subscription;
import dev.heed.persist.PersistOptions;
import dev.heed.persist.PersistenceException;
import dev.heed.persist.Storage;
import dev.heed.sync.CollectionSync;
import dev.heed.sync.Conflict;
import dev.heed.sync.Sync;
import dev.heed.sync.SyncOptions;
import dev.heed.sync.kit.Disk;
import dev.heed.sync.kit.Server;
import dev.heed.sync.remote.RemoteException;
import dev.heed.sync.remote.Write;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** One device: its user, its disk, its line to the server, and a program that can crash. */
final class Client {
  private static final PersistOptions PERSIST = PersistOptions.defaults();

  boolean partitioned;

  private final World world;
  private final int number;
  private final Random random;
  private final Disk disk = new Disk();
  private final boolean byRow;
  private final boolean serverWins;
  private Program program;

  Client(World world, int number) {
    this.world = world;
    this.number = number;
    random = world.random;
    byRow = random.nextBoolean();
    serverWins = random.nextBoolean();
    program = new Program();
  }

  void act() {
    reviveIfCrashed();
    List<Card> cards = program.cards.peek();
    int dice = random.nextInt(100);
    if (cards.isEmpty() || dice < 15) {
      String token = world.token();
      edit(null, new Card(world.newKey(), token, token, "", "", "", false));
      return;
    }
    Card card = cards.get(random.nextInt(cards.size()));
    if (dice < 25) {
      edit(card, null);
    } else if (dice < 55) {
      edit(card, card.with(Card.SHARED, world.token()));
    } else {
      edit(card, card.with(number, card.field(number).equals("on") ? "off" : "on"));
    }
  }

  void crash() {
    world.log("client", number, "crashes");
    program.alive = false;
  }

  void reviveIfCrashed() {
    if (!program.alive) {
      program.sync.close();
      if (world.fault == World.Fault.PENDING_EDITS_ARE_NOT_STORED) {
        disk.loseTable("/pending");
      }
      program = new Program();
    }
  }

  /** Takes back what is held, as a user would who has read the reports, and syncs. */
  CompletableFuture<?> settle() {
    reviveIfCrashed();
    if (program.sync instanceof CollectionSync<?>) {
      for (long key : program.rows.pendingKeys()) {
        if (program.rows.isHeld(key)) {
          Card before = program.cards.byKey(key).peek();
          program.rows.discard(key);
          program.unsaved.add(new Auditor.Deed(before, program.cards.byKey(key).peek(), true));
        }
      }
    }
    return program.sync.sync();
  }

  /** Its cards under the server's keys. */
  List<Card> finish() {
    assertThat(program.sync.status().get().pending()).as("pending rows").isZero();
    List<Card> cards =
        program.cards.get().stream()
            .map(
                card ->
                    program.rows == null ? card : card.withId(program.rows.remoteKey(card.id())))
            .toList();
    program.sync.flush();
    return cards;
  }

  void close() {
    program.alive = false;
    program.sync.close();
  }

  private void edit(Card before, Card after) {
    world.log("client", number, "makes", before, "into", after);
    program.unsaved.add(new Auditor.Deed(before, after, false));
    if (after == null) {
      program.cards.removeKey(before.id());
    } else {
      program.cards.put(after);
    }
  }

  /** One run. Once it has crashed, nothing that it does has any effect. */
  private final class Program implements Server.Wire {
    final List<Auditor.Deed> unsaved = new ArrayList<>();
    final ObservableBoard board = ObservableBoard.of(new Board(List.of()));
    final ObservableKeyedArray<Long, Card, ObservableCard> cards = board.cards();
    final Sync sync;
    final CollectionSync<Long> rows;
    boolean alive = true;

    Program() {
      Storage storage = disk.storage(byRow, this::store);
      if (world.mode == World.Mode.DOCUMENT) {
        rows = null;
        sync = Sync.open(board, world.boards.document(this), storage, "board", options());
      } else {
        SyncOptions<Card, Card> options = options();
        if (world.mode == World.Mode.CLIENT_KEYS_AND_SOFT_DELETES) {
          options = options.softDelete(Card::deleted, Card::buried);
        }
        rows = Sync.open(cards, world.cards.collection(this), storage, "cards", options);
        sync = rows;
      }
    }

    private <T> SyncOptions<T, T> options() {
      Scheduler scheduler = this::schedule;
      SyncOptions<T, T> options =
          SyncOptions.<T>defaults()
              .scheduler(scheduler)
              .clock(world.time)
              .random(random)
              .persist(PERSIST.scheduler(scheduler))
              .backoff(Duration.ofMillis(20), Duration.ofMillis(300))
              .poll(Duration.ofMillis(900))
              .debounce(Duration.ofMillis(30L * random.nextInt(2)), Duration.ofMillis(100))
              .onConflict(serverWins ? Conflict::serverWins : Conflict::clientWins)
              .onReport(
                  report -> {
                    if (alive) {
                      world.log("client", number, "hears", report);
                      world.auditor.reported(report);
                    }
                  });
      return random.nextInt(4) == 0 ? options : options.rollBackRefused();
    }

    /** Threads are late, so tasks that are due together run in any order. */
    private Subscription schedule(Duration delay, Runnable task) {
      return world.time.schedule(
          delay.plusMillis(random.nextInt(4)),
          () -> {
            if (survives(2)) {
              task.run();
            }
          });
    }

    private void store(Runnable write) {
      if (survives(5)) {
        if (world.happens(10)) {
          throw new PersistenceException("The disk is full.");
        }
        write.run();
        unsaved.forEach(world.auditor::stored);
        unsaved.clear();
        survives(5);
      }
    }

    private boolean survives(int crashesPerThousand) {
      if (alive && world.happens(crashesPerThousand)) {
        crash();
      }
      return alive;
    }

    @Override
    public <R> Write<R> outgoing(Write<R> it) {
      String key =
          world.fault == World.Fault.A_RESEND_GETS_A_NEW_KEY ? world.token() : it.idempotencyKey();
      String version = world.fault == World.Fault.VERSIONS_ARE_NOT_SENT ? null : it.version();
      return new Write<>(
          it.target(), key, it.value(), it.previous(), version, it.changes(), it.resent());
    }

    @Override
    public <V> CompletableFuture<V> carry(String call, Supplier<V> work) {
      CompletableFuture<V> answer = new CompletableFuture<>();
      if (!alive) {
        return answer;
      } else if (partitioned ? random.nextBoolean() : world.happens(30)) {
        throw RemoteException.retry("no connection", null);
      }
      world.log("client", number, "sends", call);
      // Nothing can make a repeated create harmless if the server assigns keys and keeps none.
      boolean repeatable = world.mode != World.Mode.SERVER_KEYS || !call.startsWith("create");
      for (int copies = repeatable && world.happens(100) ? 2 : 1; copies > 0; copies--) {
        travel(() -> serve(call, work, answer));
      }
      world.time.schedule(
          Duration.ofMillis(200),
          () -> answer.completeExceptionally(RemoteException.unknown("timed out", null)));
      survives(10);
      return answer;
    }

    private <V> void serve(String call, Supplier<V> work, CompletableFuture<V> answer) {
      try {
        V result = work.get();
        world.log("server answers", call, "of", number, "with", result);
        travel(() -> answer.complete(result));
      } catch (RemoteException failure) {
        world.log("server answers", call, "of", number, "with", failure.kind());
        travel(() -> answer.completeExceptionally(failure));
      }
    }

    /** Some messages come long after their sender has given up on them. */
    private void travel(Runnable arrive) {
      if (!partitioned && !world.happens(80)) {
        int delay = random.nextInt(world.happens(80) ? 1500 : 40);
        world.time.schedule(Duration.ofMillis(delay), arrive);
      }
    }
  }
}
