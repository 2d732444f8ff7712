package dev.heed.javafx.scroll;

import dev.heed.Change;
import dev.heed.Edit;
import dev.heed.EditPath;
import dev.heed.ReadonlyKeyedArray;
import dev.heed.spi.Schema;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One snapshot of the messages: their keys in order, and which is the newest question. */
final class Transcript<E> {
  /** How a transcript differs from the one before it, by the keys of its messages. */
  record Revision(Set<Object> added, Set<Object> removed, Set<Object> moved) {
    boolean reshapes() {
      return !added.isEmpty() || !removed.isEmpty() || !moved.isEmpty();
    }
  }

  private final ReadonlyKeyedArray<?, E, ?> source;
  private final Function<E, @Nullable Object> keyOf;
  private final Predicate<? super E> isQuestion;
  private List<E> rows = List.of();
  private int question = -1;

  /** Only for a list that a constructor has copied, and that so has no index of its own. */
  private @Nullable Map<Object, Integer> index;

  Transcript(ReadonlyKeyedArray<?, E, ?> source, Predicate<? super E> isQuestion) {
    this.source = source;
    this.isQuestion = isQuestion;
    Schema list = Schema.of(source);
    Schema row = list == null ? null : list.element();
    var model = row == null ? null : row.model();
    if (model == null) {
      throw new IllegalArgumentException(
          "Cannot show a "
              + source.getClass().getName()
              + ". Pass a keyed list from Heed.list or from a generated wrapper.");
    }
    keyOf = model::key;
  }

  int size() {
    return rows.size();
  }

  Object keyAt(int position) {
    return keyOf(rows.get(position));
  }

  /** The position of the message with this key, or -1. */
  int indexOf(Object key) {
    return index == null ? Schema.indexOfKey(rows, key) : index.getOrDefault(key, -1);
  }

  /** The position of the newest question, or -1. */
  int question() {
    return question;
  }

  @Nullable Object questionKey() {
    return question < 0 ? null : keyAt(question);
  }

  /** The snapshot itself, to look up old positions after {@link #advance}. */
  List<E> rows() {
    return rows;
  }

  Object keyOf(E row) {
    return Objects.requireNonNull(keyOf.apply(row));
  }

  /** Moves on to the messages as they are now. */
  Revision advance() {
    List<E> before = rows;
    rows = Objects.requireNonNullElse(source.peek(), List.of());
    Revision revision = new Revision(new HashSet<>(), new HashSet<>(), new HashSet<>());
    Set<Object> edited = new HashSet<>();
    for (Edit edit : Change.between(source, before, rows).edits()) {
      List<EditPath.Step> steps = edit.path().steps();
      Object key = Objects.requireNonNull(((EditPath.Key) steps.get(0)).key());
      Set<Object> kind =
          switch (steps.size() == 1 ? edit.kind() : Edit.Kind.SET) {
            case SET -> edited;
            case ADD -> revision.added;
            case REMOVE -> revision.removed;
            case MOVE -> revision.moved;
          };
      kind.add(key);
    }
    reindex(revision.reshapes());
    if (revision.reshapes() || edited.stream().anyMatch(this::changesQuestion)) {
      question = rows.size() - 1;
      while (question >= 0 && !isQuestion.test(rows.get(question))) {
        question--;
      }
    }
    return revision;
  }

  private void reindex(boolean reshaped) {
    if (rows.isEmpty() || Schema.indexOfKey(rows, keyAt(0)) == 0) {
      index = null;
    } else if (index == null || reshaped) {
      index = new HashMap<>();
      for (E row : rows) {
        index.put(keyOf(row), index.size());
      }
    }
  }

  private boolean changesQuestion(Object editedKey) {
    int position = indexOf(editedKey);
    return position >= question && isQuestion.test(rows.get(position)) != (position == question);
  }
}
