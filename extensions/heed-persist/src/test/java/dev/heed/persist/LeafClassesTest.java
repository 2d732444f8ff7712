package dev.heed.persist;

import static dev.heed.persist.contract.StorageContract.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.heed.Heed;
import dev.heed.Observable;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.atomic.LongAdder;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonPOJOBuilder;
import tools.jackson.databind.json.JsonMapper;

/** Classes that are no models: each is stored whole, or refused. */
class LeafClassesTest {
  private final Shelf shelf = new Shelf();

  static final class NoGetter {
    final String name;

    @JsonCreator
    NoGetter(@JsonProperty("name") String name) {
      this.name = name;
    }
  }

  static class Fluent {
    private int count;

    public int count() {
      return count;
    }
  }

  static final class Heir extends Fluent {
    public String kind = "";
  }

  static final class NoSetter {
    private final long created = System.nanoTime();

    public long getCreated() {
      return created;
    }
  }

  @JsonDeserialize(builder = Built.Builder.class)
  static final class Built {
    int size;

    @JsonPOJOBuilder
    static final class Builder {
      public Built build() {
        return new Built();
      }
    }
  }

  record Formatted(@JsonFormat(shape = JsonFormat.Shape.ARRAY) List<Fluent> all) {}

  @Test
  void stateThatJacksonCannotSee_isRefusedByName() {
    assertRefused(NoGetter.class, "load name.");
    assertRefused(Fluent.class, "load count.");
    assertRefused(Heir.class, "load count.");
    assertRefused(NoSetter.class, "load created.");
    assertRefused(Built.class, "load size.");
    assertRefused(Formatted.class, "load count.");
    assertRefused(BitSet.class, "load words.");
    assertRefused(LongAdder.class, "load cells.");
  }

  static final class Whole {
    @JsonProperty private int count;
    private String mTitle = "";
    transient int hash;
    @JsonIgnore Object cache;

    public String getTitle() {
      return mTitle;
    }

    public void setTitle(String title) {
      mTitle = title;
    }
  }

  @Test
  void fieldsThatAreMarkedExcludedOrNamedOtherwise_areAccepted() {
    Whole whole = new Whole();
    whole.count = 7;
    whole.setTitle("a");
    save(whole);

    assertThat(load(Whole.class).count).isEqualTo(7);
    assertThat(load(Whole.class).getTitle()).isEqualTo("a");
  }

  record Point(int x) {}

  record Route(SortedSet<Point> points) {}

  record Ranking(SortedSet<String> names) {
    Ranking {
      SortedSet<String> ranked = new TreeSet<>(Comparator.reverseOrder());
      ranked.addAll(names);
      names = ranked;
    }
  }

  @Test
  void comparator_comesFromTheConstructor_andASetThatNeedsOneToLoadIsNotSaved() {
    SortedSet<Point> points = new TreeSet<>(Comparator.comparingInt(Point::x));
    points.add(new Point(1));
    assertThat(refusal(() -> save(new Route(points)))).hasMessageContaining("would not load again");

    save(new Ranking(new TreeSet<>(List.of("a", "b"))));
    assertThat(load(Ranking.class).names()).containsExactly("b", "a");
  }

  @Test
  void moduleThatDoesNotOpenItsPackage_isToldWhatToAdd(@TempDir Path directory) throws Exception {
    Path info = Files.writeString(directory.resolve("module-info.java"), "module app {}");
    Path source =
        Files.writeString(
            directory.resolve("Size.java"), "package app.model; record Size(int n) {}");
    Path out = directory.resolve("out");
    ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
    assertThat(javac.run(System.out, System.err, "-d", "" + out, "" + info, "" + source)).isZero();
    Configuration modules =
        ModuleLayer.boot()
            .configuration()
            .resolve(ModuleFinder.of(out), ModuleFinder.of(), Set.of("app"));
    ModuleLayer layer = ModuleLayer.boot().defineModulesWithOneLoader(modules, null);
    Class<?> size = layer.findLoader("app").loadClass("app.model.Size");

    assertThatIllegalArgumentException()
        .isThrownBy(() -> load(size))
        .withMessageContaining("opens app.model to tools.jackson.databind;");
  }

  private void assertRefused(Class<?> type, String field) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> load(type))
        .withMessageContainingAll(field, "@JsonProperty", "codec");
  }

  private void save(Object value) {
    Observable<Object> observable = Heed.<Object>observable(null);
    Persistence saved = open(observable, value.getClass());
    try (saved) {
      observable.set(value);
    }
  }

  private <T> T load(Class<T> type) {
    Observable<Object> observable = Heed.<Object>observable(null);
    open(observable, type).close();
    return type.cast(observable.get());
  }

  private Persistence open(Observable<Object> observable, Class<?> type) {
    TypeReference<Object> token =
        new TypeReference<>() {
          @Override
          public Type getType() {
            return JsonMapper.shared().constructType(type);
          }
        };
    return Persistence.open(observable, token, shelf.storage, "a", shelf.options);
  }
}
