/**
 * What needs no matrix: a set of indices, metered work, limits, and the settings that packages
 * share.
 */
package dev.kinbo.setpartition.util;
