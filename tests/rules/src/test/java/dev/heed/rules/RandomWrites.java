package dev.heed.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.heed.EditPath;
import dev.heed.Observable;
import dev.heed.ObservableArray;
import dev.heed.ObservableBoolean;
import dev.heed.ObservableInt;
import dev.heed.ObservableMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Makes each write twice: through a wrapper, and on a plain copy. Both must refuse alike. */
final class RandomWrites {
  private final Dice dice;
  World copy;

  RandomWrites(Dice dice) {
    this.dice = dice;
    copy = dice.root.wrapper().get();
  }

  void writeOnce() {
    switch (dice.below(20)) {
      case 0 -> replaceParent();
      case 1 -> set(dice.userPlace(), dice.user());
      case 2 -> set(dice.settingsPlace(), dice.settings());
      case 3 -> set(dice.intPlace(), dice.number());
      case 4 -> {
        var place = dice.intPlace();
        write(place, ObservableInt::increment, old -> old == null ? 1 : (Integer) old + 1);
      }
      case 5 ->
          write(
              dice.todoPlace().component("done", ObservableTodo::done),
              ObservableBoolean::toggle,
              old -> !(Boolean) old);
      case 6 -> {
        var place = dice.todoPlace();
        set(place, dice.todo((Long) ((EditPath.Key) place.last()).key()));
      }
      case 7 -> {
        Settings to = dice.settings();
        write(
            dice.settingsPlace(),
            s -> s.assign(p -> p.theme(to.theme()).fontSize(to.fontSize())),
            old -> to);
      }
      case 8, 9 -> delete();
      case 10, 11, 12 -> writeList(dice.todosPlace(), dice::todo);
      case 13 -> writeList(dice.numbersPlace(), dice::number);
      case 14 -> writeList(dice.presetsPlace(), dice::settings);
      case 15 -> writeByKey();
      case 16 -> writeMap(dice.cartPlace(), dice::name, dice::number);
      case 17 -> writeMap(dice.boardsPlace(), dice::board, dice::todos);
      default -> writeSet();
    }
  }

  private void replaceParent() {
    switch (dice.below(8)) {
      case 0 -> set(dice.root, dice.world(copy.copying()));
      case 1 -> set(dice.root, copy);
      case 2 -> set(dice.todosPlace(), dice.todos());
      case 3 -> set(dice.numbersPlace(), dice.some(dice::number));
      case 4 -> set(dice.cartPlace(), dice.cart());
      case 5 -> set(dice.tagsPlace(), dice.tags());
      default -> restoreEarlierSnapshot();
    }
  }

  /** Snapshots that came out of the root share structure with it, which takes other code paths. */
  private void restoreEarlierSnapshot() {
    snapshots.add(dice.root.wrapper().peek());
    World earlier = snapshots.get(dice.below(snapshots.size()));
    if (dice.oneIn(2)) {
      set(dice.root, earlier);
    } else {
      set(dice.todosPlace(), earlier.todos());
    }
  }

  private final List<World> snapshots = new ArrayList<>();

  private void delete() {
    Place<? extends Observable<?>> place = dice.oneIn(2) ? dice.todoPlace() : dice.anyPlace();
    if (place.toString().equals("user") || place.toString().equals("guest")) {
      write(place, Observable::delete, old -> old instanceof Optional ? Optional.empty() : null);
    } else if (!place.steps().isEmpty()) {
      both(
          place,
          Observable::delete,
          () -> {
            requireWritable(place);
            if (place.last() instanceof EditPath.Component) {
              throw new IllegalStateException();
            }
            return Plain.update(
                copy, place.parent(), parent -> Plain.without(parent, place.last()));
          });
    }
  }

  private <E> void writeList(Place<? extends ObservableArray<E, ?>> place, Supplier<E> rows) {
    E row = rows.get();
    int size = place.in(copy) instanceof List<?> list ? list.size() : 0;
    int i = dice.below(size + 1);
    int j = dice.below(size + 1);
    Predicate<E> doomed = e -> Math.floorMod(e.toString().hashCode(), size + 2) == i;
    Comparator<E> order = Comparator.comparing(e -> Math.floorMod(e.toString().hashCode(), i + 1));
    List<E> more = Stream.generate(rows).limit(dice.below(3)).toList();
    switch (dice.below(15)) {
      case 0, 1 -> editList(place, l -> l.add(row), l -> l.add(row));
      case 2, 3 -> editList(place, l -> l.add(i, row), l -> l.add(i, row));
      case 4, 5 -> editList(place, l -> l.addAll(more), l -> l.addAll(more));
      case 6 -> editList(place, l -> l.removeAt(i), l -> l.remove(i));
      case 7 -> editList(place, l -> l.removeIf(doomed), l -> l.removeIf(doomed));
      case 8, 9 -> editList(place, l -> l.move(i, j), l -> l.add(j, l.remove(i)));
      case 10, 11 -> editList(place, l -> l.swap(i, j), l -> Collections.swap(l, i, j));
      case 12 -> editList(place, l -> l.sort(order), l -> l.sort(order));
      case 13 ->
          editList(
              place,
              l -> l.update(old -> Stream.concat(Stream.of(row), old.stream()).toList()),
              l -> l.add(0, row),
              place.in(copy) != null);
      default -> editList(place, ObservableArray::clear, List::clear, dice.oneIn(3));
    }
  }

