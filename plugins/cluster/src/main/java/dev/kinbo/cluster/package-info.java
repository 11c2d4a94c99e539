/**
 * Runs jobs on a Hazelcast cluster. {@code kinbo worker} starts a member that serves them, and the
 * {@code cluster} backend is the client that sends them.
 *
 * <p>No shared disk is needed. A job's files are uploaded to a shared map, under their SHA-256,
 * when the first worker asks for them, and the map forgets a file after an idle hour. Each worker
 * fetches a file once, verifies its hash, and keeps a temporary copy until it exits.
 */
package dev.kinbo.cluster;
