package dev.kinbo.setpartition.search;

import dev.kinbo.api.Parameter;
import dev.kinbo.api.search.Decomposition;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Splitter;
import dev.kinbo.api.state.State;
import dev.kinbo.setpartition.Selection;
import dev.kinbo.setpartition.Sense;
import dev.kinbo.setpartition.SetMatrix;
import dev.kinbo.setpartition.relax.PricedState;
import dev.kinbo.setpartition.util.SearchLimits;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Cuts a selection whose columns do not overlap into regions, each a set problem of its own. */
public final class RowRegions extends Decomposition {
  private static final Parameter<Integer> REGION_ROWS =
      Parameter.integer(
          "region-rows",
          SearchLimits.REGION_ROWS,
          10,
          Integer.MAX_VALUE,
          "About how many rows a region has");

  public RowRegions() {
    super(
        "regions", "Cuts the rows into regions that columns link", PricedState.class, REGION_ROWS);
  }

  @Override
  public Splitter<Selection> bind(Search<?> search) {
    return new Cutter(search.state(PricedState.class), search.settings().get(REGION_ROWS));
  }

  private static final class Cutter implements Splitter<Selection> {
    private static final int NONE = -1;

    /** The columns of a row through which a region grows. More find nearer rows, in more time. */
    private static final int LINKS = 4;

    /**
     * With a smaller share of the columns within regions, the matrix has no regions to speak of.
     */
    private static final double LEAST_WITHIN = 0.4;

    private final PricedState state;
    private final SetMatrix matrix;
    private final int regionRows;

    /** By row. */
    private final int[] regionOf;

    /** The rows in the order in which they were reached, which is region by region. */
    private final int[] reached;

    private int reachedCount;

    /** By region, ascending: its rows, and the columns that lie within it. */
    private int[][] rows = {};

    private int[][] columns = {};

    Cutter(PricedState state, int regionRows) {
      this.state = state;
      this.regionRows = regionRows;
      matrix = state.matrix();
      regionOf = new int[matrix.rows()];
      reached = new int[matrix.rows()];
    }

    @Override
    public int split(int workers, int round) {
      int parts = workers * (int) Math.ceil((double) matrix.rows() / regionRows / workers);
      if (parts < 2
          || matrix.count(Sense.COVER) > 0
          || IntStream.range(0, matrix.rows()).anyMatch(row -> state.count(row) > 1)) {
        return 0;
      }
      growRegions(parts, new SplittableRandom(round));
      rows = members(regionOf, parts);
      columns =
          members(IntStream.range(0, matrix.columns()).map(this::regionOfColumn).toArray(), parts);
      long within = Arrays.stream(columns).mapToLong(region -> region.length).sum();
      return (double) within < LEAST_WITHIN * matrix.columns() ? 0 : parts;
    }

    /** Each region spreads breadth first from the edge of those before it, up to its share. */
    private void growRegions(int parts, SplittableRandom random) {
      Arrays.fill(regionOf, NONE);
      reachedCount = 0;
      int spare = random.nextInt(matrix.rows());
      int edge = 0;
      for (int region = 0; region < parts; region++) {
        int end = (int) ((region + 1L) * matrix.rows() / parts);
        for (int next = reachedCount; reachedCount < end; ) {
          if (next < reachedCount) {
            spreadFrom(reached[next++], region, random);
          } else if (edge < reachedCount) {
            spreadFrom(reached[edge++], region, random);
          } else {
            take(spare, region);
            spare = (spare + 1) % matrix.rows();
          }
        }
      }
    }

    private void spreadFrom(int row, int region, SplittableRandom random) {
      int[] through = matrix.columnsOf(row);
      for (int link = 0; link < Math.min(LINKS, through.length); link++) {
        for (int other : matrix.rowsOf(through[random.nextInt(through.length)])) {
          take(other, region);
        }
      }
    }

    /** Takes a row, unless some region has it, and with it the rest of its chosen column. */
    private void take(int row, int region) {
      if (regionOf[row] == NONE) {
        for (int held :
            state.count(row) == 0 ? new int[] {row} : matrix.rowsOf(state.soleHolder(row))) {
          regionOf[held] = region;
          reached[reachedCount++] = held;
        }
      }
    }

    private int regionOfColumn(int column) {
      int[] held = matrix.rowsOf(column);
      for (int row : held) {
        if (regionOf[row] != regionOf[held[0]]) {
          return NONE;
        }
      }
      return held.length == 0 ? NONE : regionOf[held[0]];
    }

    private static int[][] members(int[] regions, int parts) {
      int[][] lists = new int[regions.length][];
      Arrays.setAll(
          lists, index -> regions[index] == NONE ? new int[0] : new int[] {regions[index]});
      return SetMatrix.transpose(lists, parts);
    }

    @Override
    public State<Selection> part(int index) {
      return state.within(rows[index], columns[index]);
    }

    @Override
    public void join(Map<Integer, Selection> parts) {
      parts.forEach(
          (index, selection) -> {
            Arrays.stream(columns[index]).filter(state::isChosen).forEach(state::flip);
            Arrays.stream(selection.columns())
                .map(place -> columns[index][place])
                .forEach(state::flip);
          });
    }
  }
}
