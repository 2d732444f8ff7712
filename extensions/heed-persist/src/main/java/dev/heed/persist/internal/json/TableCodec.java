package dev.heed.persist.internal.json;

import static dev.heed.persist.internal.json.JsonText.NODES;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.type.TypeFactory;

/**
 * Cuts a value's JSON into a <em>head</em>, in which the tables are empty, and rows, and joins them
 * again. The row of a map is {@code "key":value}, so that rows joined by commas are a table's JSON.
 */
public final class TableCodec {
  private final Codec codec;
  private final Mappers mappers;
  private final List<Table> tables;
  private final ObjectWriter headWriter;
  private final Map<Table, ObjectWriter> rowWriters;

  TableCodec(Codec codec, Mappers mappers, ObjectWriter writer, List<Table> tables) {
    this.codec = codec;
    this.mappers = mappers;
    this.tables = tables;
    headWriter =
        Hollow.skipping(writer, tables.stream().map(Table::name).collect(Collectors.toSet()));
    rowWriters = tables.stream().collect(Collectors.toMap(table -> table, this::rowWriter));
  }

  /** The tables of the type. */
  public List<Table> tables() {
    return tables;
  }

  /** False if some rows have unknown fields, but no key that JSON shows, as with a custom codec. */
  public boolean canCut() {
    return tables.stream().noneMatch(table -> unknownAt(table) instanceof UnknownInRows);
  }

  /** All of {@code value} but its rows. */
  public byte[] encodeHead(@Nullable Object value) {
    boolean isTable = tables.size() == 1 && tables.get(0).steps.isEmpty();
    JsonNode head = isTable ? NODES.nullNode() : mappers.tree(headWriter, value);
    Set<Unknown> ofRows = new HashSet<>();
    for (Table table : tables) {
      if (table.in(value) != null) {
        head = hollow(head, table);
        ofRows.add(unknownIn(table));
      }
    }
    Unknown unknown = codec.unknown();
    if (unknown != null) {
      unknown.restoreBut(ofRows, head);
    }
    byte[] json = mappers.bytes(mappers.json().writer(), head, false);
    // A constructor may refuse a table that is empty only here.
    codec.requireLoadable(
        json, codec.type(), place -> tables.stream().anyMatch(table -> table.liesIn(place)));
    return json;
  }

  /** One row, with its unknown fields. */
  public byte[] encodeRow(Table table, Table.Row row) {
    Unknown.ByKey<?> unknown = unknownIn(table);
    byte[] holder;
    if (unknown == null) {
      holder = mappers.bytes(writerOf(table), table.holding(row), false);
    } else {
      JsonNode tree = tree(table, row);
      unknown.restoreRow(tree);
      holder = mappers.bytes(mappers.json().writer(), tree, false);
    }
    try {
      codec.requireLoadable(holder, holderType(table), place -> false);
    } catch (JsonFault fault) {
      throw JsonFault.ofProgram("a row of " + table.name() + ": " + fault.getMessage(), fault);
    }
    return Arrays.copyOfRange(holder, 1, holder.length - 1);
  }

  /** Text that differs for any two keys of a table. */
  public String encodeKey(Table table, @Nullable Object key) {
    if (key instanceof Long || key instanceof Integer) {
      return key.toString();
    } else if (table.isMap()) {
      String name = tree(table, new Table.Row(key, null)).propertyNames().iterator().next();
      return quoted(name);
    }
    return new String(mappers.bytes(mappers.json().writer(), key, false), UTF_8);
  }

  /** Forgets the unknown fields of all rows that {@code value} does not have. */
  public void forgetRowsBut(Table table, @Nullable Object value) {
    Unknown.ByKey<?> unknown = unknownIn(table);
    if (unknown != null) {
      List<Table.Row> rows = table.rows(value);
      Object all = table.isMap() ? table.in(value) : rows.stream().map(Table.Row::value).toList();
      unknown.restore(mappers.tree(writerOf(table), all));
    }
  }

  /**
   * The whole document, in pieces, to spare copying the rows. It goes by what was stored, since the
   * model may have changed since.
   */
  public List<byte[]> join(byte[] head, Map<String, byte[]> rows) {
    List<byte[]> pieces = new ArrayList<>();
    Map<String, byte[]> unplaced = new HashMap<>(rows);
    splice(new JsonText(head, mappers.maxDepth).tree(), JsonPointer.empty(), unplaced, pieces);
    if (!unplaced.isEmpty()) {
      throw JsonFault.ofText(
          0, "the value has no place for the rows of " + unplaced.keySet() + ".", null);
    }
    return pieces;
  }

  private void splice(
      JsonNode node, JsonPointer at, Map<String, byte[]> unplaced, List<byte[]> pieces) {
    byte[] rows = node.isContainer() && node.isEmpty() ? unplaced.remove(at.toString()) : null;
    if (rows != null) {
      pieces.add((node.isArray() ? "[" : "{").getBytes(UTF_8));
      pieces.add(rows);
      pieces.add((node.isArray() ? "]" : "}").getBytes(UTF_8));
    } else if (node.isObject() && !node.isEmpty()) {
      char separator = '{';
      for (Map.Entry<String, JsonNode> field : node.properties()) {
        pieces.add((separator + quoted(field.getKey()) + ':').getBytes(UTF_8));
        splice(field.getValue(), at.appendProperty(field.getKey()), unplaced, pieces);
        separator = ',';
      }
      pieces.add("}".getBytes(UTF_8));
    } else {
      pieces.add(mappers.bytes(mappers.json().writer(), node, false));
    }
  }

  private static JsonNode hollow(JsonNode head, Table table) {
    JsonNode empty = table.isMap() ? NODES.objectNode() : NODES.arrayNode();
    if (table.steps.isEmpty()) {
      return empty;
    }
    String field = table.steps.get(table.steps.size() - 1).field();
    if (!(head.at(table.pointer.head()) instanceof ObjectNode owner) || !owner.has(field)) {
      throw JsonFault.ofProgram(
          "a serializer leaves out " + table.name() + ". Give it a deserializer to match.", null);
    }
    owner.set(field, empty);
    return head;
  }

  private Unknown.@Nullable ByKey<?> unknownIn(Table table) {
    return unknownAt(table) instanceof Unknown.ByKey<?> rows ? rows : null;
  }

  private @Nullable Unknown unknownAt(Table table) {
    Unknown unknown = codec.unknown();
    for (Table.Step step : table.steps) {
      unknown = unknown instanceof Unknown.InObject object ? object.below.get(step.field()) : null;
    }
    return unknown;
  }

  private JsonNode tree(Table table, Table.Row row) {
    return mappers.tree(writerOf(table), table.holding(row));
  }

  private String quoted(String name) {
    return new String(mappers.bytes(mappers.json().writer(), name, false), UTF_8);
  }

  private ObjectWriter writerOf(Table table) {
    return Objects.requireNonNull(rowWriters.get(table));
  }

  private ObjectWriter rowWriter(Table table) {
    return mappers.json().writerFor(holderType(table));
  }

  private JavaType holderType(Table table) {
    TypeFactory types = mappers.json().getTypeFactory();
    return table.isMap()
        ? table.type
        : types.constructCollectionType(List.class, table.type.getContentType());
  }
}
