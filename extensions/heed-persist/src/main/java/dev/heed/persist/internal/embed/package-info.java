/** For heed-sync, which stores a user's value inside a record of its own. Not for users. */
@NullMarked
package dev.heed.persist.internal.embed;

import org.jspecify.annotations.NullMarked;
