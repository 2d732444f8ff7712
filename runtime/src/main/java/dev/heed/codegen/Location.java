package dev.heed.codegen;

/** A place in some state. A generated constructor hands it to its superclass unopened. */
public interface Location {}
