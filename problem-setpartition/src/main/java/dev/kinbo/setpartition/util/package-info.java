/** Helpers that know nothing of the problem: a set of indices, and the metering of work. */
package dev.kinbo.setpartition.util;
