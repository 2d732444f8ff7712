/** Turns a model into the source of its wrapper. Nothing here can fail or sees an element. */
@NullMarked
package dev.heed.processor.emit;

import org.jspecify.annotations.NullMarked;
