package dev.kinbo.engine;

import dev.kinbo.api.problem.Verdict;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A solve as it stood at one moment. */
record Outcome<X>(
    Task<?, X> task,
    Options options,
    X solution,
    Verdict verdict,
    Optional<BigDecimal> bound,
    Stop stop,
    double seconds,
    String strategy,
    long iterations,
    long evaluations,
    List<Result.OperatorWork> operators,
    List<Result.Milestone> history,
    List<String> notes,
    Map<String, List<List<X>>> memory,
    Optional<Fault> fault)
    implements Result<X> {}
