package com.example.shop;

import com.example.shop.Shop.Job;
import dev.kinbo.model.Model;
import dev.kinbo.model.ModelProblem;
import dev.kinbo.model.form.Items;
import java.util.List;

/** Orders jobs on one machine, so that they are late by as little as possible. */
public final class ShopProblem extends ModelProblem<Shop> {
  public ShopProblem() {
    super("shop", "Jobs in order, with the least tardiness", Shop.class);
  }

  @Override
  protected Model model(Shop shop) {
    List<Job> jobs = shop.jobs();
    return Model.order(jobs.size())
        .names(jobs.stream().map(Job::name).toList())
        .minimize("tardiness", order -> tardiness(jobs, order));
  }

  /** The whole form. For many jobs, Term.running is faster: see Kinbo's docs/tutorial.md. */
  private static long tardiness(List<Job> jobs, Items order) {
    long clock = 0;
    long tardiness = 0;
    for (int position = 0; position < order.size(); position++) {
      Job job = jobs.get(order.get(position));
      clock += job.time();
      tardiness += Math.max(0, clock - job.due());
    }
    return tardiness;
  }
}
