package dev.heed.postgres;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that can change a table's rows, or the meaning of transaction ids, behind the log's back:
 *
 * <ul>
 *   <li>the start of the server, which may since have been restored or have failed over;
 *   <li>the files of the table and of the log, which a TRUNCATE or a rewrite replaces;
 *   <li>the trigger, which may have been off. While it is, each snapshot is an era of its own;
 *   <li>the columns that are read, and the labels of their enums;
 *   <li>the partitions, with their files and triggers.
 * </ul>
 *
 * <p>The xmin of an entry in the catalogue also shows a change that has been taken back.
 */
final class Era {
  /**
   * pg_relation_filenode knows no snapshots, so the statement must hold a lock on both tables.
   * Naming the log takes that one.
   */
  private static final String TABLE =
      """
      extract(epoch FROM pg_postmaster_start_time()),
      pg_relation_filenode(%1$d::oid), pg_relation_filenode(%2$s), (SELECT 1 FROM %3$s WHERE false),
      g.oid, g.xmin, CASE g.tgenabled WHEN 'D' THEN pg_current_snapshot() END,
      ARRAY(SELECT xmin FROM pg_attribute
        WHERE attrelid = %1$d::oid AND attnum = ANY ('{%4$s}') ORDER BY attnum)
      """;

  private static final String LABELS =
      ", ARRAY(SELECT xmin FROM pg_enum WHERE enumtypid IN (%s) ORDER BY oid)";

  private static final String PARTITIONS =
      """
      , (WITH RECURSIVE parts (oid) AS (
          SELECT %d::oid UNION SELECT inhrelid FROM pg_inherits JOIN parts ON inhparent = oid)
        SELECT string_agg(
          concat_ws(':', relfilenode, p.xmin, CASE p.tgenabled WHEN 'D' THEN pg_current_snapshot() END),
          ',' ORDER BY parts.oid)
        FROM parts JOIN pg_class USING (oid)
          LEFT JOIN pg_trigger p ON p.tgrelid = parts.oid AND p.tgname = g.tgname)
      """;

  private Era() {}

  /** A select list that spells it, beside the table's row {@code g} of pg_trigger. */
  static String select(Mapping mapping) {
    String log = mapping.spec().own("heed_changes");
    String numbers =
        columns(mapping).map(it -> "" + it.number()).distinct().collect(Collectors.joining(","));
    String enums =
        columns(mapping)
            .filter(it -> !it.labels().isEmpty())
            .map(it -> it.element() + "::oid")
            .collect(Collectors.joining(", "));
    return TABLE.formatted(mapping.oid(), Sql.literal(log), log, numbers)
        + (enums.isEmpty() ? "" : LABELS.formatted(enums))
        + (mapping.partitioned() ? PARTITIONS.formatted(mapping.oid()) : "");
  }

  private static Stream<Column> columns(Mapping mapping) {
    return Stream.concat(Stream.of(mapping.key()), mapping.fields().values().stream());
  }
}
