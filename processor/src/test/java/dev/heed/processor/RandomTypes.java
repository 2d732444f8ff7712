package dev.heed.processor;

import java.util.List;
import java.util.Random;

/** Makes up the types of components, each with two values. All names are qualified. */
final class RandomTypes {
  private static final String NULLABLE = "@org.jspecify.annotations.Nullable ";

  private static final List<Sample> PRIMITIVES =
      List.of(
          leaf("boolean", "false", "true"),
          leaf("int", "1", "2"),
          leaf("long", "1L", "2L"),
          leaf("double", "1.0", "2.0"),
          leaf("float", "1f", "2f"),
          leaf("char", "'a'", "'b'"),
          leaf("byte", "(byte) 1", "(byte) 2"));

  private static final List<Sample> LEAVES =
      List.of(
          leaf("java.lang.String", "\"a\"", "\"b\""),
          leaf("java.lang.Object", "\"a\"", "2"),
          leaf("java.lang.Integer", "1", "2"),
          leaf("java.lang.Boolean", "false", "true"),
          leaf("java.lang.Double", "1.0", "2.0"),
          leaf("java.util.Date", "new java.util.Date(0)", "new java.util.Date(1000)"),
          leaf(
              "java.lang.Thread.State",
              "java.lang.Thread.State.NEW",
              "java.lang.Thread.State.BLOCKED"),
          leaf("java.util.List", "java.util.List.of()", "java.util.List.of(1)"));

  /**
   * A type.
   *
   * @param declared as the model declares it
   * @param concrete without annotations, and with {@code String} for each type variable
   * @param write what to call on its wrapper to turn {@code first} into {@code second}
   */
  record Sample(String declared, String concrete, String first, String second, String write) {

    boolean isPrimitive() {
      return PRIMITIVES.contains(this);
    }

    boolean isArray() {
      return concrete.endsWith("[]");
    }

    String erased() {
      return concrete.replaceAll("<.*>", "");
    }
  }

  private final Random random;
  private final List<String> variables;
  private final List<Sample> models;

  RandomTypes(Random random, List<String> variables, List<Sample> models) {
    this.random = random;
    this.variables = variables;
    this.models = models;
  }

  static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  Sample component() {
    return switch (random.nextInt(8)) {
      case 0, 1 -> pick(random, PRIMITIVES);
      case 2 -> rows();
      default -> reference(3);
    };
  }

  /** An array that is wrapped as a list. */
  private Sample rows() {
    Sample row = reference(2);
    // An array of a type variable is a leaf, and one of its observables has no plain type.
    String held =
        row.declared().replace(NULLABLE, "").replaceAll("dev.heed.ReadonlyObservable<|>", "");
    if (row.isArray() || variables.contains(held)) {
      return row;
    }
    return array(row, ".at(0)" + row.write());
  }

  private Sample reference(int depth) {
    Sample type = nonNull(depth);
    if (random.nextInt(5) != 0 || type.isArray()) {
      return type;
    }
    String declared = type.declared();
    int name = declared.replaceAll("<.*", "").lastIndexOf('.') + 1;
    String nullable = declared.substring(0, name) + NULLABLE + declared.substring(name);
    return new Sample(nullable, type.concrete(), type.first(), type.second(), type.write());
  }

  private Sample nonNull(int depth) {
    int choice = random.nextInt(depth == 0 ? 4 : 12);
    if (choice == 0 && !variables.isEmpty()) {
      return new Sample(
          pick(random, variables), "java.lang.String", "\"a\"", "\"b\"", ".set(\"b\")");
    }
    if (choice < 3 && !models.isEmpty()) {
      return pick(random, models);
    }
    if (choice < 4) {
      return pick(random, LEAVES);
    }
    Sample inner = reference(depth - 1);
    return switch (choice) {
      case 4, 5 ->
          generic(
              "java.util.List<%s>", "java.util.Collections.<%s>singletonList(%s)", inner, ".at(0)");
      case 6 ->
          generic("java.util.Optional<%s>", "java.util.Optional.<%s>of(%s)", inner, ".value()");
      case 7 ->
          generic(
              "java.util.Map<java.lang.Long, %s>",
              "java.util.Map.<java.lang.Long, %s>of(1L, %s)", inner, ".at(1L)");
      case 8 -> generic("java.util.Set<%s>", "java.util.Set.<%s>of(%s)", inner, null);
      case 9 ->
          generic(
              "java.util.List<? extends %s>",
              "java.util.Collections.<%s>singletonList(%s)", inner, null);
      case 10 ->
          generic(
              "dev.heed.ReadonlyObservable<%s>",
              "dev.heed.Heed.<%s>computed(() -> %s)", inner, null);
      default -> array(pick(random, PRIMITIVES), null);
    };
  }

  private static Sample array(Sample element, String write) {
    String first = "new " + element.erased() + "[] {" + element.first() + "}";
    String second = "new " + element.erased() + "[] {" + element.second() + "}";
    return new Sample(
        element.declared() + "[]",
        element.concrete() + "[]",
        first,
        second,
        write == null ? ".set(" + second + ")" : write);
  }

  /** A container, which is replaced whole if there is no {@code step} into it. */
  private static Sample generic(String type, String value, Sample inner, String step) {
    String second = value.formatted(inner.concrete(), inner.second());
    return new Sample(
        type.formatted(inner.declared()),
        type.formatted(inner.concrete()),
        value.formatted(inner.concrete(), inner.first()),
        second,
        step == null ? ".set(" + second + ")" : step + inner.write());
  }

  private static Sample leaf(String type, String first, String second) {
    return new Sample(type, type, first, second, ".set(" + second + ")");
  }
}
