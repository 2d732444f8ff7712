package dev.heed.benchmarks.workload;

/** Adds a row with a new key in the middle, then removes it: two writes. */
public class InsertMiddle extends AppendRemove {
  @Override
  int position() {
    return size / 2;
  }
}
