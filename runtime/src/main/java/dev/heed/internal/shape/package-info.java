/** How values of each declared type are copied, compared and diffed. Knows nothing of the graph. */
@NullMarked
package dev.heed.internal.shape;

import org.jspecify.annotations.NullMarked;
