package dev.heed.postgres;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.heed.Heed;
import dev.heed.persist.internal.json.Codec;
import dev.heed.persist.internal.json.JsonFault;
import dev.heed.persist.internal.json.JsonText;
import dev.heed.postgres.Mapping.Fetched;
import dev.heed.sync.remote.RemoteException;
import dev.heed.sync.remote.Row;
import java.lang.reflect.Constructor;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import tools.jackson.databind.jsonFormatVisitors.JsonObjectFormatVisitor;

/** Keys and rows to JSON and back, spelled as heed-persist stores them. Thread-safe. */
final class RowJson<K, R> {
  /** Rows that are bound at once. One that takes the slow way takes only these along. */
  private static final int RUN = 1000;

  final JsonMapper mapper;

  final Class<K> keyType;

  /** The names in a row's JSON, each with the class of its value, or of what its Optional holds. */
  final Map<String, Class<?>> fields;

  /** Null unless rows may be {@link PlainRows}. */
  private final @Nullable Constructor<R> plain;

  private final Codec key;
  private final Codec row;
  private final Codec keys;
  private final Codec rows;

  RowJson(Class<K> keyType, Class<R> rowType, PostgresOptions.Values options) {
    this.keyType = keyType;
    mapper = options.mappers.json();
    key = codec(keyType, options);
    row = codec(rowType, options);
    keys = codec(mapper.getTypeFactory().constructCollectionType(List.class, keyType), options);
    rows = codec(mapper.getTypeFactory().constructCollectionType(List.class, rowType), options);
    fields = fieldsOf(rowType);
    if (fields.isEmpty()) {
      throw new IllegalArgumentException(
          "Cannot keep %s in a table: it has no components for the columns. Use a record."
              .formatted(rowType.getName()));
    }
    plain = options.hasOwnMapper ? null : PlainRows.constructorOf(rowType, fields);
  }

  /** By way of bytes, so that half a surrogate pair is escaped, and not sent as a "?". */
  static String text(JsonNode tree) {
    return new String(JsonMapper.shared().writeValueAsBytes(tree), UTF_8);
  }

  synchronized JsonNode writeKey(K value) {
    return write(key, value);
  }

  /** Keeps what the JSON columns of {@code stored} hold beyond the model. */
  synchronized JsonNode write(R value, Mapping mapping, @Nullable Fetched stored) {
    try {
      row.remember(stored == null ? null : row.decode(RowText.row(mapping, stored), null));
      return write(row, value);
    } catch (JsonFault fault) {
      throw unreadable(mapping, Objects.requireNonNull(stored), fault);
    } finally {
      row.remember(null);
    }
  }

  Row<K, R> read(Mapping mapping, Fetched fetched) {
    return read(mapping, List.of(fetched)).get(0);
  }

  synchronized List<Row<K, R>> read(Mapping mapping, List<Fetched> all) {
    PlainRows<K, R> shortCut = plain == null ? null : PlainRows.of(plain, mapping);
    List<Row<K, R>> result = new ArrayList<>(all.size());
    for (int from = 0; from < all.size(); from += RUN) {
      List<Fetched> run = all.subList(from, Math.min(all.size(), from + RUN));
      List<Row<K, R>> direct = shortCut == null ? null : shortCut.read(run);
      if (direct != null) {
        result.addAll(direct);
        continue;
      }
      List<K> itsKeys = readKeys(mapping, run);
      List<R> values;
      try {
        values = list(rows, RowText.rows(mapping, run));
      } catch (JsonFault fault) {
        throw blame(mapping, run, fault);
      }
      for (int i = 0; i < run.size(); i++) {
        result.add(new Row<>(itsKeys.get(i), values.get(i), run.get(i).version()));
      }
    }
    return result;
  }

  synchronized List<K> readKeys(Mapping mapping, List<Fetched> all) {
    try {
      return all.isEmpty() ? List.of() : list(keys, RowText.keys(mapping, all));
    } catch (JsonFault fault) {
      throw Catalog.misfit(
          mapping.spec(),
          "the key column %s does not hold a %s. Correct keyColumn or the class of the key. %s"
              .formatted(
                  Sql.name(mapping.key().name()), keyType.getSimpleName(), fault.getMessage()));
    }
  }

  private RemoteException blame(Mapping mapping, List<Fetched> run, JsonFault ofAll) {
    for (Fetched one : run) {
      try {
        row.decode(RowText.row(mapping, one), null);
      } catch (JsonFault fault) {
        return unreadable(mapping, one, fault);
      }
    }
    return Catalog.misfit(mapping.spec(), "a row does not fit the model: " + ofAll.getMessage());
  }

  private static RemoteException unreadable(Mapping mapping, Fetched one, JsonFault fault) {
    return Catalog.misfit(
        mapping.spec(),
        "row %s does not fit the model: %s".formatted(one.keyText(), fault.getMessage()));
  }

  @SuppressWarnings("unchecked")
  private static <E> List<E> list(Codec codec, byte[] json) {
    return (List<E>)
        Objects.requireNonNull(codec.decodeRows(List.of(json), tree -> tree, true).value());
  }

  private static JsonNode write(Codec codec, Object value) {
    try {
      return new JsonText(codec.encode(value), PostgresOptions.MAX_DEPTH).tree();
    } catch (JacksonException e) {
      throw RemoteException.refused("Cannot write the row: " + Codec.describe(e), e);
    } catch (JsonFault fault) {
      throw RemoteException.refused("Cannot write the row: " + fault.getMessage(), fault);
    }
  }

  @SuppressWarnings("NullAway") // A codec needs an observable, and there is no initial state.
  private static Codec codec(Type type, PostgresOptions.Values options) {
    try {
      return new Codec(
          Heed.<@Nullable Object>observable(null), type, options.mappers, options.rowDefaults);
    } catch (JsonFault fault) {
      throw new IllegalArgumentException(
          "Cannot keep " + type.getTypeName() + " in a table: " + fault.getMessage(), fault);
    }
  }

  private Map<String, Class<?>> fieldsOf(Class<R> type) {
    Map<String, Class<?>> found = new LinkedHashMap<>();
    mapper.acceptJsonFormatVisitor(
        type,
        new JsonFormatVisitorWrapper.Base() {
          @Override
          public JsonObjectFormatVisitor expectObjectFormat(JavaType object) {
            return new JsonObjectFormatVisitor.Base(getContext()) {
              @Override
              public void property(BeanProperty property) {
                JavaType held = property.getType();
                held = held.isReferenceType() ? held.getReferencedType() : held;
                found.put(property.getName(), held.getRawClass());
              }

              @Override
              public void optionalProperty(BeanProperty property) {
                property(property);
              }
            };
          }
        });
    return Collections.unmodifiableMap(found);
  }
}
