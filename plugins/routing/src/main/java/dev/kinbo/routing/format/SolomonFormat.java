package dev.kinbo.routing.format;

import dev.kinbo.api.Context;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Source;
import dev.kinbo.api.io.Tokens;
import dev.kinbo.routing.instance.Draft;
import dev.kinbo.routing.instance.Node;
import dev.kinbo.routing.instance.Rounding;
import dev.kinbo.routing.instance.RoutingInstance;
import dev.kinbo.routing.instance.Time;
import dev.kinbo.tsp.places.Places;
import dev.kinbo.tsp.places.Points;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Solomon's layout (1987): the fleet, then a line for the depot and for each customer. */
public final class SolomonFormat extends Format<RoutingInstance> {
  private static final Pattern FLEET_HEADING =
      Pattern.compile(
          "^\\h*+VEHICLES?\\s++NUMBER\\h++CAPACITY", Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);
  private static final String LINE =
      "a line must hold seven numbers: the customer, x, y, demand, ready time, due date and"
          + " service time.";
  private static final int MOST_VEHICLES = 1_000_000;

  public SolomonFormat() {
    super("solomon", "Solomon's layout for time windows", RoutingInstance.class);
  }

  @Override
  public Match detect(Source source) {
    return FLEET_HEADING.matcher(source.head()).find() ? Match.CERTAIN : Match.NO;
  }

  @Override
  public RoutingInstance read(Source source, Context context) {
    Tokens tokens = source.tokens();
    passHeading(tokens, "CAPACITY");
    int vehicles = tokens.nextInt("the number of vehicles", 1, MOST_VEHICLES);
    BigDecimal capacity = tokens.nextDecimal("the capacity");
    if (capacity.signum() <= 0) {
      throw tokens.error("the capacity must be above 0.");
    }
    passHeading(tokens, "DEMAND");
    Draft draft = readCustomers(tokens, source.name());
    draft.vehicles = vehicles;
    draft.capacity = capacity;
    return draft.finish(source, context);
  }

  /** Passes over all lines up to and with the one that has this word. */
  private static void passHeading(Tokens tokens, String word) {
    String expected = "a heading with " + word;
    while (!tokens.next(expected).equalsIgnoreCase(word)) {}
    tokens.restOfLine();
  }

  private static Draft readCustomers(Tokens tokens, String file) {
    Set<String> numbers = new LinkedHashSet<>();
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    List<Node> nodes = new ArrayList<>();
    do {
      int number = tokens.nextInt("a customer's number", 0, Integer.MAX_VALUE);
      if (!numbers.add(Integer.toString(number))) {
        throw tokens.error("customer " + number + " stands twice. Remove or renumber one.");
      }
      x.add(next(tokens, "x").doubleValue());
      y.add(next(tokens, "y").doubleValue());
      nodes.add(readNode(tokens, file));
    } while (tokens.hasNext());
    Points plane = Points.of(x.build().toArray(), y.build().toArray());
    Places places = Places.inPlane(plane, 0, RoundingMode.HALF_UP).withNames(List.copyOf(numbers));
    Draft draft = new Draft(places, nodes);
    draft.depot = Math.max(0, List.copyOf(numbers).indexOf("0"));
    draft.plane = plane;
    draft.rounding = Rounding.TENTHS;
    return draft;
  }

  private static Node readNode(Tokens tokens, String file) {
    Node node = Node.atLine(file, tokens.line());
    node.demand = next(tokens, "the demand");
    node.opens = Time.plain(next(tokens, "the ready time"));
    node.closes = Time.plain(next(tokens, "the due date"));
    node.service = Time.plain(next(tokens, "the service time"));
    if (tokens.hasNextOnLine()) {
      throw tokens.error(LINE);
    }
    node.validate(tokens::error);
    return node;
  }

  private static BigDecimal next(Tokens tokens, String what) {
    if (!tokens.hasNextOnLine()) {
      throw tokens.error(LINE);
    }
    return tokens.nextDecimal(what);
  }
}
