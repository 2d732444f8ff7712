package dev.heed.processor;

import static dev.heed.processor.RandomTypes.pick;

import dev.heed.processor.RandomTypes.Sample;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A made-up model with awkward names, and the code that sets each of its components. */
final class RandomModel {
  static final List<String> TYPE_NAMES =
      List.of(
          "Object",
          "String",
          "Override",
          "List",
          "Set",
          "Map",
          "Optional",
          "Integer",
          "Long",
          "Date",
          "Patch",
          "View",
          "Plain",
          "Blueprint",
          "Model",
          "Slot",
          "Sort",
          "Component",
          "Location",
          "Heed",
          "Plains",
          "Observable",
          "ReadonlyObservable",
          "Consumer",
          "Nullable",
          "Deprecated",
          "T",
          "TYPE",
          "CHECKSUM",
          "model",
          "held",
          "Größe",
          "$X",
          "Item");

  private static final List<String> COMPONENT_NAMES =
      List.of(
          "get",
          "peek",
          "isPresent",
          "delete",
          "asReadonly",
          "toPlain",
          "set",
          "value",
          "values",
          "model",
          "index",
          "held",
          "bean",
          "of",
          "wrap",
          "view",
          "type",
          "assign",
          "put",
          "child",
          "id",
          "url",
          "URL",
          "$ref",
          "höhe",
          "name",
          "size",
          "key",
          "path",
          "TYPE",
          "record");

  private static final List<String> RESERVED = COMPONENT_NAMES.subList(0, 6);
  private static final List<String> VARIABLES =
      List.of("T", "E", "View", "Slot", "Object", "Plain", "Override", "TYPE");

  private static final String BEAN_PROPERTY =
      """
      private %1$s %2$s;
      public %1$s %2$s() { return %2$s; }
      public void %2$s(%1$s v) { this.%2$s = v; }
      """;

  /** A class needs one to be in a set. */
  private static final String EQUALS =
      """
      public boolean equals(java.lang.Object other) { return random.Values.equal(this, other); }
      public int hashCode() { return 0; }
      """;

  private enum Form {
    RECORD,
    IMMUTABLE,
    BEAN
  }

  private final String pkg;
  private final String name;
  private final String outer;
  private final Form form;
  private final String marking;
  private final List<String> variables;
  private final String bound;
  private final List<String> names;
  private final List<Sample> types = new ArrayList<>();

  RandomModel(Random random, String pkg, String name, List<Sample> earlier) {
    this.pkg = pkg;
    this.name = name;
    this.outer = random.nextInt(3) == 0 ? "In" + earlier.size() : null;
    this.form =
        pick(random, List.of(Form.RECORD, Form.RECORD, Form.RECORD, Form.IMMUTABLE, Form.BEAN));
    this.marking = random.nextBoolean() ? "@org.jspecify.annotations.NullMarked " : "";
    this.variables = some(random, VARIABLES, random.nextInt(2) * (1 + random.nextInt(2)));
    this.bound =
        pick(
            random,
            List.of(
                "",
                " extends java.lang.Comparable<%s> & java.io.Serializable",
                " extends java.lang.@org.jspecify.annotations.Nullable Object"));
    this.names = some(random, COMPONENT_NAMES, 1 + random.nextInt(5));
    RandomTypes source = new RandomTypes(random, variables, earlier);
    names.forEach(unused -> types.add(source.component()));
  }

  static List<String> some(Random random, List<String> choices, int count) {
    List<String> shuffled = new ArrayList<>(choices);
    Collections.shuffle(shuffled, random);
    return List.copyOf(shuffled.subList(0, count));
  }

  String path() {
    return pkg + "/" + (outer == null ? name : outer) + ".java";
  }

  String source() {
    String parameters = each(", ", i -> types.get(i).declared() + " " + names.get(i));
    String header = name + angles(variables.stream().map(v -> v + bound.replace("%s", v)).toList());
    String declaration =
        switch (form) {
          case RECORD -> "record " + header + "(" + parameters + ") {}";
          case IMMUTABLE ->
              "final class "
                  + header
                  + " {\n"
                  + each(
                      "",
                      i -> "public final %s %s;\n".formatted(types.get(i).declared(), names.get(i)))
                  + constructor(parameters)
                  + EQUALS
                  + "}";
          case BEAN ->
              "class "
                  + header
                  + " {\n"
                  + each("", i -> BEAN_PROPERTY.formatted(types.get(i).declared(), names.get(i)))
                  + "public "
                  + name
                  + "() {}\n"
                  + constructor(parameters)
                  + EQUALS
                  + "}";
        };
    String annotated =
        "@java.lang.SuppressWarnings({\"all\", \"rawtypes\"}) @dev.heed.annotation.Observable "
            + marking
            + (outer == null ? "public " : "public static ")
            + declaration;
    return "package "
        + pkg
        + ";\n"
        + (outer == null ? annotated : "public class " + outer + " {\n" + annotated + "\n}");
  }

  /** This model as the type of a later one's component. Its write goes to its last component. */
  Sample asType() {
    int last = names.size() - 1;
    String write = "." + accessor(last) + "()" + types.get(last).write();
    return new Sample(type(), type(), value(-1), value(last), write);
  }

  /** Statements that write each component by its path and by {@code assign}. */
  String checks() {
    String wrapper = pkg + ".Observable" + (outer == null ? "" : outer + "_") + name;
    return each(
            "",
            i ->
                """
            {
              var w = %s.of(initial);
              w.%s()%s;
              random.Values.same(w.get(), %s);
              random.Values.plain(w.asReadonly().toPlain(), w.get());
              w.assign(p -> p.%s(%s));
              random.Values.same(w.get(), initial);
            }
            """
                    .formatted(
                        wrapper,
                        accessor(i),
                        types.get(i).write(),
                        value(i),
                        accessor(i),
                        types.get(i).first()))
        .transform(body -> type() + " initial = " + value(-1) + ";\n" + body);
  }

  private String constructor(String parameters) {
    return "public "
        + name
        + "("
        + parameters
        + ") {"
        + each("", i -> "this.%1$s = %1$s;".formatted(names.get(i)))
        + "}\n";
  }

  private String type() {
    return pkg
        + "."
        + (outer == null ? "" : outer + ".")
        + name
        + angles(Collections.nCopies(variables.size(), "java.lang.String"));
  }

  /** An instance that has its second value in the {@code changed} component. */
  private String value(int changed) {
    return "new "
        + type()
        + "("
        + each(", ", i -> i == changed ? types.get(i).second() : types.get(i).first())
        + ")";
  }

  private String accessor(int index) {
    return names.get(index) + (RESERVED.contains(names.get(index)) ? "_" : "");
  }

  private String each(String separator, java.util.function.IntFunction<String> text) {
    return IntStream.range(0, names.size()).mapToObj(text).collect(Collectors.joining(separator));
  }

  private static String angles(List<String> arguments) {
    return arguments.isEmpty() ? "" : "<" + String.join(", ", arguments) + ">";
  }
}
