/** HTML pages that work offline: the frame of every report, and the report of a solve. */
package dev.kinbo.launcher.report;
