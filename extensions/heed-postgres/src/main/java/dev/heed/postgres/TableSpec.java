package dev.heed.postgres;

import java.util.Set;

/** What the program says of a table. The names are not quoted. */
record TableSpec(
    String schema, String name, String key, boolean serverKeys, Set<String> serverColumns) {
  /** Names its log, its trigger and its notifications. */
  String id() {
    return Sql.hash(schema, name, key);
  }

  String trigger() {
    return "heed_" + id();
  }

  /** Something of Heed's own in the table's schema, for SQL. */
  String own(String object) {
    return Sql.name(schema) + "." + object;
  }

  /** The table, for SQL and for messages. */
  String table() {
    return own(Sql.name(name));
  }
}
