package records;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.ObservableArray;
import dev.heed.ObservableBoolean;
import dev.heed.ObservableDouble;
import dev.heed.ObservableInt;
import dev.heed.ObservableKeyedArray;
import dev.heed.ObservableLong;
import dev.heed.ObservableMap;
import dev.heed.ObservableOptional;
import dev.heed.ObservableSet;
import dev.heed.ReadonlyArray;
import dev.heed.ReadonlyKeyedArray;
import dev.heed.ReadonlyMap;
import dev.heed.ReadonlyObservable;
import dev.heed.ReadonlyOptional;
import dev.heed.ReadonlySet;
import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One component for each sort of accessor. */
public class Table {
  enum Theme { LIGHT, DARK }

  @Observable record Todo(@Key long id, String title, boolean done) {}

  @Observable record Settings(Theme theme, int fontSize) {}

  @Observable record Scalars(boolean z, Boolean bz, int i, Integer bi, long l, Long bl, double d, Double bd, char c, float f, short s, byte b) {}

  @Observable record App(Settings settings, List<Todo> todos, List<Settings> history, Map<String, Integer> cart, Set<String> tags, Optional<Todo> pinned) {}

  @Observable(name = "LiveNote") record Note(String text) {}

  @Observable public record Desk(Note note) {}

  static ObservableTable_App app() {
    return ObservableTable_App.of(new App(new Settings(Theme.LIGHT, 12), List.of(new Todo(7, "milk", false)), List.of(), Map.of(), Set.of(), Optional.empty()));
  }

  public static void scalars_haveTheirOwnWrappers() {
    var all = ObservableTable_Scalars.of(new Scalars(false, null, 1, null, 2, null, 3, null, 'a', 1f, (short) 1, (byte) 1));
    List<ObservableBoolean> flags = List.of(all.z(), all.bz());
    List<ObservableInt> ints = List.of(all.i(), all.bi());
    List<ObservableLong> longs = List.of(all.l(), all.bl());
    List<ObservableDouble> doubles = List.of(all.d(), all.bd());
    flags.forEach(flag -> flag.toggle());
    ints.forEach(number -> number.increment());
    longs.forEach(number -> number.increment(10));
    doubles.forEach(number -> number.increment(0.5));
    all.c().set('b');
    all.f().set(2f);
    all.s().set((short) 2);
    all.b().set((byte) 2);
    assertThat(all.get()).isEqualTo(new Scalars(true, true, 2, 1, 12, 10L, 3.5, 0.5, 'b', 2f, (short) 2, (byte) 2));
    assertThat(List.<Object>of(all.i().getAsInt(), all.l().getAsLong(), all.d().getAsDouble())).containsExactly(2, 12L, 3.5);
  }

  public static void containers_haveTypedRows() {
    var app = app();
    ObservableKeyedArray<Long, Todo, ObservableTable_Todo> todos = app.todos();
    ObservableArray<Settings, ObservableTable_Settings> history = app.history();
    ObservableMap<String, Integer, ObservableInt> cart = app.cart();
    ObservableSet<String> tags = app.tags();
    ObservableOptional<Todo, ObservableTable_Todo> pinned = app.pinned();
    todos.byKey(7L).done().toggle();
    history.add(new Settings(Theme.DARK, 1));
    history.at(0).fontSize().increment();
    cart.at("tea").increment(3);
    tags.add("home");
    pinned.value().set(new Todo(1, "a", false));
    pinned.value().title().set("b");
    assertThat(app.toPlain()).isEqualTo(new App(new Settings(Theme.LIGHT, 12), List.of(new Todo(7, "milk", true)), List.of(new Settings(Theme.DARK, 2)), Map.of("tea", 3), Set.of("home"), Optional.of(new Todo(1, "b", false))));
  }

  public static void assign_isOneWrite() {
    var app = app();
    List<Settings> heard = new ArrayList<>();
    app.settings().onChange(change -> heard.add(change.value()));
    app.settings().assign(p -> p.theme(Theme.DARK).fontSize(16));
    assertThat(heard).containsExactly(new Settings(Theme.DARK, 16));
  }

  public static void key_isReadOnlyAtRunTimeToo() {
    ReadonlyObservable<Long> id = app().todos().at(0).id();
    assertThat(id.get()).isEqualTo(7L);
    assertThat(id instanceof dev.heed.Observable).isFalse();
  }

  public static void wrap_sharesTheState() {
    dev.heed.Observable<Settings> plain = Heed.observable(new Settings(Theme.LIGHT, 1));
    ObservableTable_Settings.wrap(plain).fontSize().increment();
    assertThat(plain.get().fontSize()).isEqualTo(2);
  }

  public static void of_takesAnEqualityTest() {
    var settings = ObservableTable_Settings.of(new Settings(Theme.LIGHT, 1), (a, b) -> a.theme() == b.theme());
    settings.fontSize().set(2);
    assertThat(settings.get().fontSize()).isEqualTo(1);
  }

  public static void type_givesARootListTypedRows() {
    var todos = Heed.list(List.of(new Todo(1, "a", false)), ObservableTable_Todo.TYPE);
    assertThat(todos.byKey(1L).title().get()).isEqualTo("a");
  }

  public static void name_isFollowedByOtherWrappers() {
    LiveNote note = ObservableTable_Desk.of(new Desk(new Note("a"))).note();
    assertThat(note.text().get()).isEqualTo("a");
  }

  public static void wrapper_isAsVisibleAsItsModel() {
    assertThat(ObservableTable_Desk.class).isPublic();
    assertThat(LiveNote.class).isPackagePrivate();
  }

  public static void view_hasEveryPathAndFollowsWrites() {
    var app = app();
    ObservableTable_App.View view = app.asReadonly();
    ReadonlyKeyedArray<Long, Todo, ObservableTable_Todo.View> todos = view.todos();
    ReadonlyArray<Settings, ObservableTable_Settings.View> history = view.history();
    ReadonlyMap<String, Integer, ReadonlyObservable<Integer>> cart = view.cart();
    ReadonlySet<String> tags = view.tags();
    ReadonlyOptional<Todo, ObservableTable_Todo.View> pinned = view.pinned();
    app.todos().at(0).title().set("tea");
    assertThat(todos.byKey(7L).title().get()).isEqualTo("tea");
    assertThat(view.toPlain()).isEqualTo(app.get());
    for (Object part : List.of(view, todos, history, cart, tags, pinned, pinned.value(), cart.at("a"), todos.at(0).done())) {
      assertThat(part instanceof dev.heed.Observable).isFalse();
    }
  }

  public static void view_givesAComputedPaths() {
    var size = Heed.observable(1);
    var view = ObservableTable_Settings.view(Heed.computed(() -> new Settings(Theme.DARK, size.get())));
    size.increment();
    assertThat(view.fontSize().get()).isEqualTo(2);
  }
}
