package dev.heed.javafx.scroll;

import dev.heed.Heed;
import dev.heed.ListenerOptions;
import dev.heed.ReadonlyKeyedArray;
import dev.heed.Scope;
import dev.heed.javafx.Children;
import dev.heed.javafx.Fx;
import dev.heed.spi.Observation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;

/** The viewport of a {@link MessageList}: keeps a cell for each message in sight, and no other. */
final class Sheet<K, E, O> extends Region {
  private final Heights heights = new Heights();
  final Placement placement = new Placement(heights);

  private final ReadonlyKeyedArray<K, E, O> messages;
  private final Function<? super O, ? extends Node> view;
  private final MessageListOptions options;
  private final Transcript<E> transcript;
  private final Map<Object, MessageCell> cells = new HashMap<>();
  private final Rectangle clip = new Rectangle();

  /** Messages that were added at the end since the last layout. */
  private final Set<Object> arrivals = new HashSet<>();

  /** Owns the cells and the listener. Null while the list is not showing. */
  private @Nullable Scope scope;

  Sheet(
      ReadonlyKeyedArray<K, E, O> messages,
      Predicate<? super E> isQuestion,
      Function<? super O, ? extends Node> view,
      MessageListOptions options) {
    this.messages = messages;
    this.view = view;
    this.options = options;
    transcript = new Transcript<>(messages, message -> ask(isQuestion, message));
    getStyleClass().add("viewport");
    setClip(clip);
  }

  /** Follows the messages until the current scope is closed. */
  void connect() {
    Scope connection = Scope.create();
    scope = connection;
    connection.run(
        () -> {
          Heed.onCleanUp(this::disconnect);
          messages.onChange(ListenerOptions.defaults().on(Fx.executor()), change -> catchUp());
        });
    catchUp();
    arrivals.clear();
    requestLayout();
  }

  /** Takes in what has been written since the last call, and returns the number of messages. */
  int catchUp() {
    List<E> before = transcript.rows();
    Object question = transcript.questionKey();
    Transcript.Revision revision = transcript.advance();
    if (revision.reshapes()) {
      keepPlace(before, revision);
      heights.reshape(transcript.size(), transcript::indexOf);
      revision.removed().forEach(this::drop);
      for (int i = transcript.size() - 1; i >= 0; i--) {
        if (!revision.added().contains(transcript.keyAt(i))) {
          break;
        }
        arrivals.add(transcript.keyAt(i));
      }
      requestLayout();
    }
    if (!Objects.equals(question, transcript.questionKey())) {
      placement.questionChanged();
      requestLayout();
    }
    return transcript.size();
  }

  /** Makes, places and drops cells. Tells whether it could, which takes a size and a window. */
  boolean arrange() {
    Scope owner = scope;
    if (owner == null || getWidth() <= 0 || getHeight() <= 0) {
      return false;
    }
    clip.setWidth(getWidth());
    clip.setHeight(getHeight());
    int size = catchUp();
    placement.layOut(size, transcript.question(), getHeight(), index -> measure(index, owner));
    heights.settleEstimate(transcript::indexOf);
    placement.locate(size, transcript.question());
    arrivals.clear();

    List<MessageCell> inSight = new ArrayList<>();
    double y = -snapPositionY(placement.hidden());
    for (int i = placement.top(); i < placement.end(); i++) {
      MessageCell cell = cellAt(i, owner);
      double height = cell.heightFor(getWidth());
      cell.resizeRelocate(0, y, getWidth(), height);
      y += height;
      inSight.add(cell);
    }
    for (Object key : List.copyOf(cells.keySet())) {
      if (!inSight.contains(cells.get(key))) {
        drop(key);
      }
    }
    if (!getChildren().equals(inSight)) {
      // Into reading order, for Tab and screen readers. Unlike setAll, this keeps them in the
      // scene.
      inSight.forEach(Node::toFront);
    }
    return true;
  }

  /** The list calls {@link #arrange} instead, since its scroll bar needs the result. */
  @Override
  protected void layoutChildren() {}

  /** Stays with the first message in sight that is still in its place. */
  private void keepPlace(List<E> before, Transcript.Revision revision) {
    for (int i = placement.top(); i < before.size(); i++) {
      Object key = transcript.keyOf(before.get(i));
      if (!revision.removed().contains(key) && !revision.moved().contains(key)) {
        double hidden = placement.hidden() + heights.before(placement.top()) - heights.before(i);
        boolean inSight = i == placement.top() || i < placement.end();
        placement.rebase(transcript.indexOf(key), inSight ? hidden : 0);
        return;
      }
    }
    placement.rebase(transcript.size(), 0);
    placement.anchor();
  }

  private double measure(int index, Scope owner) {
    double height = cellAt(index, owner).heightFor(getWidth());
    heights.measured(index, transcript.keyAt(index), height);
    return height;
  }

  @SuppressWarnings("unchecked")
  private MessageCell cellAt(int index, Scope owner) {
    K key = (K) transcript.keyAt(index);
    MessageCell known = cells.get(key);
    if (known != null) {
      return known;
    }
    MessageCell cell = new MessageCell(owner.call(Scope::create));
    cells.put(key, cell);
    getChildren().add(cell);
    // Through Children, so that the view's bindings never run for a message that has gone.
    O row = messages.byKey(key);
    cell.scope.run(
        () -> Children.show(cell, () -> messages.containsKey(key), () -> view.apply(row)));
    cell.applyCss();
    if (arrivals.contains(key)) {
      Arrival.play(cell, options);
    }
    return cell;
  }

  private void drop(Object key) {
    MessageCell cell = cells.remove(key);
    if (cell != null) {
      if (cell.isFocusWithin()) {
        getParent().requestFocus();
      }
      cell.scope.close();
      getChildren().remove(cell);
    }
  }

  private void disconnect() {
    scope = null;
    List.copyOf(cells.keySet()).forEach(this::drop);
  }

  private static <E> boolean ask(Predicate<? super E> isQuestion, E message) {
    try {
      return Heed.untracked(() -> isQuestion.test(message));
    } catch (RuntimeException failure) {
      // If it escaped from a layout, JavaFX would never lay this node out again.
      Observation.report(failure);
      return false;
    }
  }
}
