/**
 * Immutable lists, maps and sets whose edits share all that they do not touch, so that two versions
 * can be compared at the cost of what differs.
 *
 * <p>To their readers they are plain unmodifiable collections: they admit null, every mutator
 * throws {@link UnsupportedOperationException}, and they are serialized as JDK collections. They
 * may be published through a data race.
 */
@NullMarked
package dev.heed.internal.collect;

import org.jspecify.annotations.NullMarked;
