/** Keeps the value of an observable in a file, or in another storage. */
@NullMarked
package dev.heed.persist;

import org.jspecify.annotations.NullMarked;
