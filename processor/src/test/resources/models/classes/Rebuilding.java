package classes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.heed.annotation.Derived;
import dev.heed.annotation.Observable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** Classes whose constructors and setters do more than store. */
public class Rebuilding {
  @Observable static class Address {
    private String city;
    private String country;

    String getCity() { return city; }

    void setCity(String city) { this.city = city.trim(); }

    String getCountry() { return country; }

    void setCountry(String country) {
      if (!Objects.equals(country, this.country)) {
        city = null;
      }
      this.country = country;
    }

    @Override public String toString() { return city + " " + country; }
  }

  static Address paris() {
    Address address = new Address();
    address.setCountry("FR");
    address.setCity("Paris");
    return address;
  }

  public static void setterThatResetsAnotherField_doesSoOnlyOnAWrite() {
    var address = ObservableRebuilding_Address.of(paris());
    assertThat(address.get()).hasToString("Paris FR");
    address.assign(p -> p.city(" Bonn ").country("DE"));
    assertThat(address.get()).hasToString("Bonn DE");
    address.country().set("IT");
    assertThat(address.get()).hasToString("null IT");
  }

  public static void setter_isNotCalledWithANullThatIsThereAlready() {
    assertThat(ObservableRebuilding_Address.of(new Address()).get()).hasToString("null null");
  }

  @Observable static class Range {
    private int min;
    int max = 10;

    int getMin() { return min; }

    void setMin(int min) {
      if (min > max) {
        throw new IllegalArgumentException("min > max");
      }
      this.min = min;
    }
  }

  public static void setterThatChecksAnotherField_waitsForIt() {
    var range = ObservableRebuilding_Range.of(new Range());
    range.assign(p -> p.min(50).max(100));
    assertThatIllegalArgumentException().isThrownBy(() -> range.min().set(200)).withMessage("min > max");
    assertThatIllegalArgumentException().isThrownBy(() -> range.max().set(20)).withMessage("min > max");
    assertThat(List.of(range.get().getMin(), range.get().max)).containsExactly(50, 100);
  }

  @Observable static class Doc {
    long revision;
    private String title;

    String getTitle() { return title; }

    void setTitle(String title) {
      this.title = title;
      revision++;
    }
  }

  public static void setterThatCounts_countsWritesAndNotCopies() {
    var doc = ObservableRebuilding_Doc.of(new Doc());
    doc.title().set("a");
    doc.title().set("b");
    assertThat(List.of(doc.revision().get(), doc.get().revision)).containsExactly(2L, 2L);
  }

  @Observable static class User {
    private String password;

    String getPassword() { return password; }

    void setPassword(String password) { this.password = "hash of " + password; }
  }

  public static void setterThatConverts_isRefused() {
    var user = ObservableRebuilding_User.of(new User());
    assertThatIllegalArgumentException().isThrownBy(() -> user.password().set("secret"))
        .withMessageEndingWith("password changes when a classes.Rebuilding$User is copied. Make its constructor and setters keep what its getters return, or use a record.")
        .withMessageNotContaining("secret");
    assertThat(user.password().get()).isNull();
    User given = new User();
    given.setPassword("secret");
    assertThatIllegalArgumentException().isThrownBy(() -> user.set(given)).withMessageContaining("password changes");
  }

  @Observable static final class Timeout {
    final long time;

    Timeout(long time) { this.time = time * 1000; }
  }

