/**
 * State in PostgreSQL: a {@link PostgresTable} for a keyed collection, and a {@link SharedDocument}
 * for transactions.
 */
@NullMarked
package dev.heed.postgres;

import org.jspecify.annotations.NullMarked;
