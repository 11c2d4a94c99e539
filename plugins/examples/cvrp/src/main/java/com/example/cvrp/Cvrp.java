package com.example.cvrp;

import dev.kinbo.api.Context;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Source;
import dev.kinbo.api.io.Tokens;
import dev.kinbo.model.Model;
import dev.kinbo.model.ModelProblem;
import dev.kinbo.model.Term;
import dev.kinbo.model.form.Items;

/** Capacitated vehicle routing: serve every customer from one depot, over the least distance. */
public final class Cvrp extends ModelProblem<Cvrp.Deliveries> {
  enum Form {
    TWO_WAY,
    WHOLE
  }

  static final Parameter<Form> FORM =
      Parameter.choice("form", Form.TWO_WAY, "How the cost is stated");

  /** The rows are the file's: the depot, then the customers. So the depot is customer -1. */
  @SuppressWarnings("ArrayRecordComponent") // Nothing changes or compares them.
  record Deliveries(long[][] points, long[][] demands, long capacity, Form form) {
    long distance(int from, int to) {
      double dx = (double) (points[from + 1][1] - points[to + 1][1]);
      double dy = (double) (points[from + 1][2] - points[to + 1][2]);
      return (long) (Math.sqrt(dx * dx + dy * dy) + 0.5);
    }

    long demand(int customer) {
      return demands[customer + 1][1];
    }

    long length(Items route) {
      long length = distance(-1, route.get(0)) + distance(route.get(route.size() - 1), -1);
      for (int stop = 1; stop < route.size(); stop++) {
        length += distance(route.get(stop - 1), route.get(stop));
      }
      return length;
    }
  }

  public Cvrp() {
    super("cvrp", "Capacitated vehicle routing", Deliveries.class, FORM);
  }

  @Override
  protected Model model(Deliveries all) {
    boolean whole = all.form == Form.WHOLE;
    return Model.sequences(all.points.length - 1)
        .near(all::distance)
        .minimize("distance", whole ? Term.whole(all::length) : Term.links(all::distance))
        .atMost(
            "capacity",
            whole ? Term.whole(route -> route.sum(all::demand)) : Term.sum(all::demand),
            all.capacity);
  }

  /** Reads VRPLIB's files with whole coordinates in the plane, and node 1 as the depot. */
  public static final class Reader extends Format<Deliveries> {
    public Reader() {
      super("cvrplib", "VRPLIB, with capacities only", Deliveries.class);
    }

    @Override
    public Match detect(Source source) {
      return source.head().matches("(?s).*\\bTYPE\\s*:\\s*CVRP\\s.*EUC_2D.*")
          ? Match.CERTAIN
          : Match.NO;
    }

    @Override
    public Deliveries read(Source source, Context context) {
      int nodes = after("DIMENSION", source).nextInt("the number of nodes", 2, 2_000_000);
      return new Deliveries(
          after("NODE_COORD_SECTION", source)
              .nextMatrix("a node, x or y", nodes, 3, -1 << 30, 1 << 30),
          after("DEMAND_SECTION", source).nextMatrix("a node or its demand", nodes, 2, 0, 1 << 30),
          after("CAPACITY", source).nextInt("the capacity", 0, 1 << 30),
          context.settings().get(FORM));
    }

    private static Tokens after(String keyword, Source source) {
      Tokens in = source.tokens();
      while (!in.next(keyword).replace(":", "").equals(keyword)
          || (in.peek() == ':' && !in.next(":").equals(":"))) {}
      return in;
    }
  }
}
