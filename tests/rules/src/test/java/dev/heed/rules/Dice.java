package dev.heed.rules;

import static dev.heed.rules.Fixtures.todo;

import dev.heed.EditPath;
import dev.heed.Observable;
import dev.heed.ObservableArray;
import dev.heed.ObservableInt;
import dev.heed.ObservableKeyedArray;
import dev.heed.ObservableMap;
import dev.heed.ObservableSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Picks values and places, from ranges so small that they often coincide. */
final class Dice {
  private final Random random;
  private final int range;
  final Place<ObservableWorld> root;

  Dice(long seed) {
    random = new Random(seed);
    range = oneIn(6) ? 90 : 6;
    root = new Place<>(ObservableWorld.of(world(oneIn(3))), List.of());
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean oneIn(int chances) {
    return below(chances) == 0;
  }

  int index() {
    return below(range);
  }

  long id() {
    return index();
  }

  /** Beyond the boxes that the JDK shares, so that equal numbers are not identical. */
  int number() {
    return 1000 + below(3);
  }

  String word() {
    return "w" + below(2);
  }

  String name() {
    return "n" + index();
  }

  String board() {
    return "b" + below(3);
  }

  Settings settings() {
    return new Settings(word(), number());
  }

  User user() {
    return new User(word(), number(), settings());
  }

  Todo todo() {
    return todo(id());
  }

  Todo todo(long id) {
    return new Todo(id, word(), oneIn(2));
  }

  <E> List<E> some(Supplier<E> element) {
    return Stream.generate(element).limit(index()).toList();
  }

  List<Todo> todos() {
    return some(this::id).stream().distinct().map(this::todo).toList();
  }

  Set<String> tags() {
    return new LinkedHashSet<>(some(this::name));
  }

  Map<String, Integer> cart() {
    Map<String, Integer> cart = new LinkedHashMap<>();
    tags().forEach(name -> cart.put(name, number()));
    return cart;
  }

  Map<String, List<Todo>> boards() {
    Map<String, List<Todo>> boards = new LinkedHashMap<>();
    for (int i = below(4); i > 0; i--) {
      boards.put(board(), todos());
    }
    return boards;
  }

  World world(boolean copying) {
    return new World(
        copying,
        settings(),
        oneIn(3) ? null : user(),
        oneIn(3) ? Optional.empty() : Optional.of(user()),
        todos(),
        some(this::number),
        some(this::settings),
        cart(),
        boards(),
        tags());
  }

  Place<ObservableUser> userPlace() {
    return oneIn(2)
        ? root.component("user", ObservableWorld::user)
        : root.component("guest", ObservableWorld::guest).key(null, guest -> guest.value());
  }

  Place<ObservableSettings> settingsPlace() {
    int index = index();
    return switch (below(3)) {
      case 0 -> root.component("settings", ObservableWorld::settings);
      case 1 -> userPlace().component("settings", ObservableUser::settings);
      default -> presetsPlace().down(new EditPath.Index(index), presets -> presets.at(index));
    };
  }

  Place<ObservableKeyedArray<Long, Todo, ObservableTodo>> todosPlace() {
    String board = board();
    return oneIn(3)
        ? boardsPlace().key(board, boards -> boards.at(board))
        : root.component("todos", ObservableWorld::todos);
  }

  Place<ObservableTodo> todoPlace() {
    long id = id();
    return todosPlace().key(id, todos -> todos.byKey(id));
  }

  Place<ObservableInt> intPlace() {
    int index = index();
    String name = name();
    return switch (below(4)) {
      case 0 -> settingsPlace().component("fontSize", ObservableSettings::fontSize);
      case 1 -> userPlace().component("age", ObservableUser::age);
      case 2 -> numbersPlace().down(new EditPath.Index(index), numbers -> numbers.at(index));
      default -> cartPlace().key(name, cart -> cart.at(name));
    };
  }

  Place<ObservableArray<Integer, ObservableInt>> numbersPlace() {
    return root.component("numbers", ObservableWorld::numbers);
  }

  Place<ObservableArray<Settings, ObservableSettings>> presetsPlace() {
    return root.component("presets", ObservableWorld::presets);
  }

  Place<ObservableMap<String, Integer, ObservableInt>> cartPlace() {
    return root.component("cart", ObservableWorld::cart);
  }

  Place<ObservableMap<String, List<Todo>, ObservableKeyedArray<Long, Todo, ObservableTodo>>>
      boardsPlace() {
    return root.component("boards", ObservableWorld::boards);
  }

  Place<ObservableSet<String>> tagsPlace() {
    return root.component("tags", ObservableWorld::tags);
  }

  Place<? extends Observable<?>> anyPlace() {
    return switch (below(14)) {
      case 0 -> root;
      case 1 -> userPlace();
      case 2 -> settingsPlace();
      case 3 -> todosPlace();
      case 4, 5 -> todoPlace();
      case 6 -> todoPlace().component("done", ObservableTodo::done);
      case 7 -> numbersPlace();
      case 8 -> presetsPlace();
      case 9 -> oneIn(2) ? cartPlace() : boardsPlace();
      case 10 -> tagsPlace();
      case 11 -> root.component("guest", ObservableWorld::guest);
      default -> intPlace();
    };
  }
}
