package dev.heed.postgres;

import dev.heed.sync.remote.RemoteException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Looks a table up, and refuses one that could not be kept in step. */
final class Catalog {
  private static final String TABLE =
      """
      SELECT c.oid, c.relkind::text,
        c.relkind = 'r' AND EXISTS (SELECT FROM pg_inherits WHERE inhparent = c.oid),
        EXISTS (SELECT FROM pg_trigger WHERE tgrelid = c.oid AND tgname = ?::name)
          AND 3 = (SELECT count(*) FROM pg_class WHERE relnamespace = n.oid
            AND relname IN ('heed_tables', 'heed_changes', 'heed_writes'))
      FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
      WHERE n.nspname = ?::name AND c.relname = ?::name
      """;

  /** The entry of a type, or of the one under it if it is a domain, which may be over a domain. */
  private static final String UNDER =
      """
      WITH RECURSIVE chain AS (
        SELECT * FROM pg_type WHERE oid = %s
        UNION ALL SELECT p.* FROM pg_type p JOIN chain ON p.oid = chain.typbasetype)
      SELECT * FROM chain WHERE typtype <> 'd' LIMIT 1
      """;

  private static final String COLUMNS =
      """
      SELECT a.attname, format_type(a.atttypid, a.atttypmod),
        CASE WHEN b.typtype = 'e' THEN 'enum'
          WHEN b.typnamespace = 'pg_catalog'::regnamespace THEN b.typname::text ELSE '' END,
        ARRAY(SELECT enumlabel::text FROM pg_enum WHERE enumtypid = e.oid),
        a.attnotnull OR t.typnotnull,
        a.atthasdef OR a.attidentity <> '' OR t.typdefault IS NOT NULL,
        a.attgenerated <> '' OR a.attidentity = 'a',
        EXISTS (SELECT FROM pg_index i WHERE i.indrelid = a.attrelid AND i.indisunique
          AND i.indisvalid AND i.indnkeyatts = 1 AND i.indkey[0] = a.attnum AND i.indpred IS NULL),
        a.attidentity <> '' OR a.atthasdef AND EXISTS (SELECT FROM pg_attrdef
          WHERE adrelid = a.attrelid AND adnum = a.attnum
            AND pg_get_expr(adbin, adrelid) LIKE 'nextval(%%'),
        a.attnum, e.oid
      FROM pg_attribute a JOIN pg_type t ON t.oid = a.atttypid
        CROSS JOIN LATERAL (%s) b CROSS JOIN LATERAL (%s) e
      WHERE a.attrelid = ?::oid AND a.attnum > 0 AND NOT a.attisdropped
      ORDER BY a.attnum
      """
          .formatted(
              UNDER.formatted("t.oid"),
              UNDER.formatted("CASE b.typcategory WHEN 'A' THEN b.typelem ELSE b.oid END"));

  private record Relation(long oid, String kind, boolean inherited, boolean logged) {}

  private Catalog() {}

  static Mapping read(Connection connection, TableSpec spec, RowJson<?, ?> model)
      throws SQLException {
    Relation table = relation(connection, spec);
    List<Column> columns = Sql.query(connection, COLUMNS, Catalog::column, table.oid());
    Column key = named(spec.key(), columns, spec, "Name its key with keyColumn.");
    if (!key.unique() || !key.required()) {
      throw misfit(spec, "%s is no key. Make it the primary key, or UNIQUE and NOT NULL.", key);
    } else if (key.generated() && !spec.serverKeys()) {
      throw misfit(spec, "the server generates %s. Call serverKeys().", key);
    } else if (key.counted() && !spec.serverKeys()) {
      throw misfit(
          spec,
          "a sequence fills %s, and would later give keys that clients have taken."
              + " Call serverKeys(), or drop the column's default.",
          key);
    } else if (spec.serverKeys() && !key.defaulted()) {
      throw misfit(spec, "%s has no default. Give it one, or leave out serverKeys().", key);
    }
    spec.serverColumns().forEach(name -> named(name, columns, spec, "Correct serverColumns."));
    Map<String, Column> byField = new LinkedHashMap<>();
    Set<Column> taken = new HashSet<>();
    for (Map.Entry<String, Class<?>> field : model.fields.entrySet()) {
      Column column = match(field.getKey(), columns, spec);
      if (!taken.add(column)) {
        throw misfit(spec, "two components match %s. Rename one with @JsonProperty.", column);
      }
      byField.put(field.getKey(), column.holding(field.getValue()));
    }
    return new Mapping(
        spec,
        table.oid(),
        table.kind().equals("p"),
        table.logged(),
        key.holding(model.keyType),
        byField);
  }

  static RemoteException notSetUp(TableSpec spec) {
    return misfit(spec, "it is not set up. Call setUp(), or run the SQL of setupSql().");
  }

  static RemoteException misfit(TableSpec spec, String why) {
    return Failures.misfit("Cannot sync " + spec.table() + ": " + why, null);
  }

  private static RemoteException misfit(TableSpec spec, String why, Column column) {
    return misfit(spec, why.replace("%s", "the column " + Sql.name(column.name())));
  }

  private static Relation relation(Connection connection, TableSpec spec) throws SQLException {
    List<Relation> found =
        Sql.query(
            connection,
            TABLE,
            row ->
                new Relation(
                    row.getLong(1), row.getString(2), row.getBoolean(3), row.getBoolean(4)),
            spec.trigger(),
            spec.schema(),
            spec.name());
    if (found.isEmpty()) {
      throw misfit(
          spec,
          spec.name().contains(".")
              ? "there is no such table. Pass its name alone, and its schema to"
                  + " PostgresOptions.schema."
              : "there is no such table. Check its case, and give its schema in the options.");
    }
    Relation table = found.get(0);
    if (!List.of("r", "p").contains(table.kind()) || table.inherited()) {
      throw misfit(
          spec, "no trigger sees all its changes. Name a table that no other inherits from.");
    }
    return table;
  }

  private static Column column(ResultSet row) throws SQLException {
    return new Column(
        row.getString(1),
        row.getString(2),
        row.getString(3),
        List.of((String[]) row.getArray(4).getArray()),
        row.getBoolean(5),
        row.getBoolean(6),
        row.getBoolean(7),
        row.getBoolean(8),
        row.getBoolean(9),
        row.getInt(10),
        row.getLong(11),
        Object.class);
  }

  private static Column named(String name, List<Column> columns, TableSpec spec, String remedy) {
    return columns.stream()
        .filter(column -> column.name().equals(name))
        .findFirst()
        .orElseThrow(() -> misfit(spec, "it has no column " + Sql.name(name) + ". " + remedy));
  }

  /** The column of the same name, or else the one that differs in case and underscores alone. */
  private static Column match(String field, List<Column> columns, TableSpec spec) {
    String bare = field.replace("_", "");
    List<Column> alike =
        columns.stream().filter(it -> it.name().replace("_", "").equalsIgnoreCase(bare)).toList();
    String remedy = "Add it, name the component's column with @JsonProperty, or @JsonIgnore it.";
    return alike.size() == 1 ? alike.get(0) : named(field, columns, spec, remedy);
  }
}
