/** Scroll positions as observables, and a list for messages that stream in. */
@NullMarked
package dev.heed.javafx.scroll;

import org.jspecify.annotations.NullMarked;
