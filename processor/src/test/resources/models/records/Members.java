package records;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.ObservableInt;
import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;
import java.util.List;

public class Members {
  @Observable record Ping() {}

  @Observable record OnlyKey(@Key int id) {}

  @Observable record Span(String label, int from, Integer to) {
    private static final int LIMIT = 10;

    Span {
      from = Math.min(from, LIMIT);
    }

    Span(int from, Integer to, String label) {
      this("other order", from, to);
    }

    Span(String label, int from, int to) {
      this("unboxed", from, Integer.valueOf(to));
    }
  }

  interface Named {
    String name();
  }

  @Observable record Pet(String name) implements Named {}

  @Observable record Mentions(int n) {
    ObservableMembers_Mentions observe() {
      return ObservableMembers_Mentions.of(this);
    }
  }

  interface Identified {
    @Key long id();
  }

  @Observable record Order(String item, long id) implements Identified {}

  @Observable record Orders(List<Order> all) {}

  @Observable record Verbs(String get, String get_, String set, int value, int parent, int java, int dev, int model, int index, int values, int peek, int isPresent, int delete, int asReadonly, int toPlain, Object equals, int of, int wrap, int view, int type, int assign, int child, int put, int TYPE, int Slot, int held) {}

  public static void noComponents_stillGiveAWrapper() {
    var ping = ObservableMembers_Ping.of(new Ping());
    ping.assign(p -> {});
    assertThat(ping.toPlain()).isEqualTo(new Ping());
    assertThat(ObservableMembers_OnlyKey.of(new OnlyKey(3)).id().get()).isEqualTo(3);
  }

  public static void writes_useTheCanonicalConstructor() {
    var span = ObservableMembers_Span.of(new Span("a", 1, Integer.valueOf(2)));
    span.from().set(99);
    assertThat(span.get().toString()).isEqualTo("Span[label=a, from=10, to=2]");
    span.to().set(null);
    span.label().set("b");
    assertThat(span.get().toString()).isEqualTo("Span[label=b, from=10, to=null]");
  }

  public static void accessor_mayImplementAnInterface() {
    var pet = ObservableMembers_Pet.of(new Pet("Rex"));
    pet.name().set("Tom");
    assertThat(pet.get().name()).isEqualTo("Tom");
  }

  public static void model_mayMentionItsWrapper() {
    assertThat(new Mentions(1).observe().n().get()).isEqualTo(1);
  }

  public static void key_isInheritedFromAnInterface() {
    var orders = ObservableMembers_Orders.of(new Orders(List.of(new Order("tea", 4))));
    assertThat(orders.all().byKey(4L).item().get()).isEqualTo("tea");
  }

  public static void reservedNames_getAnUnderscore() {
    var verbs = ObservableMembers_Verbs.of(new Verbs("", "", "", 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, "", 0, 0, 0, 0, 0, 0, 0, 0, 0, 0));
    verbs.get__().set("a");
    verbs.assign(p -> p.get_("b").set("c").equals_("d"));
    List<ObservableInt> numbers = List.of(verbs.value(), verbs.parent(), verbs.java(), verbs.dev(), verbs.model(), verbs.index(), verbs.values(), verbs.peek_(), verbs.isPresent_(), verbs.delete_(), verbs.asReadonly_(), verbs.toPlain_(), verbs.of(), verbs.wrap(), verbs.view(), verbs.type(), verbs.assign(), verbs.child(), verbs.put(), verbs.TYPE(), verbs.Slot(), verbs.held());
    for (int i = 0; i < numbers.size(); i++) {
      numbers.get(i).set(i + 1);
    }
    assertThat(verbs.get()).isEqualTo(new Verbs("a", "b", "c", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, "d", 13, 14, 15, 16, 17, 18, 19, 20, 21, 22));
  }

  public static void methodsWithoutArguments_areTheClosedSetAndTheComponents() {
    assertThat(java.util.Arrays.stream(ObservableMembers_Pet.class.getMethods()).filter(method -> method.getParameterCount() == 0).map(method -> method.getName()).filter(name -> !List.of("getClass", "hashCode", "notify", "notifyAll", "toString", "wait").contains(name))).containsOnly("get", "peek", "isPresent", "delete", "asReadonly", "toPlain", "name");
  }
}
