/** The readers of places and distances, for other problems whose files hold more. */
package dev.kinbo.tsp.places;
