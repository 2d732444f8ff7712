package classes;

import java.util.Collection;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;
import java.util.ArrayList;
import java.util.List;

public class Classes {
  @Observable static final class Money {
    private final String kind = "constant";
    private final String currency;
    private final long cents;
    private final long limit;

    Money(long limit, long cents, String currency) {
      this.limit = limit;
      this.cents = cents;
      this.currency = currency;
    }

    Money(long cents) {
      this(0, cents, "EUR");
    }

    String currency() { return currency; }

    long getCents() { return cents; }

    long limit() { return limit; }

    @Override public String toString() { return kind + " " + cents + " of " + limit + " " + currency; }
  }

  static class Entity<I> {
    private I id;

    @Key public I getId() { return id; }

    public void setId(I id) { this.id = id; }
  }

  @Observable public static class Person extends Entity<Integer> {
    private String url;
    private boolean isAdmin;
    private List<String> tags = new ArrayList<>();
    public int visits;
    private transient int hash;

    public String getURL() { return url; }

    public void setURL(String url) { this.url = url; }

    public boolean isAdmin() { return isAdmin; }

    public void setAdmin(boolean admin) { isAdmin = admin; }

    public List<String> getTags() { return tags; }

    public Person setTags(List<String> tags) {
      this.tags = tags;
      return this;
    }

    @Override public String toString() { return getId() + " " + url + " " + isAdmin + " " + tags + " " + visits + " " + hash; }
  }

  @Observable static final class Counter<T> {
    private final T label;
    private int wait;

    Counter(T label) { this.label = label; }

    T getLabel() { return label; }

    int getWait() { return wait; }

    void setWait(int wait) { this.wait = wait; }
  }

  @Observable static final class Roster {
    private final List<Person> people;

    Roster(Collection<? extends Person> people) {
      this.people = new ArrayList<>(people);
    }

    List<Person> people() {
      return new ArrayList<>(people);
    }
  }

  @Observable record Team(List<Person> people, List<? extends Person> guests) {}

  static Person person(int id) {
    Person person = new Person();
    person.setId(id);
    return person;
  }

  public static void immutableClass_isRebuiltByParameterNames() {
    var money = ObservableClasses_Money.of(new Money(100, 5, "USD"));
    money.cents().increment();
    assertThat(money.get()).hasToString("constant 6 of 100 USD");
    assertThat(money.get()).isSameAs(money.get());
  }

  public static void bean_isRebuiltThroughItsSettersAndFields() {
    var person = ObservableClasses_Person.of(person(1));
    person.url().set("u");
    person.isAdmin().toggle();
    person.tags().add("t");
    person.assign(p -> p.visits(2));
    assertThat(person.get()).hasToString("1 u true [t] 2 0");
  }

  public static void class_mayCopyInItsConstructorAndItsGetter() {
    var roster = ObservableClasses_Roster.of(new Roster(List.of(person(1))));
    roster.people().add(person(2));
    roster.people().byKey(2).visits().increment();
    assertThat(roster.get().people()).extracting(person -> person.visits).containsExactly(0, 1);
  }

  public static void bean_isCopiedInAndOut() {
    Person given = person(1);
    var team = ObservableClasses_Team.of(new Team(List.of(given), List.of()));
    given.setURL("in");
    team.get().people().get(0).setURL("out");
    team.people().byKey(1).get().setURL("row");
    team.people().byKey(1).toPlain().setURL("plain");
    assertThat(team.people().byKey(1).url().get()).isNull();
  }

  public static void bean_mayTakeSomeStateInItsConstructor() {
    var counter = ObservableClasses_Counter.of(new Counter<>("a"));
    counter.wait_().increment();
    counter.label().set("b");
    assertThat(counter.get().getLabel() + counter.get().getWait()).isEqualTo("b1");
  }

  public static void subclassOfAModel_isRefusedRatherThanSliced() {
    Person subclass = new Person() {};
    assertThatIllegalArgumentException().isThrownBy(() -> ObservableClasses_Person.of(subclass)).withMessageContaining("lose the rest");
    var team = ObservableClasses_Team.of(new Team(List.of(), List.of(subclass)));
    assertThat(team.get().guests().get(0)).isSameAs(subclass);
  }
}
