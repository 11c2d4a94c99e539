/** The process as the system sees it: its age, its signals and its exit status. */
package dev.kinbo.launcher.process;
