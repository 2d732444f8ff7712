/** Shows how to test that a use of a model compiles, or does not. The sample is the test. */
package dev.heed.samples.compiletesting;
