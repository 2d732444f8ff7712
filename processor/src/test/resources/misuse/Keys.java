package misuse;

import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
    // error: Cannot observe Keys.Computed: id has @Key but is not a component. Put @Key on a component, or on an interface's method of that name. Only a sealed interface can compute its key.
    @Key int id() { return n; }
  }

  interface Identified {
    @Key String id();
  }

  // error: Cannot observe Keys.Inherited: id has @Key but is not a component.
  @Observable record Inherited(String code) implements Identified {
    @Override public String id() { return code; }
  }

  @Observable static class Tag {
    String name;
  }

  @Observable record Label(Tag tag) {}

  @Observable static final class Route {
    final List<String> stops;

    Route(List<String> stops) { this.stops = stops; }
  }

  @Observable record InSet(
      // error: Cannot observe Keys.InSet: tags uses Keys.Tag in a key or a set, but that class has no equals(), and Heed stores copies of it. Give it equals() and hashCode(), or use a record.
      Set<Tag> tags) {}

  @Observable record InMapKey(
      // error: Cannot observe Keys.InMapKey: counts uses Keys.Tag in a key or a set
      List<Map<Label, Integer>> counts) {}

  @Observable record AsKey(
      // error: Cannot observe Keys.AsKey: route uses Keys.Route in a key or a set
      @Key Route route) {}
}
