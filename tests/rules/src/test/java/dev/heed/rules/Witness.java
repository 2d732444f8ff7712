package dev.heed.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Change;
import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.ReadonlyObservable;
import dev.heed.Subscription;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** A random observer, which knows from the plain copy whether it should have been told. */
final class Witness {
  /** A tracked read, and how to answer it from the plain copy. */
  private record Question(String name, Supplier<?> real, Function<World, Object> naive) {}

  private final Question question;
  private final List<String> told = new ArrayList<>();
  private final Subscription subscription;
  private ReadonlyObservable<String> computed;
  private int computedRuns;
  private String known;
  private String lastHeard;

  Witness(Dice dice, World now) {
    if (dice.oneIn(3)) {
      Place<? extends Observable<?>> place = dice.anyPlace();
      question = new Question("listener of " + place, place.wrapper(), place::in);
      subscription = place.wrapper().onChange(this::hearWithEdits);
    } else if (dice.oneIn(2)) {
      question = question(dice);
      subscription = Heed.observe(() -> told.add(Plain.text(question.real().get())));
    } else {
      question = question(dice);
      computed =
          Heed.computed(
              () -> {
                computedRuns++;
                return Plain.text(question.real().get());
              });
      subscription = computed.onChange(this::hear);
    }
    known = answer(now);
    lastHeard = known;
    if (computed == null && !question.name().startsWith("listener")) {
      assertThat(told).containsExactly(known);
    }
    told.clear();
    computedRuns = 0;
  }

  /** Reads, as code inside a batch may. */
  void checkRead(World now) {
    assertThat(computed != null ? computed.get() : Plain.text(question.real().get()))
        .as(question.name())
        .isEqualTo(answer(now));
    computedRuns = -1_000;
  }

  /** After a commit or a rollback: told once if the answer differs, and otherwise not at all. */
  void checkTold(World now) {
    String answer = answer(now);
    List<String> expected = answer.equals(known) ? List.of() : List.of(answer);
    assertThat(told).as(question.name()).isEqualTo(expected);
    if (computed != null && computedRuns >= 0) {
      assertThat(computedRuns).as("runs of %s", question.name()).isEqualTo(expected.size());
    }
    told.clear();
    computedRuns = 0;
    known = answer;
  }

  void close() {
    subscription.close();
  }

  void checkSilent() {
    assertThat(told).as("closed %s", question.name()).isEmpty();
  }

  private String answer(World world) {
    return Plain.text(question.naive().apply(world));
  }

  private void hear(Change<?> change) {
    assertThat(Plain.text(change.previous())).as(question.name()).isEqualTo(lastHeard);
    lastHeard = Plain.text(change.value());
    told.add(lastHeard);
  }

  private void hearWithEdits(Change<?> change) {
    hear(change);
    assertThat(Plain.text(Plain.apply(change.previous(), change.edits())))
        .as("edits for %s", question.name())
        .isEqualTo(lastHeard);
  }

  private static Question question(Dice dice) {
    var any = dice.anyPlace();
    var todos = dice.todosPlace();
    var numbers = dice.numbersPlace().wrapper();
    var cart = dice.cartPlace().wrapper();
    var tags = dice.tagsPlace().wrapper();
    long id = dice.id();
    int index = dice.index();
    String name = dice.name();
    Function<World, List<Long>> ids =
        w ->
            todos.in(w) instanceof List<?> rows
                ? rows.stream().map(row -> ((Todo) row).id()).toList()
                : List.of();
    return switch (dice.below(15)) {
      case 0 ->
          new Question(
              any + ".isPresent",
              any.wrapper()::isPresent,
              w -> any.in(w) != null && !any.in(w).equals(Optional.empty()));
      case 1 -> new Question(todos + ".size", todos.wrapper()::size, w -> ids.apply(w).size());
      case 2 ->
          new Question(
              todos + ".containsKey",
              () -> todos.wrapper().containsKey(id),
              w -> ids.apply(w).contains(id));
      case 3 ->
          new Question(
              todos + ".at",
              () -> todos.wrapper().at(index).id().peek(),
              w -> ids.apply(w).stream().skip(index).findFirst().orElse(null));
      case 4 ->
          new Question(
              todos + ".stream",
              () -> todos.wrapper().stream().map(row -> row.id().peek()).toList(),
              ids::apply);
      case 5 ->
          new Question(
              "numbers.stream", () -> numbers.stream().toList().size(), w -> w.numbers().size());
      case 6 -> new Question("cart.keys", cart::keys, w -> w.cart().keySet());
      case 7 -> new Question("cart.size", cart::size, w -> w.cart().size());
      case 8 ->
          new Question(
              "cart.containsKey", () -> cart.containsKey(name), w -> w.cart().containsKey(name));
      case 9 -> new Question("tags.size", tags::size, w -> w.tags().size());
      case 10 ->
          new Question("tags.contains", () -> tags.contains(name), w -> w.tags().contains(name));
      case 11 ->
          new Question(
              "tags.contains, then " + any,
              () -> tags.contains(name) ? "yes " + any.wrapper().get() : "no",
              w -> w.tags().contains(name) ? "yes " + any.in(w) : "no");
      default -> new Question(any.toString(), any.wrapper(), any::in);
    };
  }
}
