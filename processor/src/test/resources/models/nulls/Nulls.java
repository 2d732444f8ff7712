package nulls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import dev.heed.annotation.Observable;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.NullUnmarked;
import org.jspecify.annotations.Nullable;

public class Nulls {
  static class Other {
    @Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER}) @interface Nullable {}
  }

  @Target(ElementType.TYPE_USE) @Retention(RetentionPolicy.RUNTIME) @interface Unit {
    String value();
  }

  @Observable record Strict(String name, List<String> tags, @Nullable String note, @Other.Nullable String declared, List<@Nullable String> gaps, @Nullable Integer count) {}

  @Observable @NullUnmarked record Loose(String name, int n) {}

  @Observable record Variables<A, B extends @Nullable Object>(A a, B b, @Nullable A maybe, @NonNull B surely) {}

  @Observable record Annotated<K, V>(Map.@Nullable Entry<K, V> entry, byte @Nullable [] bytes, @Nullable String[] holes, @Unit("$m") Float length, @Unit("s") int time) {}

  @NullUnmarked static class Legacy {
    public String unknown;
  }

  static class Generic<T extends @Nullable Object> extends Legacy {
    public T argument;
    public List<@Nullable T> both = List.of();
  }

  static class Marked extends Generic<@Nullable String> {
    public String known = "";
  }

  @Observable static class Heir extends Marked {}

  public static void inheritedField_refusesNullOnlyWhereItsOwnClassSaysSo() {
    var heir = ObservableNulls_Heir.of(new Heir());
    heir.both().add(null);
    assertThat(heir.get().both).containsOnlyNulls();
    assertThat(heir.unknown().get()).isNull();
    assertThat(heir.argument().get()).isNull();
    assertThatNullPointerException().isThrownBy(() -> heir.known().set(null));
  }

  static ObservableNulls_Strict strict() {
    return ObservableNulls_Strict.of(new Strict("a", List.of(), "n", "d", List.of(), 1));
  }

  public static void markedComponent_refusesNull() {
    var strict = strict();
    assertThatNullPointerException().isThrownBy(() -> strict.name().set(null));
    assertThatNullPointerException().isThrownBy(() -> strict.tags().add(null));
  }

  public static void nullableComponent_takesNull() {
    var strict = strict();
    strict.note().delete();
    strict.declared().delete();
    strict.count().delete();
    strict.gaps().add(null);
    assertThat(strict.get().toString()).isEqualTo("Strict[name=a, tags=[], note=null, declared=null, gaps=[null], count=null]");
  }

  public static void unmarkedModel_takesNullButNotForAPrimitive() {
    var loose = ObservableNulls_Loose.of(new Loose("a", 1));
    loose.name().set(null);
    assertThat(loose.get().name()).isNull();
    assertThatNullPointerException().isThrownBy(() -> loose.n().set(null));
    assertThat(ObservableNulls_Loose.class).hasAnnotation(NullUnmarked.class);
  }

  public static void typeVariable_followsItsBound() {
    var variables = ObservableNulls_Variables.of(new Variables<>("a", "b", "c", "d"));
    variables.b().set(null);
    variables.maybe().set(null);
    assertThatNullPointerException().isThrownBy(() -> variables.a().set(null));
    assertThatNullPointerException().isThrownBy(() -> variables.surely().set(null));
  }

  public static void arrayAnnotations_applyAtTheirOwnLevel() {
    var annotated = ObservableNulls_Annotated.of(new Annotated<String, String>(null, null, new String[] {null}, 1f, 1));
    annotated.holes().add(null);
    assertThat(annotated.get().holes()).containsExactly(null, null);
    assertThatNullPointerException().isThrownBy(() -> annotated.holes().set(null));
  }

  public static void typeAnnotations_areCarriedToTheWrapper() throws Exception {
    assertThat(result(ObservableNulls_Annotated.class, "entry")).contains("Nullable");
    assertThat(result(ObservableNulls_Annotated.class, "bytes")).contains("byte @org.jspecify.annotations.Nullable");
    assertThat(result(ObservableNulls_Annotated.class, "length")).contains("Unit(\"$m\")");
    assertThat(result(ObservableNulls_Strict.class, "gaps")).contains("Nullable");
    assertThat(result(ObservableNulls_Strict.View.class, "declared")).contains("jspecify.annotations.Nullable");
    assertThat(result(ObservableNulls_Strict.class, "name")).doesNotContain("Nullable");
  }

  static String result(Class<?> wrapper, String accessor) throws Exception {
    return wrapper.getMethod(accessor).getAnnotatedReturnType().toString();
  }
}
