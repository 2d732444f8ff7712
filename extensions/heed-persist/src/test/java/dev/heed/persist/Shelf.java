package dev.heed.persist;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.heed.Observable;
import dev.heed.persist.contract.ManualScheduler;
import dev.heed.persist.spi.Store;
import java.util.function.Consumer;

/** One stored document, for tests of its JSON. */
final class Shelf {
  final Storage storage = MemoryStorage.create();
  PersistOptions options = PersistOptions.defaults().scheduler(new ManualScheduler());

  Shelf put(String json) {
    return put(json.getBytes(UTF_8));
  }

  Shelf put(byte[] json) {
    try (Store store = storage.open("a")) {
      store.write(0, json);
    }
    return this;
  }

  /** Without white space. */
  String json() {
    try (Store store = storage.open("a")) {
      return new String(store.read(Integer.MAX_VALUE).value(), UTF_8).replaceAll("\\s", "");
    }
  }

  <T> T load(Observable<T> observable) {
    edit(observable, same -> {});
    return observable.get();
  }

  <T> void save(Observable<T> observable, T value) {
    edit(observable, same -> same.set(value));
  }

  <O extends Observable<?>> void edit(O observable, Consumer<O> edits) {
    Persistence saved = Persistence.open(observable, storage, "a", options);
    try (saved) {
      edits.accept(observable);
    }
  }
}
