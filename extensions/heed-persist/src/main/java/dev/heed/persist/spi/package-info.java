/** What a {@link dev.heed.persist.Storage} of your own has to provide. */
@NullMarked
package dev.heed.persist.spi;

import org.jspecify.annotations.NullMarked;
