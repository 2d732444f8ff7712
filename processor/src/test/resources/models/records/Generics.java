package records;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;
import java.util.List;
import java.util.Map;

public class Generics {
  @Observable record User(@Key String name, int age) {}

  @Observable record Page<T>(List<T> rows, T cursor) {}

  @Observable record Range<N extends Number & Comparable<N>>(N low, N high) {}

  @Observable record Entry<K, V>(@Key K key, V value) {}

  @Observable record Screen(Page<User> users, List<Entry<String, Integer>> scores, Page<?> any, Page<? extends User> some) {}

  @SuppressWarnings("all") @Observable record Left<X extends Right<?>>(X x) {}

  @SuppressWarnings("all") @Observable record Right<Y extends Left<?>>(Y y) {}

  @SuppressWarnings("all") @Observable record Hiding<View, Patch, Slot, Object, dev, Model extends View>(View a, Patch b, Slot c, Object d, dev e, Model f) {}

  static class Outer<A> {
    class Inner<B> {}

    class Simple {}
  }

  @Observable record Inside<T>(Outer<T>.Inner<String> inner, Outer<String>.Simple simple, Map.Entry<T, T> entry) {}

  public static void genericComponent_keepsItsArguments() {
    User ada = new User("ada", 36);
    var page = new Page<>(List.of(ada), ada);
    var screen = ObservableGenerics_Screen.of(new Screen(page, List.of(new Entry<>("a", 1)), page, page));
    ObservableGenerics_Page<User> users = screen.users();
    ObservableGenerics_User.wrap(users.cursor()).age().increment();
    users.assign(p -> p.rows(List.of()));
    screen.scores().byKey("a").value().set(2);
    screen.any().set(new Page<>(List.of("x"), "y"));
    assertThat(screen.get()).isEqualTo(new Screen(new Page<>(List.of(), new User("ada", 37)), List.of(new Entry<>("a", 2)), new Page<>(List.of("x"), "y"), page));
  }

  public static void bounds_areKept() {
    ObservableGenerics_Range<Integer> range = ObservableGenerics_Range.of(new Range<>(1, 2), (a, b) -> a.low().equals(b.low()));
    range.low().set(0);
    int low = range.asReadonly().low().get();
    assertThat(low).isZero();
  }

  public static void bounds_mayReferToEachOther() {
    var left = ObservableGenerics_Left.of(new Left<Right<?>>(null));
    left.x().set(new Right<Left<?>>(null));
    assertThat(left.get().x()).isNotNull();
  }

  public static void variables_mayBeNamedLikeWhatTheWrapperUses() {
    var hiding = ObservableGenerics_Hiding.of(new Hiding<>("a", 1, 2L, 'c', 1.0, "f"));
    hiding.assign(p -> p.a("A").f("F"));
    assertThat(hiding.get()).isEqualTo(new Hiding<>("A", 1, 2L, 'c', 1.0, "F"));
  }

  public static void innerClassOfAGenericClass_keepsBothArguments() {
    var inside = ObservableGenerics_Inside.of(new Inside<Integer>(null, null, null));
    Outer<Integer>.Inner<String> inner = new Outer<Integer>().new Inner<String>();
    inside.inner().set(inner);
    assertThat(inside.get().inner()).isSameAs(inner);
  }
}
