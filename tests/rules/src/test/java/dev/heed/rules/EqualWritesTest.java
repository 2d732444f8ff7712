package dev.heed.rules;

import static dev.heed.rules.Fixtures.heard;
import static dev.heed.rules.Fixtures.newApp;
import static dev.heed.rules.Fixtures.seen;
import static dev.heed.rules.Fixtures.todo;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.annotation.Observable;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Rule 2: writing an equal value does nothing. */
class EqualWritesTest {
  @Observable
  record Entity(int id, String name) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Entity entity && entity.id == id;
    }

    @Override
    public int hashCode() {
      return id;
    }
  }

  @Observable
  @SuppressWarnings("ArrayRecordComponent")
  record Sample(double level, float gain, byte[] bytes, String[] names, int[][] grid) {}

  @Observable
  record Team(Set<Entity> members, Entity lead) {}

  @RegisterExtension final ReportedErrors errors = new ReportedErrors();
  private final ObservableApp app = newApp();

  @Test
  void equalValue_keepsTheSnapshotAndTellsNobody() {
    App before = app.get();
    List<App> heard = heard(app);
    app.set(newApp().get());
    app.settings().fontSize().set(12);
    app.settings().assign(p -> p.theme("light"));
    app.todos().set(List.of(todo(1), todo(2), todo(3)));
    app.todos().put(todo(2));
    app.todos().addAll(List.of());
    app.todos().move(1, 1);
    app.notes().sort(Comparator.naturalOrder());
    app.cart().put("tea", 1);
    app.tags().add("red");
    app.guest().delete();
    app.user().delete();
    assertThat(app.get()).isSameAs(before);
    assertThat(heard).isEmpty();
  }

  @Test
  void models_areComparedByComponentWhateverTheirEqualsSays() {
    var rows = Heed.list(List.of(new Entity(1, "old")), ObservableEqualWritesTest_Entity.TYPE);
    var heard = heard(rows);
    rows.at(0).set(new Entity(1, "new"));
    rows.set(List.of(new Entity(1, "newer")));
    assertThat(heard).extracting(list -> list.get(0).name()).containsExactly("new", "newer");
  }

  @Test
  void arraysCompareByContent_andNanEqualsNan() {
    var sample = ObservableEqualWritesTest_Sample.of(sample(1));
    var heard = heard(sample);
    sample.set(sample(1));
    sample.level().set(Double.NaN);
    sample.bytes().set(new byte[] {1});
    assertThat(heard).isEmpty();
    sample.set(sample(2));
    assertThat(heard).hasSize(1);
  }

  @Test
  void anotherOrder_isAnotherMapOrSet() {
    app.tags().add("blue");
    var tags = heard(app.tags());
    var carts = heard(app.cart());
    Map<String, Integer> reversed = new LinkedHashMap<>(Map.of("jam", 2));
    reversed.put("tea", 1);
    app.tags().set(new LinkedHashSet<>(List.of("blue", "red")));
    app.cart().set(reversed);
    assertThat(tags).hasToString("[[blue, red]]");
    assertThat(carts).hasToString("[{jam=2, tea=1}]");
  }

  @Test
  void leavesAndComputedResults_useEquals() {
    var leaf = Heed.observable(new Entity(1, "old"));
    var name = Heed.observable("old");
    var leaves = heard(leaf);
    var results = heard(name.select(text -> new Entity(1, text)));
    leaf.set(new Entity(1, "new"));
    name.set("new");
    assertThat(leaf.get().name()).isEqualTo("old");
    assertThat(leaves).isEmpty();
    assertThat(results).isEmpty();
  }

  @Test
  void customTest_replacesEquals() {
    var word = Heed.observable("tea", String::equalsIgnoreCase);
    var heard = heard(word);
    word.set("TEA");
    assertThat(word.get()).isEqualTo("tea");
    word.set("jam");
    assertThat(heard).containsExactly("jam");
  }

  private static Sample sample(int cell) {
    return new Sample(
        Double.NaN, Float.NaN, new byte[] {1}, new String[] {"a"}, new int[][] {{cell}});
  }

  @Test
  void effectThatReadsOnePlaceAsALeafAndAsAModel_hearsWhatEitherWould() {
    var leaf = Heed.observable(new Entity(1, "old"));
    var model = ObservableEqualWritesTest_Entity.wrap(leaf);
    var seen = seen(() -> leaf.get().id() + model.get().name());
    model.name().set("new");
    assertThat(seen).containsExactly("1old", "1new");
  }

  @Test
  void modelsInASetOrBehindALink_areComparedByComponent() {
    var team =
        ObservableEqualWritesTest_Team.of(
            new Team(Set.of(new Entity(1, "old")), new Entity(2, "old")));
    var members = heard(team.members());
    var lead = ObservableEqualWritesTest_Entity.wrap(Heed.linked(team.lead(), team.lead()::set));
    var leads = heard(lead);
    team.members().set(Set.of(new Entity(1, "new")));
    lead.name().set("new");
    assertThat(members).hasToString("[[Entity[id=1, name=new]]]");
    assertThat(leads).extracting(Entity::name).containsExactly("new");
  }
}
