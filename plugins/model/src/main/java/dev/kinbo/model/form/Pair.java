package dev.kinbo.model.form;

/** Two related items, with the weight by which the distance of their places counts. */
public record Pair(int first, int second, long weight) {}
