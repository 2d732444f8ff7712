/** Roots, and paths into their snapshots: where shapes meet the graph. */
@NullMarked
package dev.heed.internal.state;

import org.jspecify.annotations.NullMarked;
