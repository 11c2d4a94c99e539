/**
 * The {@code bench} command: it plans trials, spreads them over runners, records them, and compares
 * the configurations.
 *
 * <p>Runs are paired by instance and seed. Objectives are subtracted exactly, and equal differences
 * share their mean rank. The p-value is exact for up to 300 unequal pairs, and from the normal
 * approximation above that.
 *
 * <p>The runs file names an instance by its file's name, or by its path if it has a namesake, and
 * knows it again by name and digest. The file may be edited during a benchmark: runs that an editor
 * saved over are added again, unless they failed. A file that cannot be continued is left alone,
 * and the runs go to a new one.
 */
package dev.kinbo.launcher.bench;
