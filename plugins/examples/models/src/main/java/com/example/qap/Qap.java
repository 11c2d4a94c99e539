package com.example.qap;

import dev.kinbo.api.Context;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Source;
import dev.kinbo.api.io.Tokens;
import dev.kinbo.model.Model;
import dev.kinbo.model.ModelProblem;
import dev.kinbo.model.Term;

/** Quadratic assignment: give each site a facility, so that flows times distances are least. */
public final class Qap extends ModelProblem<Qap.Sites> {
  enum Form {
    PAIRS,
    WHOLE
  }

  static final Parameter<Form> FORM =
      Parameter.choice("form", Form.PAIRS, "How the cost is stated");

  @SuppressWarnings("ArrayRecordComponent") // Nothing changes or compares them.
  record Sites(long[][] distance, long[][] flow, Form form) {}

  public Qap() {
    super("qap", "Quadratic assignment", Sites.class, FORM);
  }

  @Override
  protected Model model(Sites sites) {
    Term cost =
        sites.form == Form.WHOLE
            ? Term.whole(order -> cost(sites, order.toArray()))
            : Term.pairs((a, b) -> sites.flow[a][b], (here, there) -> sites.distance[here][there]);
    return Model.order(sites.flow.length).minimize("cost", cost);
  }

  private static long cost(Sites sites, int[] facilityAt) {
    long cost = 0;
    for (int here = 0; here < facilityAt.length; here++) {
      long[] distances = sites.distance[here];
      long[] flows = sites.flow[facilityAt[here]];
      for (int there = 0; there < facilityAt.length; there++) {
        cost += distances[there] * flows[facilityAt[there]];
      }
    }
    return cost;
  }

  /** Reads QAPLIB's files: the size, then two square matrices. */
  public static final class Reader extends Format<Sites> {
    public Reader() {
      super("qaplib", "QAPLIB: the size, then two matrices", Sites.class);
    }

    @Override
    public Match detect(Source source) {
      return source.head().matches("\\s*\\d+\\s[\\s\\d]+") ? Match.PLAUSIBLE : Match.NO;
    }

    @Override
    public Sites read(Source source, Context context) {
      Tokens in = source.tokens();
      int size = in.nextInt("the size", 1, 10_000);
      Sites sites =
          new Sites(
              in.nextMatrix("a distance", size, size, 0, Integer.MAX_VALUE),
              in.nextMatrix("a flow", size, size, 0, Integer.MAX_VALUE),
              context.settings().get(FORM));
      in.requireEnd();
      return sites;
    }
  }
}
