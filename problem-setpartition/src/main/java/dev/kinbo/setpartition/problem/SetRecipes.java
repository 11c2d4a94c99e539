package dev.kinbo.setpartition.problem;

import dev.kinbo.api.problem.Recipe;
import dev.kinbo.setpartition.Sense;
import dev.kinbo.setpartition.SetMatrix;
import dev.kinbo.setpartition.relax.WeightingWalk;
import dev.kinbo.setpartition.util.SearchLimits;

/** Chooses the strategies that each thread runs in turns, by the shape of the matrix. */
final class SetRecipes {
  /** Up to about so many columns in a partition, enumeration can reach them all. */
  private static final double SHALLOW_DEPTH = 12;

  /**
   * From this mean length of a column, one that is added ejects so many others that row weighting
   * loses its way, while few columns lie within a patch.
   */
  private static final double LONG_COLUMN = 11;

  /** A large matrix is searched by regions, in at least so many rounds with different borders. */
  private static final int FEWEST_ROUNDS = 3;

  /** It gets a further round if each region can have this long. Shorter walks seldom gain. */
  private static final double SECONDS_PER_REGION = 0.5;

  private final SetMatrix matrix;
  private final int threads;
  private final double seconds;
  private final String weighting;
  private final boolean covers;
  private final boolean small;
  private final double meanLength;

  SetRecipes(SetMatrix matrix, int threads, double seconds) {
    this.seconds = seconds;
    this.matrix = matrix;
    this.threads = threads;
    weighting = WeightingWalk.suits(matrix) ? "row-weighting" : "weighting";
    covers = matrix.count(Sense.COVER) > 0;
    small = matrix.rows() <= SearchLimits.MOST_TREE_ROWS;
    meanLength = (double) matrix.entries() / Math.max(1, matrix.columns());
  }

  Recipe of(int worker) {
    double regions = (double) matrix.rows() / SearchLimits.REGION_ROWS;
    return Recipe.of(
            small || covers ? "portfolio" : "partition", "1-flip", "add-eject", "2-flip", "4-flip")
        .with("partition.local", "portfolio")
        .with("partition.finish", "patches")
        .with("partition.descend-first", false)
        .with(
            "partition.rounds",
            FEWEST_ROUNDS + (int) (threads * seconds / SECONDS_PER_REGION / (1 + regions)))
        .with("designs", covers ? forCovers(worker) : forPartitions(worker))
        .with("try-proof.relief", specialist())
        .with("lns.exact-repairs", true)
        .with("lns.accept", "better");
  }

  private String forCovers(int worker) {
    if (worker == 0 && small) {
      return threads > 1
          ? "branch-and-bound:3,lns:2"
          : "branch-and-bound:1," + weighting + ":2,lns:1";
    }
    return worker % 2 == 1 || threads == 1 ? weighting + ":3,lns:1" : weighting + ":1,lns:1";
  }

  /** What does best where the relaxation is weak. */
  private String specialist() {
    return meanLength >= LONG_COLUMN ? "patches" : weighting;
  }

  private String forPartitions(int worker) {
    String heuristics =
        specialist().equals("patches")
            ? weighting + ":1,patches:11"
            : weighting + ":10,patches:1,lns:1";
    if (!small) {
      return heuristics;
    }
    boolean shallow =
        matrix.count(Sense.PARTITION) == matrix.rows()
            && matrix.rows() <= SHALLOW_DEPTH * meanLength;
    if (threads == 1) {
      return (shallow ? "enumeration:16," : "") + "try-proof:8," + heuristics;
    }
    if (worker == 0) {
      return shallow ? "branch-and-bound:2,lns:1,patches:1" : "try-proof:5,lns:1";
    }
    return shallow && worker == 1 ? "enumeration:22," + weighting + ":1,patches:1" : heuristics;
  }
}
