package dev.heed.internal.state;

import dev.heed.internal.graph.Computed;
import dev.heed.internal.graph.Failure;
import dev.heed.internal.graph.Node;
import dev.heed.internal.graph.Source;
import dev.heed.internal.shape.ContainerShape;
import dev.heed.internal.shape.ListShape;
import dev.heed.internal.shape.Shape;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One question about the value at a path. Whoever asks it depends on the answer alone. */
public final class Aspect extends Source {
  private enum Question {
    IS_PRESENT("isPresent"),
    SIZE("size"),
    KEYS("keys"),
    CONTAINS("contains"),
    KEY_AT("at");

    final String method;

    Question(String method) {
      this.method = method;
    }
  }

  private final Path path;
  private final Question question;
  private final @Nullable Object argument;

  private Aspect(Path path, Question question, @Nullable Object argument) {
    this.path = path;
    this.question = question;
    this.argument = argument;
  }

  /** Whether {@code value} is neither null nor an empty {@code Optional}. */
  public static boolean isValue(@Nullable Object value) {
    return value != null && !(value instanceof Optional<?> optional && optional.isEmpty());
  }

  /** Whether there is a value. */
  public static boolean isPresent(Path path) {
    // A primitive component is there if its model is, and reading it would box it.
    Path asked =
        path.parent != null && path instanceof Member && path.shape.nulls() == Shape.Nulls.PRIMITIVE
            ? path.parent
            : path;
    return Boolean.TRUE.equals(ask(Tap.isPlain(path) ? asked : path, Question.IS_PRESENT, null));
  }

  /** The size of a container. */
  public static int size(Path path) {
    if (Tap.isPlain(path)) {
      Object container = path.peek();
      return container == null ? 0 : ((ContainerShape) path.shape).size(container);
    }
    return ask(path, Question.SIZE, null) instanceof Integer size ? size : 0;
  }

  /** A container, of which the caller uses only the keys; null if it has none. */
  public static @Nullable Object keys(Path path) {
    return ask(path, Question.KEYS, null);
  }

  /** Whether a container has {@code key}. */
  public static boolean contains(Path path, @Nullable Object key) {
    Object frozen = ((ContainerShape) path.shape).freezeKey(key);
    return Boolean.TRUE.equals(ask(path, Question.CONTAINS, frozen));
  }

  /** The key of the row at {@code index}, or null. */
  static @Nullable Object keyAt(Path path, int index) {
    return ask(path, Question.KEY_AT, index);
  }

  private static @Nullable Object ask(Path path, Question question, @Nullable Object argument) {
    if (Tap.isPlain(path)) {
      return answer(path, question, argument, path.peek());
    }
    Path place = question == Question.CONTAINS ? path.entry(argument) : path;
    return Tap.read(place, new Aspect(path, question, argument), false);
  }

  private static @Nullable Object answer(
      Path path, Question question, @Nullable Object argument, @Nullable Object value) {
    if (question == Question.IS_PRESENT) {
      return isValue(value);
    }
    ContainerShape shape = (ContainerShape) path.shape;
    if (question == Question.CONTAINS) {
      return value != null && shape.has(value, argument);
    }
    int size = value == null ? 0 : shape.size(value);
    if (question == Question.SIZE) {
      return size;
    }
    if (question == Question.KEYS) {
      return size == 0 ? null : value;
    }
    return value != null && argument instanceof Integer index && index >= 0 && index < size
        ? ((ListShape) shape).keyAt(value, index)
        : null;
  }

  @Override
  public @Nullable Object current() {
    Object value = path.current();
    return value instanceof Failure ? value : answer(path, question, argument, value);
  }

  @Override
  protected boolean same(Object a, Object b) {
    return question == Question.KEYS ? path.shape.sameStructure(a, b) : a.equals(b);
  }

  @Override
  public Node node() {
    if (question == Question.IS_PRESENT) {
      return path.node();
    }
    return question == Question.CONTAINS
        ? path.entry(argument).node()
        : path.base.keysNode(path, (ContainerShape) path.shape);
  }

  @Override
  public @Nullable Computed upstream() {
    return path.upstream();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Aspect aspect
        && aspect.question == question
        && Objects.equals(aspect.argument, argument)
        && aspect.path.equals(path);
  }

  @Override
  public int hashCode() {
    return (path.hashCode() * 31 + question.hashCode()) * 31 + Objects.hashCode(argument);
  }

  @Override
  public String toString() {
    boolean hasArgument = question == Question.CONTAINS || question == Question.KEY_AT;
    return path + "." + question.method + "(" + (hasArgument ? argument : "") + ")";
  }
}
