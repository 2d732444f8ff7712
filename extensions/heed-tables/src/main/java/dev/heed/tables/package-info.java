/**
 * Live queries over keyed lists and maps. Start at {@link dev.heed.tables.Table}.
 *
 * <p>A query is a chain of computeds. Each keeps an immutable result, compares the snapshot that
 * this came from with the current one, and goes over the rows that differ. So queries follow the
 * rules of any computed: they see a batch's writes inside it, roll back with it, notify once a
 * commit and only if the result differs, and do nothing while nobody reads or observes them.
 */
@NullMarked
package dev.heed.tables;

import org.jspecify.annotations.NullMarked;
