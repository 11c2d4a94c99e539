/** Neighborhoods and kicks, which flip one column or several. */
package dev.kinbo.setpartition.move;
