/**
 * The operators, and the tools that they bind to one thread's state. Only Kinbo implements {@link
 * dev.kinbo.api.search.Search}, {@link dev.kinbo.api.search.Explorer} and {@link
 * dev.kinbo.api.search.MoveSink}. A tool that could run for more than a tenth of a second asks
 * {@link dev.kinbo.api.search.Search#stopped} as it goes.
 *
 * <p>A scan offers its moves to a sink of which there is one class in a descent. So the JIT
 * compiler inlines the engine into a plugin's loop, and nothing is allocated.
 */
package dev.kinbo.api.search;
