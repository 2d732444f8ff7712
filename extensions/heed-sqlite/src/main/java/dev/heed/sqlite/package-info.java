/** Storage for large state, a row each, in SQLite. */
@NullMarked
package dev.heed.sqlite;

import org.jspecify.annotations.NullMarked;
