package com.example.gap;

/** The second step: keeping the loads and the objective up to date makes a delta cost O(1). */
public final class TrackedAssignment extends Assignment {
  private final long[] loads;
  private long objective;

  TrackedAssignment(Gap gap) {
    super(gap);
    loads = new long[constraints()];
    loads[0] = super.loadOf(0); // Every job starts with the first agent.
    objective = super.objective();
  }

  @Override
  public void assign(int job, int agent) {
    int former = agentOf[job];
    loads[former] -= gap.need(former, job);
    loads[agent] += gap.need(agent, job);
    objective += gap.cost(agent, job) - gap.cost(former, job);
    super.assign(job, agent);
  }

  /** The change in cost if a job went to another agent. */
  public long shiftDelta(int job, int agent) {
    int former = agentOf[job];
    long price = gap.cost(agent, job) - gap.cost(former, job);
    return price
        + penaltyDelta(former, -gap.need(former, job))
        + penaltyDelta(agent, gap.need(agent, job));
  }

  private long penaltyDelta(int agent, long extraLoad) {
    long excess = Math.max(0, loads[agent] + extraLoad - gap.capacity(agent));
    return weight(agent) * (excess - violation(agent));
  }

  @Override
  long loadOf(int agent) {
    return loads[agent];
  }

  @Override
  public long objective() {
    return objective;
  }

  /** The easy way is what {@code --verify} and the test kit hold the quick way to. */
  @Override
  public long recomputeCost() {
    Assignment plain = new Assignment(gap);
    plain.load(solution());
    for (int agent = 0; agent < loads.length; agent++) {
      plain.setWeight(agent, weight(agent));
    }
    return plain.cost();
  }
}
