package dev.heed.persist;

import dev.heed.Observable;
import dev.heed.ReadonlyObservable;
import dev.heed.Subscription;
import dev.heed.persist.internal.json.Codec;
import dev.heed.persist.internal.json.JsonFault;
import dev.heed.spi.Commit;
import dev.heed.spi.Commits;
import java.lang.reflect.Type;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.type.TypeReference;

/**
 * Keeps one observable, a root or a subtree, in a {@link Storage}.
 *
 * <pre>{@code
 * try (var saved = Persistence.open(settings, FileStorage.open(dir), "settings")) {
 *   settings.fontSize().set(16);
 *   saved.flush();   // on disk when this returns; close() flushes too
 * }
 * }</pre>
 *
 * <p>Changes are saved on another thread, merged if they come quickly, and flushed when the JVM
 * exits normally. What is stored is always a committed snapshot.
 *
 * <p>Any thread may call any method. Those that wait for storage throw {@link
 * IllegalStateException} inside a batch or a computed, whose writes could still be undone.
 */
public final class Persistence implements Subscription {
  private final Keeper<?> keeper;

  private Persistence(Keeper<?> keeper) {
    this.keeper = keeper;
  }

  /**
   * Sets {@code observable} to what is stored under {@code name}, if anything is, and saves its
   * changes from then on. Its value at this moment is the <em>initial state</em>, which supplies
   * the components that the stored one lacks.
   *
   * @param observable the root of a non-generic model, or any path under one
   * @throws PersistenceException if the data cannot be loaded or is open elsewhere; neither the
   *     data nor the observable has changed
   * @throws IllegalArgumentException if the type is not known or cannot be stored
   */
  public static Persistence open(Observable<?> observable, Storage storage, String name) {
    return open(observable, storage, name, PersistOptions.defaults());
  }

  /** The same as {@link #open(Observable, Storage, String)}, with options. */
  public static Persistence open(
      Observable<?> observable, Storage storage, String name, PersistOptions options) {
    return start(observable, null, storage, name, options);
  }

  /**
   * The same as {@link #open(Observable, Storage, String)}, for any observable.
   *
   * <pre>{@code
   * Persistence.open(recent, new TypeReference<List<String>>() {}, storage, "recent");
   * }</pre>
   */
  public static <T extends @Nullable Object> Persistence open(
      Observable<T> observable, TypeReference<T> type, Storage storage, String name) {
    return open(observable, type, storage, name, PersistOptions.defaults());
  }

  /** The same as {@link #open(Observable, TypeReference, Storage, String)}, with options. */
  public static <T extends @Nullable Object> Persistence open(
      Observable<T> observable,
      TypeReference<T> type,
      Storage storage,
      String name,
      PersistOptions options) {
    return start(observable, type.getType(), storage, name, options);
  }

  /**
   * Whether {@code commit} was made by {@code open} or {@link #reload}. An ordinary listener can
   * ask {@link PersistStatus#fromStorage()}.
   */
  public static boolean cameFromStorage(Commit<?> commit) {
    return commit.origin() instanceof Keeper<?>;
  }

  /** Whether the value is loaded and saved, and the last error. */
  public ReadonlyObservable<PersistStatus> status() {
    return keeper.status();
  }

  /**
   * Returns once storage durably holds every write that returned before this call. If storage holds
   * nothing yet, it stores the initial state, and if the data was deleted from outside, it stores
   * it again.
   *
   * @throws PersistenceException if saving fails; it is then retried in the background
   */
  public void flush() {
    keeper.flush();
  }

  /**
   * Sets the observable to what is stored now, and so drops unsaved changes. If nothing is stored,
   * it goes back to the initial state.
   *
   * @throws PersistenceException if the data cannot be loaded; so as not to overwrite it, nothing
   *     is then saved until a reload or a {@link #clear} succeeds
   */
  public void reload() {
    keeper.reload();
  }

  /** Deletes what is stored. The observable keeps its value, which its next change saves again. */
  public void clear() {
    keeper.clear();
  }

  /**
   * Flushes, stops saving and gives the name up. Inside a batch, that happens when the batch ends.
   *
   * @throws PersistenceException if the flush fails; this is closed all the same, so call {@link
   *     #flush} first if you want to try again
   */
  @Override
  public void close() {
    Commits.outside(keeper::close);
  }

  private static <T extends @Nullable Object> Persistence start(
      Observable<T> observable,
      @Nullable Type type,
      Storage storage,
      String name,
      PersistOptions options) {
    Objects.requireNonNull(observable, "observable");
    Objects.requireNonNull(storage, "storage");
    Objects.requireNonNull(name, "name");
    PersistOptions.Values values = options.values;
    Keeper.refuseInsideBatch("open");
    Codec codec;
    try {
      codec = new Codec(observable, type, values.mappers(), values.rowDefaults);
      codec.rehearse();
    } catch (JsonFault fault) {
      throw new IllegalArgumentException(
          "Cannot persist \"" + name + "\": " + fault.getMessage(), fault);
    }
    Archive<T> archive = new Archive<>(observable, storage.open(name), codec, values);
    return new Persistence(Keeper.start(observable, archive, values));
  }
}
