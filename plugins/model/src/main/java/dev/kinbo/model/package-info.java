/**
 * Problems stated as a shape and a cost. Start at {@link dev.kinbo.model.Model}; the states are for
 * those who write their own moves.
 */
package dev.kinbo.model;
