package dev.heed.sync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.sync.kit.Bench;
import dev.heed.sync.kit.ObservableProfile;
import dev.heed.sync.kit.Profile;
import dev.heed.sync.kit.Server;
import dev.heed.sync.kit.Todo;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DocumentTest extends Bench {
  private final Server<Profile> profiles = new Server<>(Profile.class);
  private final ObservableProfile other = ObservableProfile.of(Profile.BLANK);
  private ObservableProfile mine;

  @Test
  void initialState_isNotSent_untilItIsEdited() {
    openProfile();
    assertThat(calls).containsExactly("load");
    mine.name().set("Ann");
    run();

    assertThat(profiles.rows()).containsExactly(mine.get());
    assertThat(profiles.writes.get(0).previous()).isNull();
  }

  @Test
  void editBeforeTheFirstLoad_mergesWithTheServersDocument_afterARestartToo() {
    other.name().set("Ann");
    publish();
    offline = true;
    openProfile();
    mine.tags().add("new");
    run();
    crash();
    offline = false;
    openProfile();

    assertThat(writes()).containsExactly("save {tags:[new]}");
    other.tags().add("new");
    assertBothHold(other.get());
  }

  @Test
  void editsMerge_byFieldKeyAndElement() {
    other.assign(
        p -> p.todos(List.of(MILK, EGGS)).stock(Map.of("a", 1, "b", 1)).tags(Set.of("x", "y")));
    publish();
    openProfile();
    mine.range().low().set(2);
    mine.todos().byKey(1L).done().set(true);
    mine.todos().add(1, new Todo(3, "tea", false));
    mine.stock().remove("a");
    mine.tags().set(Set.of("y", "mine"));
    other.range().high().set(20);
    other.todos().byKey(1L).title().set("oat");
    other.todos().move(0, 1);
    other.stock().put("b", 2);
    other.tags().set(Set.of("x", "theirs"));
    publish();
    run();

    List<Todo> rows = List.of(EGGS, new Todo(1, "oat", true), new Todo(3, "tea", false));
    assertBothHold(
        new Profile(
            "",
            new Profile.Range(2, 20),
            rows,
            Map.of("b", 2),
            Set.of("mine", "theirs"),
            List.of()));
    assertThat(reports).isEmpty();
  }

  @Test
  void unkeyedLists_andEditsThatTheModelRefusesTogether_conflict() {
    publish();
    openProfile();
    mine.range().low().set(8);
    mine.lines().add("mine");
    other.range().high().set(5);
    other.lines().add("theirs");
    publish();
    Profile wanted = mine.get();
    run();

    assertBothHold(wanted);
    assertThat(reports).extracting("fields").containsExactly(List.of("range", "lines"));
  }

  @Test
  void documentThatTheServerDeletes_goesBackToTheInitialState() {
    other.name().set("Ann");
    publish();
    openProfile();
    crash();
    profiles.put(Server.DOCUMENT, null);
    openProfile();

    assertThat(mine.get()).isEqualTo(Profile.BLANK);
    assertThat(writes()).isEmpty();
  }

  @Test
  void onePrimitiveComponent_isADocument() {
    Server<Integer> numbers = new Server<>(Integer.class);
    var high = ObservableProfile.of(Profile.BLANK).range().high();
    running(Sync.open(high, numbers.document(this), storage(), "high", options()));
    offline = true;
    high.increment();
    run();
    crash();
    offline = false;
    high = ObservableProfile.of(Profile.BLANK).range().high();
    running(Sync.open(high, numbers.document(this), storage(), "high", options()));

    assertThat(numbers.rows()).containsExactly(11);
  }

  private void openProfile() {
    mine = ObservableProfile.of(Profile.BLANK);
    running(Sync.open(mine, profiles.document(this), storage(), "profile", options()));
  }

  private void publish() {
    profiles.put(Server.DOCUMENT, other.get());
  }

  private void assertBothHold(Profile profile) {
    assertThat(mine.get()).isEqualTo(profile);
    assertThat(profiles.rows()).containsExactly(profile);
  }
}
