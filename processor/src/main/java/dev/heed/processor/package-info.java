/** The processor's entry point: it runs the rounds, writes the files and reports the problems. */
@NullMarked
package dev.heed.processor;

import org.jspecify.annotations.NullMarked;
