package dev.heed.tools;

import dev.heed.Change;
import dev.heed.Edit;
import dev.heed.EditPath;
import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.ObservableArray;
import dev.heed.ObservableBoolean;
import dev.heed.ReadonlyObservable;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A bounded stack of the changes of one observable, which merges keystrokes. It is observable state
 * itself, so it rolls back with a batch. Call its methods inside one.
 */
final class Steps<T extends @Nullable Object> {
  private final ReadonlyObservable<T> source;
  private final HistoryOptions options;
  private final ObservableArray<History.Entry<T>, Observable<History.Entry<T>>> entries =
      Heed.list(List.of());
  private final ObservableBoolean open = Heed.observable(false);

  Steps(ReadonlyObservable<T> source, HistoryOptions options) {
    this.source = source;
    this.options = options;
  }

  ReadonlyObservable<List<History.Entry<T>>> entries() {
    return entries.asReadonly();
  }

  boolean isEmpty() {
    return entries.size() == 0;
  }

  /**
   * Adds a change that has just been made. With {@code join}, an open step takes it in any case.
   */
  void record(Change<T> change, boolean join) {
    Instant now = options.clock.instant();
    List<History.Entry<T>> known = entries.peek();
    if (!open.peek()
        || known.isEmpty()
        || !(join || continues(known.get(known.size() - 1), change, now))) {
      push(new History.Entry<>(now, change));
      open.set(true);
      return;
    }
    Change<T> merged = Change.between(source, pop().change().previous(), change.value());
    // Typing that was all taken back leaves no step.
    open.set(!merged.edits().isEmpty());
    if (open.peek()) {
      push(new History.Entry<>(now, merged));
    }
  }

  void push(History.Entry<T> entry) {
    entries.add(entry);
    if (entries.peek().size() > options.limit) {
      entries.removeAt(0);
    }
  }

  History.Entry<T> pop() {
    return entries.removeAt(entries.peek().size() - 1);
  }

  /** Keeps the next change out of the last step. */
  void endStep() {
    open.set(false);
  }

  void clear() {
    entries.clear();
  }

  private boolean continues(History.Entry<T> last, Change<T> change, Instant now) {
    Duration pause = Duration.between(last.time(), now);
    if (pause.isNegative() || pause.compareTo(options.mergeWindow) >= 0) {
      return false;
    }
    List<EditPath> paths = pathsIfOnlySet(change);
    return paths != null && paths.equals(pathsIfOnlySet(last.change()));
  }

  private static @Nullable List<EditPath> pathsIfOnlySet(Change<?> change) {
    return change.edits().stream().allMatch(edit -> edit.kind() == Edit.Kind.SET)
        ? change.edits().stream().map(Edit::path).toList()
        : null;
  }
}
