/** Helpers that know nothing of the problem: a set of indices, a direction, and metered work. */
package dev.kinbo.setpartition.util;
