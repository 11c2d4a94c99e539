package dev.kinbo.routing;

import dev.kinbo.model.form.Items;
import java.math.BigDecimal;

/**
 * The stops of an instance, numbered from 0, and the fleet that serves them. Immutable.
 *
 * <p>Distances, loads and times are whole numbers, each in a unit that suits the file. The methods
 * that take a stop also take {@link #DEPOT}.
 */
public interface Stops {
  /** Where every route starts. It is what a model's terms get for the ends of a list. */
  int DEPOT = Items.NONE;

  /** A limit or closing time that is not set. It is safe to add and subtract. */
  long UNLIMITED = 1L << 58;

  /** How many stops there are, without the depot. */
  int count();

  /** The stop's own name, or else its number in the file. */
  String name(int stop);

  /** The way to the depot is 0 if routes do not return. */
  long distance(int from, int to);

  /** The way to the depot is 0 if routes do not return. */
  long travelTime(int from, int to);

  /** Whether a road leads there. If not, the distance or the time is longer than any plan. */
  boolean hasRoad(int from, int to);

  boolean hasEveryRoad();

  long demand(int stop);

  /** The earliest start of service. At the depot, the earliest departure. */
  long opens(int stop);

  /** The latest start of service. At the depot, the latest return. */
  long closes(int stop);

  long serviceTime(int stop);

  /** What one vehicle carries. */
  long capacity();

  /** The longest time from a vehicle's departure to the end of its route. */
  long longestShift();

  /** A load in the file's unit. */
  BigDecimal showLoad(long load);

  /** A moment as the file writes it, such as 08:30. */
  String showTime(long time);

  /** A length of time in the file's unit, which is minutes beside times of day. */
  BigDecimal showDuration(long duration);
}
