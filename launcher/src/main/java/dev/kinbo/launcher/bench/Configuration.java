package dev.kinbo.launcher.bench;

import dev.kinbo.engine.Options;
import java.util.Optional;

/**
 * One of the designs that a benchmark compares.
 *
 * @param flags all that defines it but the seed, as it would be typed
 * @param competitor the external command that runs in place of Kinbo's search
 */
record Configuration(String name, Options options, String flags, Optional<Competitor> competitor) {}
