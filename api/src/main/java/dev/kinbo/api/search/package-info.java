/**
 * The operators, and the tools that they bind to one thread's state. Only Kinbo implements {@link
 * dev.kinbo.api.search.Search}, {@link dev.kinbo.api.search.Explorer} and {@link
 * dev.kinbo.api.search.MoveSink}. A tool that could run for more than a tenth of a second asks
 * {@link dev.kinbo.api.search.Search#stopped} as it goes.
 */
package dev.kinbo.api.search;
