/** Asynchronous values, outside sources, events, undo and more, built on the public API. */
@NullMarked
package dev.heed.tools;

import org.jspecify.annotations.NullMarked;
