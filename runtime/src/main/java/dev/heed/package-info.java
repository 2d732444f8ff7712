/** Observables and the entry point, {@link dev.heed.Heed}. */
@NullMarked
package dev.heed;

import org.jspecify.annotations.NullMarked;