  private void writeByKey() {
    Todo row = dice.todo();
    if (dice.oneIn(2)) {
      editList(
          dice.todosPlace(), l -> l.removeKey(row.id()), l -> l.removeIf(t -> t.id() == row.id()));
      return;
    }
    editList(
        dice.todosPlace(),
        l -> l.put(row),
        l -> {
          l.replaceAll(t -> t.id() == row.id() ? row : t);
          if (!l.contains(row)) {
            l.add(row);
          }
        });
  }

  private <V> void writeMap(
      Place<? extends ObservableMap<String, V, ?>> place,
      Supplier<String> keys,
      Supplier<V> values) {
    String key = keys.get();
    V value = values.get();
    Map<String, V> more = new LinkedHashMap<>(Map.of(key, value));
    more.put(keys.get(), values.get());
    Map<Object, Object> next = new LinkedHashMap<>((Map<?, ?>) place.in(copy));
    switch (dice.below(3)) {
      case 0 -> {
        next.put(key, value);
        write(place, m -> m.put(key, value), old -> next);
      }
      case 1 -> {
        boolean had = next.remove(key) != null;
        write(place, m -> assertThat(m.remove(key)).isEqualTo(had), old -> next);
      }
      default -> {
        next.putAll(more);
        write(place, m -> m.assign(more), old -> next);
      }
    }
  }

  private void writeSet() {
    String tag = dice.name();
    Set<String> next = new LinkedHashSet<>(copy.tags());
    switch (dice.below(3)) {
      case 0 -> {
        boolean added = next.add(tag);
        write(dice.tagsPlace(), s -> assertThat(s.add(tag)).isEqualTo(added), old -> next);
      }
      case 1 -> {
        boolean had = next.remove(tag);
        write(dice.tagsPlace(), s -> assertThat(s.remove(tag)).isEqualTo(had), old -> next);
      }
      default -> {
        if (!next.remove(tag)) {
          next.add(tag);
        }
        write(dice.tagsPlace(), s -> s.toggle(tag), old -> next);
      }
    }
  }

  private <E, O extends ObservableArray<E, ?>> void editList(
      Place<O> place, Consumer<O> real, Consumer<List<E>> naive, boolean wanted) {
    if (wanted) {
      editList(place, real, naive);
    }
  }

  @SuppressWarnings("unchecked")
  private <E, O extends ObservableArray<E, ?>> void editList(
      Place<O> place, Consumer<O> real, Consumer<List<E>> naive) {
    write(
        place,
        real,
        old -> {
          if (old == null) {
            throw new IllegalStateException();
          }
          List<E> rows = new ArrayList<>((List<E>) old);
          naive.accept(rows);
          Set<Long> keys = new HashSet<>();
          if (rows.stream().anyMatch(row -> row instanceof Todo t && !keys.add(t.id()))) {
            throw new IllegalArgumentException();
          }
          return rows;
        });
  }

  private <T> void set(Place<? extends Observable<T>> place, T value) {
    write(place, o -> o.set(value), old -> value);
  }

  private <O> void write(Place<O> place, Consumer<O> real, UnaryOperator<Object> naive) {
    both(
        place,
        real,
        () -> {
          requireWritable(place);
          return Plain.update(copy, place.steps(), naive);
        });
  }

  private void requireWritable(Place<?> place) {
    if (!place.steps().isEmpty()) {
      Object parent = Plain.get(copy, place.parent());
      if (parent == null || (parent instanceof List && place.in(copy) == null)) {
        throw new IllegalStateException();
      }
    }
  }

  private <O> void both(Place<O> place, Consumer<O> real, Supplier<Object> naive) {
    Throwable expected = catchThrowable(() -> copy = (World) naive.get());
    if (expected == null) {
      real.accept(place.wrapper());
    } else {
      assertThatThrownBy(() -> real.accept(place.wrapper()), "at %s", place)
          .isInstanceOf(expected.getClass());
    }
  }
}
