package dev.heed.samples.chat;

import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.ObservableInt;
import dev.heed.ObservableKeyedArray;
import dev.heed.Scheduler;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The state of the chat. It knows nothing of JavaFX, and any thread may use it. */
final class Conversation {
  private static final Duration PACE = Duration.ofMillis(45);

  final ObservableKeyedArray<Long, Message, ObservableMessage> messages =
      Heed.list(List.of(), ObservableMessage.TYPE);

  /** The id of the answer that is streaming, if one is. */
  private final Observable<Optional<Long>> answering = Heed.observable(Optional.empty());

  private final ObservableInt turns = Heed.observable(0);
  private final Scheduler scheduler;

  Conversation(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  boolean isAnswering() {
    return answering.isPresent();
  }

  /** Adds a question, and starts its answer in place of any that is still streaming. */
  void ask(String question) {
    Heed.batch(
        () -> {
          int turn = turns.peek();
          long answer = 2L * turn + 1;
          turns.increment();
          messages.add(new Message(answer - 1, true, question));
          messages.add(new Message(answer, false, ""));
          answering.set(Optional.of(answer));
          stream(answer, Script.tokens(turn).iterator());
        });
  }

  void stop() {
    answering.set(Optional.empty());
  }

  /** Puts this many questions, each with an answer, before the first message. */
  void loadOlder(int questions) {
    messages.update(
        known -> {
          long first = known.isEmpty() ? 0 : known.get(0).id();
          Stream<Message> older =
              LongStream.range(first - 2L * questions, first).mapToObj(Script::old);
          return Stream.concat(older, known.stream()).toList();
        });
  }

  private void stream(long answer, Iterator<String> tokens) {
    scheduler.schedule(PACE, () -> Heed.batch(() -> append(answer, tokens)));
  }

  private void append(long answer, Iterator<String> tokens) {
    if (answering.peek().equals(Optional.of(answer))) {
      messages.byKey(answer).text().update(text -> text + tokens.next());
      if (tokens.hasNext()) {
        stream(answer, tokens);
      } else {
        stop();
      }
    }
  }
}
