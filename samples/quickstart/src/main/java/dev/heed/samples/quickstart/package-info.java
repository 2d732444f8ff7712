/** A to-do program that prints what its listeners hear. */
@NullMarked
package dev.heed.samples.quickstart;

import org.jspecify.annotations.NullMarked;
