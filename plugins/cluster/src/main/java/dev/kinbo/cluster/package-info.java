/**
 * Runs jobs on a Hazelcast cluster. {@code kinbo worker} starts a member that serves them, and the
 * {@code cluster} backend is the client that sends them.
 */
package dev.kinbo.cluster;
