package dev.kinbo.tsp.tour;

/** Two cities that must be visited one after the other; in this order, if direction matters. */
public record Edge(int from, int to) {}
