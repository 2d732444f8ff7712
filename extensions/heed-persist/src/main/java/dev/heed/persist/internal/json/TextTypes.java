package dev.heed.persist.internal.json;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.deser.std.StdScalarDeserializer;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.std.StdScalarSerializer;

/**
 * The JDK's types that are stored as text, and that Jackson would not bring back: it makes a path
 * absolute, trims it, and has no reading of an empty string that is safe for all types.
 */
final class TextTypes {
  private TextTypes() {}

  static JacksonModule module() {
    SimpleModule module = new SimpleModule(TextTypes.class.getName());
    add(module, URI.class, URI::create, List.of(URI::toString));
    add(module, File.class, File::new, List.of(File::getPath));
    add(module, Path.class, TextTypes::path, List.of(Path::toString, at -> at.toUri().toString()));
    add(module, Locale.class, TextTypes::locale, List.of(Locale::toLanguageTag, TextTypes::parts));
    return module;
  }

  /** A value is written in the first of the {@code spellings} that reads back as it. */
  private static <T> void add(
      SimpleModule module,
      Class<T> type,
      Function<String, T> parse,
      List<Function<T, String>> spellings) {
    module.addSerializer(type, new Writer<>(type, parse, spellings));
    module.addDeserializer(type, new Reader<>(type, parse));
  }

  /** A path never prints with two slashes in a row. */
  private static Path path(String text) {
    return text.startsWith("file://") ? Path.of(URI.create(text)) : Path.of(text);
  }

  private static Locale locale(String text) {
    String[] parts = text.split("_", 3);
    if (parts.length > 1) {
      return new Locale(parts[0], parts[1], parts.length > 2 ? parts[2] : "");
    }
    return text.isEmpty() ? Locale.ROOT : new Locale.Builder().setLanguageTag(text).build();
  }

  /** For a locale that no language tag stands for. */
  private static String parts(Locale locale) {
    return String.join("_", locale.getLanguage(), locale.getCountry(), locale.getVariant());
  }

  private static final class Writer<T> extends StdScalarSerializer<T> {
    private final Function<String, T> parse;
    private final List<Function<T, String>> spellings;

    Writer(Class<T> type, Function<String, T> parse, List<Function<T, String>> spellings) {
      super(type);
      this.parse = parse;
      this.spellings = spellings;
    }

    @Override
    public void serialize(T value, JsonGenerator generator, SerializationContext context) {
      for (Function<T, String> spelling : spellings) {
        String text = spelling.apply(value);
        if (readsAs(text, value)) {
          generator.writeString(text);
          return;
        }
      }
      context.reportMappingProblem(
          "%s would come back as another %s. Store it as a String, or give it a codec.",
          value, handledType().getSimpleName());
    }

    private boolean readsAs(String text, T value) {
      try {
        return parse.apply(text).equals(value);
      } catch (RuntimeException unreadable) {
        return false;
      }
    }
  }

  private static final class Reader<T> extends StdScalarDeserializer<T> {
    private final Function<String, T> parse;

    Reader(Class<T> type, Function<String, T> parse) {
      super(type);
      this.parse = parse;
    }

    @Override
    public T deserialize(JsonParser parser, DeserializationContext context) {
      String name = handledType().getSimpleName();
      if (!parser.hasToken(JsonToken.VALUE_STRING)) {
        return context.reportInputMismatch(this, "expected a %s in quotes.", name);
      }
      try {
        return parse.apply(parser.getString());
      } catch (RuntimeException e) {
        return context.reportInputMismatch(this, "it is not a %s: %s", name, e.getMessage());
      }
    }
  }
}
