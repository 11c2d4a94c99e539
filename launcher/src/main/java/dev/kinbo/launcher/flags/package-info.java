/**
 * The flags that several commands share, and conversion between flags, options and lines of text.
 */
package dev.kinbo.launcher.flags;
