/** Binds JavaFX controls to observables. */
@NullMarked
package dev.heed.javafx;

import org.jspecify.annotations.NullMarked;
