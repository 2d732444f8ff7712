/** What the remotes that speak HTTP share: deadlines, limits, refresh and redaction. Not API. */
@NullMarked
package dev.heed.sync.internal.http;

import org.jspecify.annotations.NullMarked;
