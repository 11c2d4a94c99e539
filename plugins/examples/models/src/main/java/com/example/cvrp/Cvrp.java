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
import java.util.function.IntToLongFunction;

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
      double dx = (double) (points[from + 1][0] - points[to + 1][0]);
      double dy = (double) (points[from + 1][1] - points[to + 1][1]);
      return (long) (Math.sqrt(dx * dx + dy * dy) + 0.5);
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
    IntToLongFunction demand = customer -> all.demands[customer + 1][0];
    return Model.sequences(all.points.length - 1)
        .near(all::distance)
        .minimize("distance", whole ? Term.whole(all::length) : Term.links(all::distance))
        .atMost(
            "capacity",
            whole ? Term.whole(route -> route.sum(demand)) : Term.sum(demand),
            all.capacity);
  }

  /** Reads VRPLIB's files with whole coordinates in the plane, and node 1 as the depot. */
  public static final class Reader extends Format<Deliveries> {
    public Reader() {
      super("cvrplib", "VRPLIB, with capacities only", Deliveries.class);
    }

    @Override
    public Match detect(Source source) {
      return source.head().matches("(?s).*\\bTYPE\\s*:\\s*CVRP\\s.*") ? Match.CERTAIN : Match.NO;
    }

    @Override
    public Deliveries read(Source source, Context context) {
      Tokens in = source.tokens();
      while (in.peek() == 'N' || in.peek() == 'C') {
        in.nextLine("NAME or COMMENT");
      }
      int nodes = in.expect("TYPE CVRP DIMENSION").nextInt("the number of nodes", 2, 2_000_000);
      int capacity =
          in.expect("EDGE_WEIGHT_TYPE EUC_2D CAPACITY").nextInt("a capacity", 0, 1 << 30);
      var points =
          in.expect("NODE_COORD_SECTION")
              .nextNumberedRows("a coordinate", nodes, 2, -1 << 30, 1 << 30);
      var demands = in.expect("DEMAND_SECTION").nextNumberedRows("a demand", nodes, 1, 0, 1 << 30);
      in.expect("DEPOT_SECTION 1 -1 EOF").requireEnd();
      return new Deliveries(points, demands, capacity, context.settings().get(FORM));
    }
  }
}
