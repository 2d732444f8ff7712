/** One JMH class a workload, with one method for each library that can do the work. */
@NullMarked
package dev.heed.benchmarks.workload;

import org.jspecify.annotations.NullMarked;
