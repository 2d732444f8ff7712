/** Reads the compiler's elements into models, and rejects those that can have no wrapper. */
@NullMarked
package dev.heed.processor.read;

import org.jspecify.annotations.NullMarked;
