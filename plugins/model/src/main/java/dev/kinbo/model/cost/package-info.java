/** The forms that a term can take, and how each prices a change without making it. */
package dev.kinbo.model.cost;
