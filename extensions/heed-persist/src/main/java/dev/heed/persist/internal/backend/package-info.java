/** What back ends share: file operations, locks and metadata. */
@NullMarked
package dev.heed.persist.internal.backend;

import org.jspecify.annotations.NullMarked;
