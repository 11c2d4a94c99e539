/** Where text for the user goes, and the layouts that several commands print. */
package dev.kinbo.launcher.console;
