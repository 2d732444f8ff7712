/** Runs the workloads on the JVM and on Node, and prints the tables. */
@NullMarked
package dev.heed.benchmarks.harness;

import org.jspecify.annotations.NullMarked;
