/**
 * The operators, and the tools that they bind to one thread's state. Only Kinbo implements {@link
 * dev.kinbo.api.search.Search} and {@link dev.kinbo.api.search.Explorer}. A tool that could run for
 * more than a tenth of a second asks {@link dev.kinbo.api.search.Search#stopped} as it goes.
 */
package dev.kinbo.api.search;
