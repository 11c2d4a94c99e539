package com.example.gap;

import dev.kinbo.api.state.Penalized;
import dev.kinbo.api.state.SimpleState;
import java.util.Arrays;
import java.util.List;

/** The easy way in: a state that works everything out from scratch. Agents may be overloaded. */
public class Assignment extends SimpleState<List<Integer>> implements Penalized {
  final Gap gap;
  final int[] agentOf;
  private final long[] weights;

  Assignment(Gap gap) {
    this.gap = gap;
    agentOf = new int[gap.jobs()];
    weights = new long[gap.agents().size()];
    Arrays.fill(weights, 10);
  }

  public void assign(int job, int agent) {
    agentOf[job] = agent;
  }

  /** The agent that comes so many steps after a job's own, counting from 0 and going round. */
  public int otherAgent(int job, int steps) {
    return (agentOf[job] + 1 + steps) % weights.length;
  }

  long loadOf(int agent) {
    long load = 0;
    for (int job = 0; job < agentOf.length; job++) {
      load += agentOf[job] == agent ? gap.need(agent, job) : 0;
    }
    return load;
  }

  @Override
  public long objective() {
    long cost = 0;
    for (int job = 0; job < agentOf.length; job++) {
      cost += gap.cost(agentOf[job], job);
    }
    return cost;
  }

  @Override
  public long violation() {
    long total = 0;
    for (int agent = 0; agent < weights.length; agent++) {
      total += violation(agent);
    }
    return total;
  }

  @Override
  public long violation(int agent) {
    return Math.max(0, loadOf(agent) - gap.capacity(agent));
  }

  @Override
  public long cost() {
    long cost = objective();
    for (int agent = 0; agent < weights.length; agent++) {
      cost += weights[agent] * violation(agent);
    }
    return cost;
  }

  @Override
  public List<Integer> solution() {
    return Arrays.stream(agentOf).boxed().toList();
  }

  @Override
  public void load(List<Integer> solution) {
    for (int job = 0; job < agentOf.length; job++) {
      assign(job, solution.get(job));
    }
  }

  @Override
  public int constraints() {
    return weights.length;
  }

  @Override
  public long weight(int agent) {
    return weights[agent];
  }

  @Override
  public void setWeight(int agent, long weight) {
    weights[agent] = weight;
  }

  @Override
  public long maxWeight() {
    return 1L << 28; // All the needs together stay below 2^34.
  }
}
