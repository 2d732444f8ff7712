package dev.heed.benchmarks.workload;

import org.openjdk.jmh.annotations.Threads;

/** Two threads set a top-level field, each in a root of its own. */
@Threads(2)
public class TwoWriters extends SetTop {}
