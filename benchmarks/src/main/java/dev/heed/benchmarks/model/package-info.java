/** The records that every library on the JVM holds. node/data.js has their twins. */
@NullMarked
package dev.heed.benchmarks.model;

import org.jspecify.annotations.NullMarked;
