package dev.heed.sync.kit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.ObservableKeyedArray;
import dev.heed.persist.PersistOptions;
import dev.heed.persist.Storage;
import dev.heed.sync.CollectionSync;
import dev.heed.sync.Report;
import dev.heed.sync.Sync;
import dev.heed.sync.SyncOptions;
import dev.heed.sync.SyncStatus;
import dev.heed.sync.remote.RemoteException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** One client, one server, and a line between them that a test can cut, stall or garble. */
public abstract class Bench implements Server.Wire {
  protected static final Todo MILK = new Todo(1, "milk", false);
  protected static final Todo EGGS = new Todo(2, "eggs", false);

  protected final Time time = new Time();
  protected final Disk disk = new Disk();
  protected final Server<Todo> server = new Server<>(Todo.class);
  protected final List<Report<?>> reports = new ArrayList<>();
  protected final List<Throwable> errors = new ArrayList<>();

  /** Every attempt, whether or not it arrived. */
  protected final List<String> calls = new ArrayList<>();

  /** Each fails one write before it arrives. */
  protected final Deque<RuntimeException> failures = new ArrayDeque<>();

  protected boolean offline;
  protected boolean slow;
  protected int answersToLose;
  protected RuntimeException readFailure;
  protected ObservableKeyedArray<Long, Todo, ObservableTodo> todos;
  protected CollectionSync<Long> sync;

  private final Random random = new Random(1);
  private final Deque<Runnable> slowAnswers = new ArrayDeque<>();
  private final List<Sync> opened = new ArrayList<>();
  private Consumer<? super Throwable> handler;
  private AtomicBoolean alive = new AtomicBoolean(true);

  @BeforeEach
  void catchErrors() {
    handler = Heed.setErrorHandler(errors::add);
  }

  @AfterEach
  void closeAll() {
    crash();
    Heed.setErrorHandler(handler);
    assertThat(errors).isEmpty();
  }

  protected <T> SyncOptions<T, T> options() {
    return this.<T>defaults().rollBackRefused();
  }

  protected <T> SyncOptions<T, T> defaults() {
    return SyncOptions.<T>defaults()
        .scheduler(time)
        .clock(time)
        .random(random)
        .persist(persist())
        .onReport(reports::add);
  }

  protected PersistOptions persist() {
    return PersistOptions.defaults().scheduler(time);
  }

  /** Storage that takes no write after the next crash. */
  protected Storage storage() {
    AtomicBoolean mine = alive;
    return disk.storage(
        true,
        write -> {
          if (mine.get()) {
            write.run();
          }
        });
  }

  protected void serve(Todo... rows) {
    for (Todo row : rows) {
      server.put(row.id(), row);
    }
  }

  protected void open() {
    open(options());
  }

  protected void open(SyncOptions<Todo, Todo> options) {
    todos = Heed.list(List.of(), ObservableTodo.TYPE);
    sync = running(Sync.open(todos, server.collection(this), storage(), "todos", options));
  }

  /** Lets {@code started} do what is due, and closes it after the test. */
  protected <S extends Sync> S running(S started) {
    opened.add(started);
    run();
    return started;
  }

  protected void crash() {
    alive.set(false);
    alive = new AtomicBoolean(true);
    opened.forEach(Sync::close);
    slowAnswers.clear();
    slow = false;
  }

  protected void run() {
    time.advance(0);
  }

  /** Longer than any backoff. */
  protected void waitLong() {
    time.advance(600_000);
  }

  protected void announce() {
    server.announce();
    run();
  }

  /** Delivers the slow answers, and makes no more. */
  protected void answer() {
    slow = false;
    while (!slowAnswers.isEmpty()) {
      slowAnswers.remove().run();
    }
    run();
  }

  protected SyncStatus status() {
    return sync.status().get();
  }

  protected List<String> writes() {
    return calls.stream().filter(call -> !isRead(call)).toList();
  }

  protected void assertSettledOn(Todo... rows) {
    assertThat(todos.get()).containsExactlyInAnyOrder(rows);
    assertThat(server.rows()).containsExactlyInAnyOrder(rows);
    assertThat(status().pending()).isZero();
  }

  @Override
  public <V> CompletableFuture<V> carry(String call, Supplier<V> work) {
    calls.add(call.replace("\"", ""));
    if (offline) {
      throw RemoteException.retry("no network", null);
    } else if (isRead(call) ? readFailure != null : !failures.isEmpty()) {
      throw isRead(call) ? readFailure : failures.remove();
    }
    V answer = work.get();
    if (!isRead(call) && answersToLose > 0) {
      answersToLose--;
      throw RemoteException.unknown("timed out", null);
    }
    CompletableFuture<V> future = new CompletableFuture<>();
    if (slow) {
      slowAnswers.add(() -> future.complete(answer));
    } else {
      future.complete(answer);
    }
    return future;
  }

  private static boolean isRead(String call) {
    return call.equals("list") || call.equals("load");
  }
}
