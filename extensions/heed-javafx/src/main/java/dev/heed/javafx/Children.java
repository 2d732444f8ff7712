package dev.heed.javafx;

import dev.heed.ReadonlyArray;
import dev.heed.ReadonlyObservable;
import dev.heed.Subscription;
import java.util.Collection;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;

/**
 * Control flow over the children of a pane.
 *
 * <pre>{@code
 * box.getChildren().add(heading);
 * Children.forEach(box, app.todos(), todo -> new TodoRow(todo));
 * Children.show(box, () -> app.todos().size() == 0, () -> new Label("Nothing to do"));
 * }</pre>
 *
 * <p>Each call looks after its own run of nodes, which comes after the children and the runs that
 * the pane has by then. A node is built once, and stays in the scene for as long as its key does.
 * It is built inside a {@link dev.heed.Scope} that is closed when the key goes. What building reads
 * is not tracked, so bind what may change. The bindings of a node whose key has gone do not run
 * again.
 *
 * <p>A run follows the state while the pane is in a showing window, as a {@linkplain Bind binding}
 * does. Closing it removes its nodes.
 */
public final class Children {
  private Children() {}

  /** Has the node that {@code content} builds while {@code condition} is true. */
  public static Subscription show(
      Pane pane,
      Supplier<? extends @Nullable Boolean> condition,
      Supplier<? extends Node> content) {
    return show(pane, condition, content, () -> null);
  }

  /** The same, with a node for when {@code condition} is false or absent. */
  public static Subscription show(
      Pane pane,
      Supplier<? extends @Nullable Boolean> condition,
      Supplier<? extends Node> content,
      Supplier<? extends @Nullable Node> otherwise) {
    Objects.requireNonNull(condition, "condition");
    Objects.requireNonNull(content, "content");
    Objects.requireNonNull(otherwise, "otherwise");
    return switchOn(
        pane,
        () -> Boolean.TRUE.equals(condition.get()),
        holds -> holds ? content.get() : otherwise.get());
  }

  /**
   * Has the node that {@code content} builds for the current key, and replaces it when the key is
   * no longer equal. There is none while the key is null, or if {@code content} returns null.
   */
  public static <K> Subscription switchOn(
      Pane pane,
      Supplier<? extends @Nullable K> key,
      Function<? super K, ? extends @Nullable Node> content) {
    Objects.requireNonNull(key, "key");
    return ChildRun.<K>start(
        pane,
        () -> Stream.<K>ofNullable(key.get()).toList(),
        (premise, built) -> premise.and(() -> built.equals(key.get())),
        content);
  }

  /** Has a node for each row of a list. Keyed rows take their nodes along when they move. */
  public static <O> Subscription forEach(
      Pane pane, ReadonlyArray<?, O> rows, Function<? super O, ? extends Node> content) {
    Objects.requireNonNull(rows, "rows");
    return Children.<O>forEachOf(pane, () -> rows.stream().toList(), content);
  }

  /**
   * Has a node for each item that a lambda gives, matched by {@code equals}. Null counts as none.
   *
   * <pre>{@code
   * Children.forEachOf(box, cart::keys, name -> new CartLine(name, cart.at(name)));
   * }</pre>
   */
  public static <T extends @Nullable Object> Subscription forEachOf(
      Pane pane,
      Supplier<? extends @Nullable Collection<? extends T>> items,
      Function<? super T, ? extends Node> content) {
    Objects.requireNonNull(items, "items");
    return ChildRun.<T>start(
        pane,
        items,
        (premise, item) ->
            item instanceof ReadonlyObservable<?>
                ? premise.andExists(item)
                : premise.andProbably(() -> contains(items.get(), item)),
        content);
  }

  private static boolean contains(@Nullable Collection<?> items, @Nullable Object item) {
    return items != null && items.stream().anyMatch(other -> Objects.equals(other, item));
  }
}
