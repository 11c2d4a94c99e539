package com.example.gap;

import java.util.List;

/** An instance: what each job costs and needs under each agent, and what each agent can take. */
public record Gap(List<Agent> agents) {
  /** The lists have an entry for each job. */
  public record Agent(int capacity, List<Integer> costs, List<Integer> needs) {}

  public int jobs() {
    return agents.get(0).costs().size();
  }

  public int capacity(int agent) {
    return agents.get(agent).capacity();
  }

  public long cost(int agent, int job) {
    return agents.get(agent).costs().get(job);
  }

  public long need(int agent, int job) {
    return agents.get(agent).needs().get(job);
  }
}
