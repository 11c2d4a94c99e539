package com.example.paintshop;

import com.example.paintshop.Shop.Job;
import dev.kinbo.model.Model;
import dev.kinbo.model.ModelProblem;
import dev.kinbo.model.Term;
import dev.kinbo.model.form.Items;
import java.util.List;

/** Orders jobs in a paint booth, which is cleaned at each change of color. */
public final class ShopProblem extends ModelProblem<Shop> {
  public ShopProblem() {
    super("paintshop", "Jobs in a paint booth, with the least tardiness", Shop.class);
  }

  @Override
  protected Model model(Shop shop) {
    List<Job> jobs = shop.jobs();
    return Model.order(jobs.size())
        .names(jobs.stream().map(Job::name).toList())
        .minimize("tardiness", runningTardiness(jobs));
  }

  private static long tardiness(List<Job> jobs, Items order) {
    long clock = 0;
    long tardiness = 0;
    int previous = Items.NONE;
    for (int position = 0; position < order.size(); position++) {
      int job = order.get(position);
      clock += minutes(jobs, previous, job);
      tardiness += Math.max(0, clock - jobs.get(job).due());
      previous = job;
    }
    return tardiness;
  }

  /** A job's time, with 15 minutes of cleaning if the one before had another color. */
  private static long minutes(List<Job> jobs, int previous, int job) {
    boolean clean =
        previous != Items.NONE && !jobs.get(previous).color().equals(jobs.get(job).color());
    return jobs.get(job).time() + (clean ? 15L : 0L);
  }

  /** The values are the clock and the tardiness so far. */
  private static Term runningTardiness(List<Job> jobs) {
    return Term.running(
            2,
            (values, list, previous, job) -> {
              values[0] += minutes(jobs, previous, job);
              values[1] += Math.max(0, values[0] - jobs.get(job).due());
            },
            (values, list, last) -> values[1])
        .neverFalls()
        .checkedAgainst(order -> tardiness(jobs, order));
  }
}
