package dev.heed.sync;

import dev.heed.Change;
import dev.heed.Observable;
import dev.heed.persist.Persistence;
import dev.heed.persist.Storage;
import dev.heed.spi.Commits;
import dev.heed.spi.MergingOrigin;
import dev.heed.spi.Schema;
import dev.heed.sync.Book.Head;
import dev.heed.tools.Undo;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps the user's observable and the state in the stored {@link Book} equal. */
final class Mirror<K, T> implements MergingOrigin {
  final Layout layout;
  final Ledger<K, T> ledger;
  final Replica<K, T> replica;
  final Persistence persistence;
  final Observable<Object> observable;

  /** Whether the latest change of the observable was the engine's. Guarded by the write lock. */
  boolean fromRemote;

  private boolean wasAbsent;

  private Mirror(
      Observable<Object> observable,
      Layout layout,
      Ledger<K, T> ledger,
      Persistence persistence,
      SyncOptions.Values<T, ?> options) {
    this.observable = observable;
    this.layout = layout;
    this.ledger = ledger;
    this.persistence = persistence;
    replica = new Replica<>(ledger, options);
  }

  /** Loads the book, and leaves the observable alone until {@link #showStored}. */
  @SuppressWarnings("unchecked")
  static <K, T> Mirror<K, T> open(
      Observable<?> observable,
      boolean isDocument,
      Storage storage,
      String name,
      SyncOptions.Values<T, ?> options) {
    Object initial = observable.peek();
    if (initial == null) {
      throw new IllegalArgumentException(
          "Cannot sync \"%s\": it is null. Give it an initial value, or use an Optional."
              .formatted(name));
    }
    Layout layout = new Layout(observable, initial, isDocument, name, options);
    RecordModel.Root book = layout.newBook();
    Persistence persistence =
        Persistence.open(book, layout.token(), storage, name, layout.persistOptions());
    int format = book.<Observable<Head>>part(0).peek().format();
    if (persistence.status().peek().stored() && !Book.isKnown(format)) {
      persistence.close();
      throw layout.foreign(format > Book.FORMAT ? "a newer Heed" : "something other than a sync");
    }
    Ledger<K, T> ledger = new Ledger<>(book, layout.rowsOf(book), initial);
    return new Mirror<>((Observable<Object>) observable, layout, ledger, persistence, options);
  }

  /** Sets the observable to the stored state, if there is one. */
  void showStored() {
    int format = ledger.head().format();
    if (format == Book.UNSYNCED) {
      replica.adopt();
    }
    if (format != Book.FORMAT || layout.wasFilledIn()) {
      // A default may stand where the server has a value, and must not be written over that.
      ledger.forgetLoad();
    }
    if (Book.isKnown(format)) {
      startOver(() -> {});
    } else {
      absorb(null);
    }
    fromRemote = false;
  }

  /**
   * Takes in what the user has written, and tells whether any row has changed.
   *
   * <p>A value that comes with a new target, or with a parent that was null, is how programs switch
   * users. Taken for an edit, it would wipe or overwrite somebody's data.
   *
   * @param objection why the value is no edit; null if it may be one
   */
  boolean absorb(@Nullable String objection) {
    Object value = observable.peek();
    boolean returns = wasAbsent;
    wasAbsent = value == null;
    if (value == null || value == ledger.rows.state.peek()) {
      return false;
    } else if (!returns && objection == null) {
      fromRemote = false;
      return replica.absorb(value);
    }
    if (differs(ledger.initial, value)) {
      replica.reject(
          value,
          objection != null
              ? objection
              : "It came with a new parent. Write it in a commit of its own.");
    }
    show();
    return false;
  }

  /** Changes the book and shows the result, or if the user's model refuses that, does neither. */
  void change(Runnable work) {
    Commits.batch(
        this,
        () -> {
          work.run();
          show();
        });
  }

  /** A {@link #change} after which earlier edits, perhaps another user's, cannot be undone. */
  void startOver(Runnable work) {
    change(work);
    Undo.clearAll(observable);
  }

  @Override
  public @Nullable Object merge(
      Schema schema, @Nullable Object base, @Nullable Object edited, @Nullable Object current) {
    return new Merge(true).of(schema, base, edited, current);
  }

  /** Identity does not tell, since a bean or an array is copied when it is read. */
  private boolean differs(Object before, Object after) {
    return sizeOf(before) != sizeOf(after)
        || !Change.between(observable, before, after).edits().isEmpty();
  }

  private static int sizeOf(Object value) {
    return value instanceof List<?> list
        ? list.size()
        : value instanceof Map<?, ?> map ? map.size() : 0;
  }

  private void show() {
    Object before = observable.peek();
    Object state = ledger.rows.state.peek();
    if (before != null && before != state) {
      observable.set(state);
      // What a constructor above it has normalised is not an edit, and is not sent back.
      Object shown = observable.peek();
      if (shown != null) {
        fromRemote = fromRemote || differs(before, shown);
        ledger.rows.state.set(shown);
      }
    }
  }
}
