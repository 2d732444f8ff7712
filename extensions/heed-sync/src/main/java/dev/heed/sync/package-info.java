/** Keeps an observable in step with a server, with or without a network. Start at {@link Sync}. */
@NullMarked
package dev.heed.sync;

import org.jspecify.annotations.NullMarked;
