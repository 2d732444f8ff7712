package dev.heed.sync.remote;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * A document made of calls to any API client. With only one of the two, it is read-only or
 * write-only.
 *
 * <pre>{@code
 * var remote = LambdaDocument.<Profile>create()
 *     .onLoad(query -> api.getProfile())
 *     .onSave(write -> api.putProfile(write.value()));
 * }</pre>
 *
 * @param <R> the type of the value
 */
public final class LambdaDocument<R> extends LambdaRemote<R, LambdaDocument<R>>
    implements RemoteDocument<R> {
  private @Nullable Call<Read, @Nullable R> load;
  private @Nullable Call<Write<R>, @Nullable R> save;

  private LambdaDocument() {}

  /** A document that can do nothing yet. */
  public static <R> LambdaDocument<R> create() {
    return new LambdaDocument<>();
  }

  /** {@code load} returns the document, or null if the server has none. */
  public LambdaDocument<R> onLoad(Call<Read, @Nullable R> load) {
    return with(next -> next.load = Objects.requireNonNull(load, "load"));
  }

  /** {@code save} returns the document as the server stored it, or null if it does not say. */
  public LambdaDocument<R> onSave(Call<Write<R>, @Nullable R> save) {
    return with(next -> next.save = Objects.requireNonNull(save, "save"));
  }

  @Override
  public boolean canRead() {
    return load != null;
  }

  @Override
  public boolean canWrite() {
    return save != null;
  }

  @Override
  public CompletableFuture<Loaded<R>> load(Read query) {
    return run(
        query.target(),
        load,
        "load",
        lambda -> {
          Versioned<R> found = versioned(lambda.call(query));
          return new Loaded<>(true, found.value(), found.version());
        });
  }

  @Override
  public CompletableFuture<Versioned<R>> save(Write<R> write) {
    return run(write.target(), save, "save", lambda -> versioned(lambda.call(write)));
  }
}
