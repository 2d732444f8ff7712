/**
 * For those who build on Heed, where listeners are too coarse: undo, persistence, sync, tables.
 * State that uses none of this pays nothing for it.
 */
@NullMarked
package dev.heed.spi;

import org.jspecify.annotations.NullMarked;
