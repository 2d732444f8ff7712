package dev.heed.postgres;

import dev.heed.Observable;
import dev.heed.ReadonlyObservable;
import dev.heed.Subscription;
import dev.heed.spi.Commits;
import dev.heed.sync.SyncStatus;
import dev.heed.sync.remote.RemoteException;
import java.lang.reflect.Type;
import java.util.Objects;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.type.TypeReference;

/**
 * One value that any number of programs share by name, and change in transactions.
 *
 * <pre>{@code
 * ObservableBoard board = ObservableBoard.of(Board.EMPTY);
 * try (var shared = SharedDocument.open(board, dataSource, "board")) {
 *   board.votes().onChange(change -> System.out.println(change.value()));   // anyone's votes
 *   shared.run(it -> it.votes().increment()).join();                        // counted once
 * }
 * }</pre>
 *
 * <p>Read and observe the observable as any other, but write it only in {@linkplain Actions
 * actions}. Any other write throws {@link IllegalStateException}.
 *
 * <p>Actions are serializable, in the order in which each client made them, and take effect exactly
 * once, however often the connection is lost. They wait in memory while the server is away.
 *
 * @param <O> the wrapper of the value
 */
public final class SharedDocument<O> extends Actions<O> implements Subscription {
  private static final int LONGEST_NAME = 1000;

  private SharedDocument(CommitLoop<?> loop, O observable) {
    super(loop, () -> observable);
  }

  /**
   * Sets {@code observable} to the document {@code name}, and keeps it up to date. If there is no
   * such document, it is created with the observable's value, as are the tables that hold it.
   *
   * @throws RemoteException if the server cannot be reached, or the document cannot be read
   * @throws IllegalArgumentException if the value is null, or its type is not known or could not be
   *     read back, or it is not stored state
   * @throws IllegalStateException inside a batch or a computed, or if {@code observable} is shared
   *     already
   */
  public static <T, O extends Observable<T>> SharedDocument<O> open(
      O observable, DataSource source, String name) {
    return open(observable, source, name, PostgresOptions.defaults());
  }

  /** The same as {@link #open(Observable, DataSource, String)}, with options. */
  public static <T, O extends Observable<T>> SharedDocument<O> open(
      O observable, DataSource source, String name, PostgresOptions options) {
    return start(observable, null, source, name, options);
  }

  /** The same for a root map, a leaf or a generic model, whose full type Heed does not know. */
  public static <T, O extends Observable<T>> SharedDocument<O> open(
      O observable,
      TypeReference<T> type,
      DataSource source,
      String name,
      PostgresOptions options) {
    return start(observable, type.getType(), source, name, options);
  }

  /**
   * How it stands. {@code pending} counts actions, and {@code error} is the last failure to read,
   * commit or listen, until that has worked again.
   */
  public ReadonlyObservable<SyncStatus> status() {
    return loop.status();
  }

  /**
   * Waits for the pending actions, at most as long as the {@linkplain PostgresOptions#timeout
   * timeout}. It then reverts those that are left and fails their futures. Inside a batch, it takes
   * effect when that ends.
   */
  @Override
  public void close() {
    Commits.outside(loop::close);
  }

  private static <T, O extends Observable<T>> SharedDocument<O> start(
      O observable, @Nullable Type type, DataSource source, String name, PostgresOptions options) {
    Objects.requireNonNull(observable, "observable");
    Sql.requireText(name, "name of a document", LONGEST_NAME);
    PostgresOptions.Values values = options.values;
    DocumentJson<T> json = new DocumentJson<>(observable, type, name, values);
    DocumentStore store = new DocumentStore(values.database(source), values, name, json.initial);
    return new SharedDocument<>(CommitLoop.start(observable, json, store, values), observable);
  }
}
