/** The annotations that Heed's processor reads. */
@NullMarked
package dev.heed.annotation;

import org.jspecify.annotations.NullMarked;
