/** The extension point of vehicle routing: rules, and what they know of the stops. */
package dev.kinbo.routing;
