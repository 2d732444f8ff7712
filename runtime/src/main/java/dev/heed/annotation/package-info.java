/**
 * The annotations that Heed's processor reads.
 *
 * <p>None is {@code @Documented}, which would make javac warn in a module that exports a model and
 * does not require Heed transitively.
 */
@NullMarked
package dev.heed.annotation;

import org.jspecify.annotations.NullMarked;
