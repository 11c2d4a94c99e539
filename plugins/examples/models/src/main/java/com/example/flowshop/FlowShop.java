package com.example.flowshop;

import dev.kinbo.api.Context;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Source;
import dev.kinbo.api.io.Tokens;
import dev.kinbo.model.Model;
import dev.kinbo.model.ModelProblem;
import dev.kinbo.model.Term;
import dev.kinbo.model.form.Items;

/** The permutation flow shop: order jobs that all pass the same machines, to finish soonest. */
public final class FlowShop extends ModelProblem<FlowShop.Shop> {
  enum Form {
    TWO_WAY,
    WHOLE
  }

  static final Parameter<Form> FORM =
      Parameter.choice("form", Form.TWO_WAY, "How the cost is stated");

  @SuppressWarnings("ArrayRecordComponent") // Nothing changes or compares them.
  record Shop(long[][] times, int machines, Form form) {}

  public FlowShop() {
    super("flowshop", "Permutation flow shop", Shop.class, FORM);
  }

  @Override
  protected Model model(Shop shop) {
    Term makespan =
        shop.form == Form.WHOLE
            ? Term.whole(jobs -> makespan(shop, jobs))
            : TwoWayMakespan.of(shop);
    return Model.order(shop.times.length).minimize("makespan", makespan);
  }

  private static long makespan(Shop shop, Items jobs) {
    long[] finish = new long[shop.machines];
    for (int position = 0; position < jobs.size(); position++) {
      append(finish, shop.times[jobs.get(position)]);
    }
    return finish[shop.machines - 1];
  }

  /** Moves each machine's finish past one more job. */
  static void append(long[] finish, long[] times) {
    long clock = 0;
    for (int machine = 0; machine < finish.length; machine++) {
      clock = Math.max(clock, finish[machine]) + times[machine];
      finish[machine] = clock;
    }
  }

  /** Reads the counts of jobs and machines, then each job's pairs of a machine and a time. */
  public static final class Reader extends Format<Shop> {
    public Reader() {
      super("flowshop", "Jobs and machines, then each job's machines and times", Shop.class);
    }

    @Override
    public Match detect(Source source) {
      return source.head().matches("\\s*\\d+\\h+\\d+\\s+0\\s[\\s\\d]+")
          ? Match.PLAUSIBLE
          : Match.NO;
    }

    @Override
    public Shop read(Source source, Context context) {
      Tokens in = source.tokens();
      long[][] times = new long[in.nextInt("the number of jobs", 1, 1_000_000)][];
      int machines = in.nextInt("the number of machines", 1, 10_000);
      for (int job = 0; job < times.length; job++) {
        times[job] = new long[machines];
        for (int machine = 0; machine < machines; machine++) {
          in.nextInt("the next machine", machine, machine);
          times[job][machine] = in.nextInt("a time", 0, Integer.MAX_VALUE);
        }
      }
      in.requireEnd();
      return new Shop(times, machines, context.settings().get(FORM));
    }
  }
}
