package com.example.gap;

import dev.kinbo.api.Context;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Source;
import dev.kinbo.api.io.Tokens;
import java.util.ArrayList;
import java.util.List;

/** The word GAP, the numbers of agents and jobs, then each agent's capacity, costs and needs. */
public final class GapFormat extends Format<Gap> {
  /** Small enough that no penalized cost can overflow. */
  private static final int LARGEST = 100_000;

  public GapFormat() {
    super("gap", "Agents with their capacities, costs and needs", Gap.class);
  }

  @Override
  public Match detect(Source source) {
    return source.head().stripLeading().startsWith("GAP") ? Match.CERTAIN : Match.NO;
  }

  @Override
  public Gap read(Source source, Context context) {
    Tokens tokens = source.tokens();
    if (!tokens.next("the word GAP").equals("GAP")) {
      throw tokens.error("the file must start with the word GAP.");
    }
    int agentCount = tokens.nextInt("the number of agents", 1, LARGEST);
    int jobs = tokens.nextInt("the number of jobs", 1, LARGEST);
    List<Gap.Agent> agents = new ArrayList<>();
    while (agents.size() < agentCount) {
      int capacity = tokens.nextInt("a capacity", 0, Integer.MAX_VALUE);
      agents.add(new Gap.Agent(capacity, row(tokens, "a cost", jobs), row(tokens, "a need", jobs)));
    }
    if (tokens.hasNext()) {
      String extra = tokens.next("more");
      throw tokens.error("'" + extra + "' follows the last agent. Check the two counts.");
    }
    return new Gap(List.copyOf(agents));
  }

  private static List<Integer> row(Tokens tokens, String what, int jobs) {
    List<Integer> row = new ArrayList<>();
    while (row.size() < jobs) {
      row.add(tokens.nextInt(what, 0, LARGEST));
    }
    return List.copyOf(row);
  }
}
