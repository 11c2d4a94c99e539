/** The {@code new-plugin} command, which copies an example into a Maven project of its own. */
package dev.kinbo.scaffold;
