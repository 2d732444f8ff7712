package names;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.annotation.Observable;

public class Names {
  @Observable record Größe(int höhe, int id, int $ref, int url, int URL, int $L, int 名前) {}

  @Observable(name = "Long") record Distance(int metres) {}

  @Observable record Counter(long n) {}

  public static void wrapper_mayBeNamedLikeATypeOfJava() {
    java.lang.Long n = ObservableNames_Counter.of(new Counter(1)).asReadonly().n().get();
    assertThat(n).isEqualTo(1);
    assertThat(Long.of(new Distance(2)).metres().get()).isEqualTo(2);
  }

  @Observable record $Price(int cents) {}

  @Observable sealed interface Status {
    record idle() implements Status {}
  }

  public static void types_mayBeNamedLikeThoseOfJavaAndHeed() {
    var patch = ObservablePatch.of(new Patch(new Set(1, java.util.Set.of()), new View(null, Slot.FREE)));
    patch.set().reps().increment();
    patch.view().assign(p -> p.slot(Slot.TAKEN));
    assertThat(patch.get()).isEqualTo(new Patch(new Set(2, java.util.Set.of()), new View(null, Slot.TAKEN)));
    var override = ObservableOverride.of(new Override(new Object("a")));
    override.object().inner().set(1);
    assertThat(override.get().object().inner()).isEqualTo(1);
  }

  public static void type_mayBeNamedLikeATypeVariable() {
    var box = ObservableBox.of(new Box<>(new T(1), "a"));
    box.fixed().n().increment();
    assertThat(box.get()).isEqualTo(new Box<>(new T(2), "a"));
  }

  public static void types_mayShareASimpleName() {
    var item = ObservableCartItem.of(new CartItem(new Cart.Item(1), new Menu.Item("a"), null, null));
    item.cart().n().increment();
    item.menu().s().set("b");
    item.assign(p -> p.seen(new java.util.Date(1)).billed(new java.sql.Date(2)));
    assertThat(item.get()).isEqualTo(new CartItem(new Cart.Item(2), new Menu.Item("b"), new java.util.Date(1), new java.sql.Date(2)));
  }

  public static void names_mayUseAnyLetter() {
    var size = ObservableNames_Größe.of(new Größe(0, 0, 0, 0, 0, 0, 0));
    size.assign(p -> p.höhe(1).id(2).$ref(3).url(4).URL(5).$L(6).名前(7));
    assertThat(size.get()).isEqualTo(new Größe(1, 2, 3, 4, 5, 6, 7));
    assertThat(ObservableNames_$Price.of(new $Price(1)).cents().get()).isEqualTo(1);
    assertThat(ObservableNames_Status.of(new Status.idle()).asidle().isPresent()).isTrue();
  }
}
