/** Branch and bound on the linear relaxation, with a dual simplex of its own. */
package dev.kinbo.setpartition.exact;
