package dev.heed.sync.remote;

import java.util.Collection;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A collection made of calls to any API client. Without a list it is write-only, and a write for
 * which it has no lambda is refused.
 *
 * <pre>{@code
 * var remote = LambdaCollection.keyedBy(Todo::id)
 *     .onList(query -> api.listTodos())
 *     .onCreate((id, write) -> api.createTodo(write.value()))
 *     .onUpdate((id, write) -> api.patchTodo(id, write.changes()))
 *     .onDelete((id, write) -> api.deleteTodo(id));
 * }</pre>
 *
 * @param <K> the type of a key
 * @param <R> the type of a row
 */
public final class LambdaCollection<K, R> extends LambdaRemote<R, LambdaCollection<K, R>>
    implements RemoteCollection<K, R> {
  private final Function<R, K> keyOf;
  private @Nullable Call<Read, Page<K, R>> pages;
  private @Nullable Call<Read, ? extends Collection<R>> list;
  private @Nullable Save<K, R> create;
  private @Nullable Save<K, R> update;
  private @Nullable Delete<K, R> delete;
  private boolean assignsKeys;

  private LambdaCollection(Function<R, K> keyOf) {
    this.keyOf = keyOf;
  }

  /**
   * A call that creates or updates a row.
   *
   * @param <K> the type of a key
   * @param <R> the type of a row
   */
  @FunctionalInterface
  public interface Save<K, R> {
    /** Returns the row as the server stored it, or null if it does not say. */
    @Nullable R call(K key, Write<R> write) throws Exception;
  }

  /**
   * A call that deletes a row.
   *
   * @param <K> the type of a key
   * @param <R> the type of a row
   */
  @FunctionalInterface
  public interface Delete<K, R> {
    /** Returns when the row is deleted. */
    void call(K key, Write<R> write) throws Exception;
  }

  /** A collection that can do nothing yet. */
  public static <K, R> LambdaCollection<K, R> keyedBy(Function<R, K> keyOf) {
    return new LambdaCollection<>(Objects.requireNonNull(keyOf, "keyOf"));
  }

  /** {@code list} returns all rows. */
  public LambdaCollection<K, R> onList(Call<Read, ? extends Collection<R>> list) {
    return with(next -> next.list = Objects.requireNonNull(list, "list"));
  }

  /** In place of {@link #onList}, for an API with pages or cursors. */
  public LambdaCollection<K, R> onPage(Call<Read, Page<K, R>> page) {
    return with(next -> next.pages = Objects.requireNonNull(page, "page"));
  }

  /** Sets {@link #create}. */
  public LambdaCollection<K, R> onCreate(Save<K, R> create) {
    return with(next -> next.create = Objects.requireNonNull(create, "create"));
  }

  /** Sets {@link #update}. */
  public LambdaCollection<K, R> onUpdate(Save<K, R> update) {
    return with(next -> next.update = Objects.requireNonNull(update, "update"));
  }

  /** Sets {@link #delete}. */
  public LambdaCollection<K, R> onDelete(Delete<K, R> delete) {
    return with(next -> next.delete = Objects.requireNonNull(delete, "delete"));
  }

  /** Says that the server picks the keys of new rows, so that a create must return the row. */
  public LambdaCollection<K, R> serverKeys() {
    return with(next -> next.assignsKeys = true);
  }

  @Override
  public boolean assignsKeys() {
    return assignsKeys;
  }

  @Override
  public boolean canRead() {
    return pages != null || list != null;
  }

  @Override
  public boolean canWrite() {
    return create != null || update != null || delete != null;
  }

  @Override
  public CompletableFuture<Page<K, R>> list(Read query) {
    if (pages != null) {
      return run(query.target(), pages, "list", lambda -> lambda.call(query));
    }
    return run(
        query.target(),
        list,
        "list",
        lambda -> Page.all(lambda.call(query).stream().map(this::row).toList()));
  }

  @Override
  public CompletableFuture<Row<K, R>> create(K key, Write<R> write) {
    return run(
        write.target(),
        create,
        "create",
        lambda -> {
          R made = lambda.call(key, write);
          if (made == null && assignsKeys) {
            throw RemoteException.unknown("onCreate returned no row, and so no key.", null)
                .atMost(1);
          }
          return made == null ? new Row<>(key, null, null) : row(made);
        });
  }

  @Override
  public CompletableFuture<Versioned<R>> update(K key, Write<R> write) {
    return run(write.target(), update, "update", lambda -> versioned(lambda.call(key, write)));
  }

  @Override
  public CompletableFuture<?> delete(K key, Write<R> write) {
    return run(
        write.target(),
        delete,
        "delete",
        lambda -> {
          lambda.call(key, write);
          return key;
        });
  }

  private Row<K, R> row(R value) {
    return new Row<>(keyOf.apply(value), value, versioned(value).version());
  }
}
