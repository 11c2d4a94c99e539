/**
 * The tests that every plugin should pass: of its deltas, rollbacks, saved solutions, repeatability
 * and registration. A plugin gets them by extending {@link PluginContract}.
 */
package dev.kinbo.testkit;
