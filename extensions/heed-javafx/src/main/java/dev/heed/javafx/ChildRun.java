package dev.heed.javafx;

import dev.heed.Scope;
import dev.heed.Subscription;
import dev.heed.spi.Observation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;

/** A run of a pane's children, with one node or none for each of a list of keys. */
final class ChildRun<K extends @Nullable Object> implements ListDiff.Target<K> {
  private final Pane pane;
  private final BiFunction<Premise, K, Premise> premiseOf;
  private final Function<? super K, ? extends @Nullable Node> content;
  private List<Part> parts = new ArrayList<>();
  private List<K> keys = List.of();

  /** The nodes that this has put in the pane. */
  private List<Node> nodes = List.of();

  /** What this comes after. They place it when it has no node of its own to go by. */
  private final Set<Node> earlierNodes = Collections.newSetFromMap(new WeakHashMap<>());

  private final List<ChildRun<?>> runsOfPane;

  private record Part(@Nullable Node node, Scope scope) {}

  @SuppressWarnings("unchecked")
  private ChildRun(
      Pane pane,
      BiFunction<Premise, K, Premise> premiseOf,
      Function<? super K, ? extends @Nullable Node> content) {
    this.pane = pane;
    this.premiseOf = premiseOf;
    this.content = content;
    runsOfPane =
        (List<ChildRun<?>>)
            pane.getProperties().computeIfAbsent(ChildRun.class, absent -> new ArrayList<>());
    earlierNodes.addAll(pane.getChildren());
    runsOfPane.forEach(run -> run.nodes.forEach(earlierNodes::remove));
    runsOfPane.add(this);
  }

  static <K extends @Nullable Object> Subscription start(
      Pane pane,
      Supplier<? extends @Nullable Collection<? extends K>> keys,
      BiFunction<Premise, K, Premise> premiseOf,
      Function<? super K, ? extends @Nullable Node> content) {
    Objects.requireNonNull(content, "content");
    Updates.requireThread();
    ChildRun<K> run = new ChildRun<>(pane, premiseOf, content);
    return Attachment.effect(pane, () -> run.become(keys.get())).onClose(run::close);
  }

  @Override
  public void cut(int from, int to) {
    parts.subList(from, to).forEach(part -> part.scope().close());
    parts.subList(from, to).clear();
  }

  @Override
  public void permute(int[] destinations) {
    parts = ListDiff.permuted(parts, destinations);
  }

  @Override
  public void insert(int index, List<? extends K> added) {
    parts.addAll(index, added.stream().map(this::build).toList());
  }

  private void become(@Nullable Collection<? extends K> wanted) {
    List<K> before = keys;
    keys = wanted == null ? List.of() : new ArrayList<>(wanted);
    // The parts outlive this run of the effect.
    Observation.detached(
        () -> {
          ListDiff.apply(before, keys, this);
          place(parts.stream().map(Part::node).filter(Objects::nonNull).toList());
        });
  }

  private void close() {
    become(null);
    runsOfPane.remove(this);
  }

  /** A node that cannot be built is left out, so that the others are still right. */
  private Part build(K key) {
    Scope scope = Scope.create();
    AtomicReference<@Nullable Node> node = new AtomicReference<>();
    try {
      Premise premise = premiseOf.apply(Premise.current(), key);
      scope.run(() -> premise.build(() -> node.set(content.apply(key))));
    } catch (RuntimeException error) {
      scope.close();
      Observation.report(error);
    }
    return new Part(node.get(), scope);
  }

  private void place(List<Node> next) {
    if (next.equals(nodes)) {
      return;
    }
    ObservableList<Node> children = pane.getChildren();
    Set<Node> mine = new HashSet<>(nodes);
    int start = start(children, mine);
    List<Node> wanted = new ArrayList<>(children);
    wanted.removeIf(mine::contains);
    wanted.addAll(start, next);
    nodes = next;
    ListDiff.apply(children, wanted, new NodeSteps(children));
  }

  private int start(List<Node> children, Set<Node> mine) {
    Set<Node> earlier = new HashSet<>(earlierNodes);
    runsOfPane.subList(0, runsOfPane.indexOf(this)).forEach(run -> earlier.addAll(run.nodes));
    int start = 0;
    for (int i = 0; i < children.size(); i++) {
      if (mine.contains(children.get(i))) {
        return i;
      } else if (earlier.contains(children.get(i))) {
        start = i + 1;
      }
    }
    return start;
  }

  private record NodeSteps(ObservableList<Node> children) implements ListDiff.Target<Node> {
    @Override
    public void cut(int from, int to) {
      children.remove(from, to);
    }

    /** Given the same nodes in another order, a pane leaves them in the scene, with their focus. */
    @Override
    public void permute(int[] destinations) {
      children.setAll(ListDiff.permuted(children, destinations));
    }

    @Override
    public void insert(int index, List<? extends Node> added) {
      children.addAll(index, added);
    }
  }
}
