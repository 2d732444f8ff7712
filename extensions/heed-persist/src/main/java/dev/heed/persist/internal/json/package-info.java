/** Turns values into JSON and back. It knows nothing of storage, threads or time. */
@NullMarked
package dev.heed.persist.internal.json;

import org.jspecify.annotations.NullMarked;
