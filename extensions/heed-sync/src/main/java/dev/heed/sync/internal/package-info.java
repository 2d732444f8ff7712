/** What the engine shares with Heed's own back ends. Not API. */
@NullMarked
package dev.heed.sync.internal;

import org.jspecify.annotations.NullMarked;
