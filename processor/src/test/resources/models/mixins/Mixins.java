package mixins;

import dev.heed.ReadonlyObservable;
import java.util.Collection;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.ObservableArray;
import dev.heed.annotation.Observable;
import java.util.List;

public class Mixins {
  interface Resettable<T> extends dev.heed.Observable<T> {
    default T swap(T value) {
      T before = peek();
      set(value);
      return before;
    }
  }

  interface Stack<E> {
    ObservableArray<E, dev.heed.Observable<E>> rows();

    default E pop() {
      return rows().removeAt(rows().size() - 1);
    }
  }

  @Observable(mixins = Stack.class) record Pile<T>(List<T> rows) {}

  @SuppressWarnings({"all", "try"}) interface Awkward extends java.io.Serializable, AutoCloseable {
    int Slot = 1;
    int Sort = 2;
    int ObservableItem = 3;
    int TYPE = 4;

    class Component {}

    @Override default void close() throws Exception {}
  }

  @Observable(mixins = Awkward.class) record Shelf(Item item) {}

  public static void mixin_mayHideWhatTheWrapperNames() {
    var shelf = ObservableMixins_Shelf.of(new Shelf(new Item("tea", 1)));
    shelf.item().price().increment();
    assertThat(shelf.get().item().price()).isEqualTo(2);
  }

  /** A helper for every observable string, whichever model it is in. */
  static void append(dev.heed.Observable<String> text, String suffix) {
    text.update(old -> old + suffix);
  }

  public static void defaultMethods_areOnTheWrapper() {
    var cart = ObservableCart.of(new Cart(List.of(), ""));
    cart.addItem("tea", 3);
    assertThat(cart.isValid()).isFalse();
    append(cart.coupon(), "X");
    assertThat(cart.isValid()).isTrue();
    assertThat(cart.total()).isEqualTo(3);
  }

  public static void mixinOfAnyObservable_getsTheModel() {
    Cart before = ObservableCart.of(new Cart(List.of(), "a")).swap(new Cart(List.of(), "b"));
    assertThat(before.coupon()).isEqualTo("a");
  }

  public static void genericMixin_getsTheModelsVariables() {
    String top = ObservableMixins_Pile.of(new Pile<>(List.of("a", "b"))).pop();
    assertThat(top).isEqualTo("b");
  }

  interface Paging<T> {
    ObservableMixins_Page<T> self();

    ObservableMixins_Pile<T> pile();

    ReadonlyObservable<? extends Number> size();

    ReadonlyObservable<? extends Collection<? extends T>> items();

    default int left() {
      return size().get().intValue() - items().get().size() - pile().rows().size() - self().items().size();
    }
  }

  @Observable(mixins = Paging.class) record Page<T>(List<T> items, int size, Pile<T> pile) {}

  public static void mixin_mayNameGenericWrappersAndBoundedWildcards() {
    assertThat(ObservableMixins_Page.of(new Page<>(List.of("a"), 10, new Pile<>(List.of("b")))).left()).isEqualTo(7);
  }
}
