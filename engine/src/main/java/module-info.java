import org.jspecify.annotations.NullMarked;

/** Finds extensions, reads and writes files, and runs searches. */
@NullMarked
@SuppressWarnings("module") // The modules that it exports to are built after it.
module dev.kinbo.engine {
  requires transitive dev.kinbo.api;
  requires com.fasterxml.jackson.core;
  requires com.fasterxml.jackson.jr.ob;
  requires com.github.albfernandez.juniversalchardet;
  requires com.google.common;
  requires com.google.guice;
  requires de.siegmar.fastcsv;
  requires jakarta.inject;
  requires org.apache.commons.compress;
  requires org.apache.commons.text;
  requires org.dhatim.fastexcel;
  requires org.dhatim.fastexcel.reader;

  exports dev.kinbo.engine;
  exports dev.kinbo.engine.info to
      dev.kinbo.launcher;
  exports dev.kinbo.engine.catalog to
      dev.kinbo.launcher;
  exports dev.kinbo.engine.input to
      dev.kinbo.launcher;
  exports dev.kinbo.engine.output to
      dev.kinbo.launcher,
      dev.kinbo.testkit;
  exports dev.kinbo.engine.thread to
      dev.kinbo.launcher;

  opens dev.kinbo.engine to
      com.google.guice;

  uses dev.kinbo.api.Extension;

  provides dev.kinbo.api.io.JsonRecords.Binder with
      dev.kinbo.engine.input.JsonReader;
  provides dev.kinbo.api.Extension with
      dev.kinbo.engine.strategy.Descent,
      dev.kinbo.engine.strategy.Multistart,
      dev.kinbo.engine.strategy.IteratedLocalSearch,
      dev.kinbo.engine.strategy.SimulatedAnnealing,
      dev.kinbo.engine.strategy.TabuSearch,
      dev.kinbo.engine.strategy.LateAcceptance,
      dev.kinbo.engine.strategy.VariableNeighborhoodSearch,
      dev.kinbo.engine.strategy.Weighting,
      dev.kinbo.engine.strategy.LargeNeighborhoodSearch,
      dev.kinbo.engine.strategy.Memetic,
      dev.kinbo.engine.strategy.Partition,
      dev.kinbo.engine.strategy.Auto,
      dev.kinbo.engine.strategy.Portfolio,
      dev.kinbo.engine.strategy.accept.Better,
      dev.kinbo.engine.strategy.accept.Metropolis,
      dev.kinbo.engine.strategy.accept.LateHistory,
      dev.kinbo.engine.strategy.accept.RecordToRecord,
      dev.kinbo.engine.strategy.RandomMoves,
      dev.kinbo.engine.neighborhood.Swap,
      dev.kinbo.engine.neighborhood.Insert;
}
