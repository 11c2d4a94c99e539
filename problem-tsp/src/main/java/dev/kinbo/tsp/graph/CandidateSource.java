package dev.kinbo.tsp.graph;

/** Makes a {@link Graph}'s candidate lists when they are first wanted. */
interface CandidateSource {
  Candidates nearest(Graph graph);

  Candidates surrounding(Graph graph);

  Candidates promising(Graph graph);
}
