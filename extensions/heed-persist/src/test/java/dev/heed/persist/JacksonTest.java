package dev.heed.persist;

import static dev.heed.persist.contract.StorageContract.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.heed.annotation.Observable;
import dev.heed.persist.contract.ObservableSettings;
import dev.heed.persist.contract.Settings;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.std.ToStringSerializer;

/** Users' annotations, codecs and mappers. */
class JacksonTest {
  private final Shelf shelf = new Shelf();

  record Size(int width, int height) {
    static Size parse(String text) {
      return new Size(Integer.parseInt(text, 0, 1, 10), Integer.parseInt(text, 2, 3, 10));
    }

    @Override
    public String toString() {
      return width + "x" + height;
    }
  }

  static final class SizeReader extends ValueDeserializer<Size> {
    @Override
    public Size deserialize(JsonParser parser, DeserializationContext context) {
      return Size.parse(parser.getString());
    }
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  sealed interface Pet {}

  @JsonTypeName("cat")
  record Cat(int lives) implements Pet {}

  @Observable
  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  record Annotated(
      @JsonProperty("user_name") @JsonAlias("login") @Nullable String name,
      @JsonFormat(pattern = "dd.MM.yyyy") LocalDate born,
      @JsonSerialize(using = ToStringSerializer.class) @JsonDeserialize(using = SizeReader.class)
          Size size,
      @JsonUnwrapped(prefix = "min_") @Nullable Size least,
      Pet pet) {
    public boolean isAdult() {
      return true;
    }
  }

  private static ObservableJacksonTest_Annotated annotated() {
    return ObservableJacksonTest_Annotated.of(
        new Annotated("a", LocalDate.of(2001, 2, 3), new Size(1, 2), new Size(3, 4), new Cat(9)));
  }

  @Test
  void annotations_apply() {
    shelf.put(
        """
        {"login": "b", "born": "04.05.2006", "size": "5x6", "min_width": 7, "new": 1,
         "pet": {"Kind": "CAT", "lives": "3"}}""");
    shelf.edit(annotated(), value -> value.name().update(name -> name + "!"));

    assertThat(shelf.json().replace('"', '\''))
        .isEqualTo(
            "{'user_name':'b!','born':'04.05.2006','size':'5x6','min_width':7,'min_height':4,"
                + "'pet':{'kind':'cat','lives':3},'new':1}");
  }

  @Test
  void clearedValue_staysClearedDespiteJsonInclude() {
    shelf.edit(annotated(), value -> value.name().delete());

    assertThat(shelf.load(annotated()).name()).isNull();
  }

  @Test
  void clearedUnwrappedValue_failsTheSave_sinceItWouldComeBack() {
    shelf.load(annotated());

    assertThat(refusal(() -> shelf.edit(annotated(), value -> value.least().delete())))
        .hasMessageContaining("@JsonUnwrapped");
  }

  @Test
  void valueThatItsCodecCannotReadBack_failsTheSave_andTheLastGoodCopyStays() {
    shelf.load(annotated());

    assertThat(refusal(() -> shelf.edit(annotated(), value -> value.size().set(new Size(-1, 2)))))
        .hasMessageContainingAll("would not load again", "size");
    assertThat(shelf.load(annotated()).size()).isEqualTo(new Size(1, 2));
  }

  @Observable
  record Windows(Size mainSize, Map<Size, String> names) {}

  @Test
  void mapper_bringsItsNamingAndCodecs() {
    KeyDeserializer keys =
        new KeyDeserializer() {
          @Override
          public Object deserializeKey(String key, DeserializationContext context) {
            return Size.parse(key);
          }
        };
    shelf.options =
        shelf.options.mapper(
            JsonMapper.builder()
                .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
                .addModule(
                    new SimpleModule()
                        .addSerializer(Size.class, ToStringSerializer.instance)
                        .addDeserializer(Size.class, new SizeReader())
                        .addKeyDeserializer(Size.class, keys))
                .build());
    Windows windows = new Windows(new Size(1, 2), Map.of(new Size(3, 4), "a"));
    shelf.load(ObservableJacksonTest_Windows.of(windows));

    assertThat(shelf.json()).isEqualTo("{\"main_size\":\"1x2\",\"names\":{\"3x4\":\"a\"}}");
    assertThat(shelf.load(ObservableJacksonTest_Windows.of(new Windows(new Size(0, 0), Map.of()))))
        .isEqualTo(windows);
  }

  @Test
  void mapperThatLeavesOutNulls_doesNot() {
    shelf.options =
        shelf.options.mapper(
            JsonMapper.builder()
                .changeDefaultPropertyInclusion(
                    all -> all.withValueInclusion(JsonInclude.Include.NON_NULL))
                .build());
    shelf.edit(ObservableSettings.of(Settings.INITIAL), settings -> settings.owner().delete());

    assertThat(shelf.load(ObservableSettings.of(Settings.INITIAL)).owner()).isNull();
  }

  @Observable
  record Session(String user, @JsonIgnore String token, @JsonIgnore int tries, List<Tab> tabs) {}

  @Observable
  record Tab(String url, @JsonIgnore String state) {}

  @Test
  void ignoredComponents_areNotStored_andComeFromTheDefaults() {
    shelf.options = shelf.options.rowDefault(new Tab("", "idle"));
    Session initial = new Session("", "none", 3, List.of());
    shelf.save(
        ObservableJacksonTest_Session.of(initial),
        new Session("me", "secret", 1, List.of(new Tab("a", "busy"))));

    assertThat(shelf.json()).doesNotContain("secret", "busy");
    assertThat(shelf.load(ObservableJacksonTest_Session.of(initial)))
        .isEqualTo(new Session("me", "none", 3, List.of(new Tab("a", "idle"))));
  }

  @Test
  void ignoredComponentOfARow_thatNeedsADefault_isRefusedWithoutOne() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> shelf.load(ObservableJacksonTest_Session.of(new Session("", "", 0, List.of()))))
        .withMessageContainingAll("Tab", "rowDefault");
  }

  @Observable
  static class Bean {
    private String title = "";
    private int count;

    public String getTitle() {
      return title;
    }

    public void setTitle(String title) {
      this.title = title;
    }

    public int getCount() {
      return count;
    }

    public void setCount(int count) {
      this.count = count;
    }
  }

  @Test
  void bean_comesBack() {
    shelf.edit(ObservableJacksonTest_Bean.of(new Bean()), bean -> bean.count().set(4));

    assertThat(shelf.load(ObservableJacksonTest_Bean.of(new Bean())).getCount()).isEqualTo(4);
  }

  @Observable
  static final class Counter {
    private final int count;

    @JsonCreator
    Counter(@JsonProperty("count") int count) {
      this.count = count;
    }

    @JsonProperty
    int count() {
      return count;
    }
  }

  @Observable
  static final class Unbuildable {
    private final int count;
    private final int limit;

    Unbuildable(int count, int limit) {
      this.count = count;
      this.limit = limit;
    }

    public int getCount() {
      return count;
    }

    public int getLimit() {
      return limit;
    }
  }

  @Test
  void immutableClass_needsACreator() {
    shelf.edit(ObservableJacksonTest_Counter.of(new Counter(1)), value -> value.count().set(2));
    assertThat(shelf.load(ObservableJacksonTest_Counter.of(new Counter(1))).count()).isEqualTo(2);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> shelf.load(ObservableJacksonTest_Unbuildable.of(new Unbuildable(1, 2))))
        .withMessageContaining("@JsonCreator");
  }
}
