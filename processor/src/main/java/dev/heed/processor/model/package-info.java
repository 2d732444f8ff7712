/** What the readers learn about a model, as immutable values that hold no compiler state. */
@NullMarked
package dev.heed.processor.model;

import org.jspecify.annotations.NullMarked;