  public static void constructorThatConverts_isRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> ObservableRebuilding_Timeout.of(new Timeout(5))).withMessageContaining("time changes");
    var zero = ObservableRebuilding_Timeout.of(new Timeout(0));
    assertThatIllegalArgumentException().isThrownBy(() -> zero.time().set(5L)).withMessageContaining("time changes");
    assertThatIllegalArgumentException().isThrownBy(() -> zero.assign(p -> p.time(5))).withMessageContaining("time changes");
    assertThat(zero.get().time).isZero();
  }

  @Observable static final class Guarded {
    private final Set<Integer> numbers;
    private final Collection<String> names;

    Guarded(Set<Integer> numbers, Collection<String> names) {
      // Each copy has the order reversed, as a hash table's may.
      List<Integer> reversed = new ArrayList<>(numbers);
      Collections.reverse(reversed);
      this.numbers = new LinkedHashSet<>(reversed);
      this.names = new ArrayList<>(names);
    }

    Set<Integer> numbers() { return numbers; }

    Collection<String> names() { return Collections.unmodifiableCollection(names); }
  }

  public static void defensiveCopiesAndViews_areNotTakenForChanges() {
    var guarded = ObservableRebuilding_Guarded.of(new Guarded(Set.of(1, 2), List.of("a")));
    guarded.numbers().add(3);
    assertThat(guarded.get().numbers()).containsExactlyInAnyOrder(1, 2, 3);
    assertThat(guarded.get().names()).containsExactly("a");
  }

  static class Named {
    private String name;

    String name() { return name; }

    Named name(String name) {
      this.name = name;
      return this;
    }
  }

  @Observable static class Fluent extends Named {
    private int size;

    int size() { return size; }

    Fluent size(int size) {
      Fluent copy = new Fluent();
      copy.name(name());
      copy.size = size;
      return copy;
    }
  }

  public static void fluentSetter_mayReturnTheBeanOrACopy() {
    var fluent = ObservableRebuilding_Fluent.of(new Fluent());
    fluent.name().set("a");
    fluent.size().increment();
    assertThat(fluent.get().name() + fluent.get().size()).isEqualTo("a1");
  }

  @Observable static class Basket {
    List<String> list = new ArrayList<>();
    Set<String> set = new HashSet<>();
    Map<String, Integer> map = new HashMap<>();

    Basket add(String item) {
      list.add(item);
      set.add(item);
      map.put(item, 1);
      return this;
    }
  }

  public static void copyOfABean_hasCollectionsOfItsOwn() {
    var basket = ObservableRebuilding_Basket.of(new Basket());
    assertThat(basket.list().get()).isUnmodifiable();
    basket.update(held -> held.add("a"));
    basket.get().add("lost");
    assertThat(basket.list().get() + " " + basket.set().get() + " " + basket.map().get()).isEqualTo("[a] [a] {a=1}");
  }

  @Observable record Order(Address address) {
    @Derived Address shipping() { return address; }

    @Derived List<Order> parts() { return List.of(this); }
  }

  public static void derivedBean_isCopiedOut() {
    var order = ObservableRebuilding_Order.of(new Order(paris()));
    order.shipping().get().setCity("lost");
    order.asReadonly().parts().get().get(0).address().setCity("lost");
    assertThat(order.shipping().get()).hasToString("Paris FR");
    assertThat(order.parts().get().get(0).address()).hasToString("Paris FR");
    List<String> heard = new ArrayList<>();
    order.shipping().onChange(change -> heard.add(change.value().getCity()));
    order.address().city().set("Lyon");
    assertThat(heard).containsExactly("Lyon");
  }

  @Observable static class Tag {
    String name = "a";

    @Override public boolean equals(Object other) { return other instanceof Tag tag && tag.name.equals(name); }

    @Override public int hashCode() { return name.hashCode(); }
  }

  @Observable record Post(Set<Tag> tags) {}

  public static void beanWithEquals_isFoundInASet() {
    var post = ObservableRebuilding_Post.of(new Post(Set.of(new Tag())));
    assertThat(post.tags().contains(new Tag())).isTrue();
  }

  @NullMarked @Observable static class Sparse {
    private String got;
    private String put;

    @Nullable String getGot() { return got; }

    void setGot(String got) { this.got = got; }

    String getPut() { return put; }

    void setPut(@Nullable String put) { this.put = put; }
  }

  public static void nullableOnAGetterOrASetter_permitsNull() {
    var sparse = ObservableRebuilding_Sparse.of(new Sparse());
    sparse.assign(p -> p.got("a").put("b"));
    sparse.got().delete();
    sparse.put().delete();
    assertThat(sparse.got().get() + " " + sparse.put().get()).isEqualTo("null null");
  }
}
