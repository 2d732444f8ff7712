package dev.heed.tools;

import dev.heed.Change;
import dev.heed.Heed;
import dev.heed.ReadonlyObservable;
import dev.heed.Subscription;
import dev.heed.spi.Commits;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The latest changes of an observable, one for each commit, with their times.
 *
 * <pre>{@code
 * History<Settings> history = History.of(app.settings());
 * app.settings().fontSize().set(16);
 * history.entries().get().forEach(e -> System.out.println(e.time() + " " + e.change().edits()));
 * }</pre>
 *
 * <p>It records until it, or the scope inside which it was made, is closed.
 *
 * @param <T> the type of the value
 */
public final class History<T extends @Nullable Object> implements Subscription {
  private final Steps<T> steps;
  private final ReadonlyObservable<List<Entry<T>>> entries;
  private final Subscription recording;

  private History(ReadonlyObservable<T> source, HistoryOptions options) {
    steps = new Steps<>(source, Objects.requireNonNull(options, "options"));
    // A computed waits for the writer, so a change that is visible is always listed.
    entries = Heed.computed(steps.entries());
    recording =
        Commits.observe(source, commit -> Heed.batch(() -> steps.record(commit.change(), false)));
  }

  /** Records the last 100 changes of {@code source}. */
  public static <T extends @Nullable Object> History<T> of(ReadonlyObservable<T> source) {
    return of(source, HistoryOptions.defaults());
  }

  /** Records the changes of {@code source}. */
  public static <T extends @Nullable Object> History<T> of(
      ReadonlyObservable<T> source, HistoryOptions options) {
    return new History<>(source, options);
  }

  /** The changes, oldest first. */
  public ReadonlyObservable<List<Entry<T>>> entries() {
    return entries;
  }

  /** Forgets the changes that are committed. A batch that is still open is listed when it ends. */
  public void clear() {
    steps.clear();
  }

  /** Stops recording. The entries stay. */
  @Override
  public void close() {
    recording.close();
  }

  /**
   * A change, and when it was committed.
   *
   * @param <T> the type of the value
   */
  public record Entry<T extends @Nullable Object>(Instant time, Change<T> change) {}
}
