/** A board that two clients share through PostgreSQL. */
@NullMarked
package dev.heed.samples.board;

import org.jspecify.annotations.NullMarked;
