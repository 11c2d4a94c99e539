/** Holds only tests and benchmarks. */
module dev.kinbo.acceptance {}
