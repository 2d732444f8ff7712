package dev.heed.spi;

import dev.heed.Change;
import dev.heed.EditPath;
import dev.heed.ReadonlyObservable;
import dev.heed.Subscription;
import org.jspecify.annotations.Nullable;

/**
 * Sees, and may refuse, the reads and writes of one stored observable. Other roots pay nothing for
 * it. This one starts a download at the first use of {@code todos}, and then goes away:
 *
 * <pre>{@code
 * class FirstUse implements Interceptor<List<Todo>> {
 *   final AtomicBoolean used = new AtomicBoolean();
 *   volatile Subscription installed;
 *
 *   public void read(EditPath path, boolean peek, Runnable read) {
 *     if (!used.getAndSet(true)) {
 *       // The reader may be a computed, which must not write.
 *       Commits.outside(() -> Observation.detached(this::start));
 *     }
 *     read.run();
 *   }
 *
 *   void start() {
 *     installed.close();
 *     download();
 *   }
 * }
 * firstUse.installed = Interceptor.install(todos, firstUse);
 * }</pre>
 *
 * <p>Each method runs on the thread of the reader or writer. A path leads from the observable down,
 * and is empty for the observable itself and for its parents. To learn of reads that nothing
 * tracks, wherever they go, use {@link Observation#untrackedReads}.
 *
 * @param <T> the type of the value
 */
public interface Interceptor<T extends @Nullable Object> {
  /**
   * Stands around each read at, below or above the observable, and must run {@code read} once or
   * throw. What it throws reaches the reader.
   *
   * <p>A read is a call of {@code get}, {@code peek}, {@code orElse}, {@code isPresent}, {@code
   * getAsInt} and its like, {@code size}, {@code keys}, {@code contains}, {@code containsKey},
   * {@code find}, {@code filter}, {@code stream}, {@code iterator}, a keyed list's {@code at} or
   * {@code onChange}. The path of {@code containsKey} leads to the key. Making a wrapper is no
   * read, nor are {@code toString}, a write's look at the old value, a listener's values, {@link
   * Commits#observe}, and the cached result of a computed.
   *
   * <p>The reader may be a computed or an effect, which then depends on what this method reads, so
   * do that {@linkplain Observation#detached detached}. Those reads come here too.
   *
   * @param peek whether the call is {@code peek}
   */
  default void read(EditPath path, boolean peek, Runnable read) {
    read.run();
  }

  /**
   * Is shown each write that is about to change the observable, by whatever path it is made, and
   * refuses it by throwing. It runs under the write lock, once the constructors have run, while
   * reads still give the old value. It must not write to the same root. A batch may yet undo the
   * write.
   */
  default void write(Change<T> change) {}

  /**
   * Is told of a write at, below or above the observable that has failed, before the writer gets
   * {@code error}. A method of a collection, and the deletion of a row that exists, have the path
   * of the collection.
   *
   * @param deleting whether the write was to delete, remove or clear
   */
  default void writeFailed(EditPath path, boolean deleting, RuntimeException error) {}

  /**
   * Puts {@code interceptor} to work, ahead of the older ones, until the result is closed. A read
   * on another thread may still reach it just after that. No scope or effect owns it.
   *
   * @throws IllegalArgumentException if {@code observable} is not stored state
   */
  static <T extends @Nullable Object> Subscription install(
      ReadonlyObservable<T> observable, Interceptor<T> interceptor) {
    return new Installed<>(observable, interceptor);
  }
}
