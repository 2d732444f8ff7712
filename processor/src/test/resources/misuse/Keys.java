package misuse;

import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;
import org.jspecify.annotations.Nullable;

class Keys {
  @Observable record Two(@Key int a,
      // error: Cannot observe Keys.Two: both a and b have @Key. Keep one, or make the key a record that holds both.
      @Key int b) {}

  @Observable record Bytes(String name,
      // error: Cannot observe Keys.Bytes: its key hash is an array, and arrays are equal only to themselves. Use a List, a String or a record.
      @Key byte[] hash) {}

  @Observable record Maybe(String name,
      // error: Cannot observe Keys.Maybe: its key id is @Nullable, and every row needs a key. Remove @Nullable or @Key.
      @Key @Nullable Long id) {}

  @Observable record Computed(int n) {
    // error: Cannot observe Keys.Computed: id has @Key but is not a component. Move @Key to a component, or to a method without parameters of a sealed interface.
    @Key int id() { return n; }
  }
}
